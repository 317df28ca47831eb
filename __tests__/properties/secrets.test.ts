import assert from 'node:assert';
import { Alias, decorate, Flag, Param, UsageError, type Settings } from 'argclass';
import fc from 'fast-check';
import { z } from 'zod';
import { classOf } from './random-classes.js';
import { lineOf, punctuationOf, slips, steps } from './random-lines.js';
import { plans } from './random-plans.js';
import { holds, refusalOf } from './trials.js';

/** Each holds `7Wq` or `Xj9`, which nothing else does. */
const SECRETS = [
  'Z7WqXj9p',
  '87WqXj9',
  'Z7Wq=Xj9p',
  'Z7Wq,Xj9p',
  'Z7Wq Xj9p',
  'Z7Wq:Xj9p',
  '-Z7WqXj9p',
  '--7WqXj9p',
  '/7WqXj9p',
];
const TRACE = /7wq|xj9/i;

const refuse = (text: string): never => {
  throw new Error(`cannot use ${JSON.stringify(text)}, or ${text.toUpperCase()}`);
};

const declarations = {
  plain: {},
  integer: { type: 'integer' },
  url: { type: 'url' },
  choices: { choices: ['Z7WqXj9q'] },
  validated: { validate: (text: string) => `${text} has expired` },
  custom: { type: refuse },
  json: { type: JSON.parse },
  schema: { type: z.enum(['a']) },
  list: { separator: ',', validate: refuse },
  map: { map: true, type: 'integer' },
  pair: { arity: 2 },
  deprecated: { deprecated: true },
  enum: { type: undefined, choices: { Z7WqXj9q: 1 }, ignoreCase: true },
  described: { choices: [{ value: 'Z7WqXj9q', description: 'The one' }] },
  reusable: { type: { parse: refuse, fromConfig: refuse } },
  set: { set: true, validate: refuse },
  tuple: { type: ['string', 'integer'] },
  'joined tuple': { type: ['integer', 'string'], separator: ':' },
  optional: { arity: 'optional', negatable: true },
};

type Punctuation = ReturnType<typeof punctuationOf>;

/** Ways to type `--token VALUE`, right and wrong. */
const spellings: Record<string, (name: string, value: string, punctuation: Punctuation) => string[]> = {
  apart: (name, value, { long }) => [long + name, value],
  joined: (name, value, { long, separator }) => [long + name + separator + value],
  twice: (name, value, { long }) => [long + name, value, long + name, value],
  // Two letters with a value glued on are no longer this option's name.
  glued: (name, value, { long }) => [long + (name.length > 2 ? name : 'token') + value],
  'in one word': (name, value, { long }) => [`${long}${name} ${value}`],
  'space after the separator': (name, value, { long, separator }) => [long + name + separator, value],
  'spaces around the separator': (name, value, { long, separator }) => [long + name, separator, value],
  'with a colon': (name, value, { long }) => [`${long}${name}:${value}`],
  'one hyphen': (name, value) => [`-${name}`, value],
  'one hyphen, joined': (name, value) => [`-${name}=${value}`],
  'pasted dash': (name, value) => [`\u2014${name}`, value],
  'pasted dash, joined': (name, value) => [`\u2013${name}=${value}`],
  'no prefix, joined': (name, value) => [`${name}=${value}`],
  short: (_, value, { short }) => [`${short}t`, value],
  'short, joined': (_, value, { short, separator }) => [`${short}t${separator}${value}`],
  'short, glued': (_, value, { short }) => [`${short}t${value}`],
  'in a cluster': (_, value, { short }) => [`${short}qt`, value],
  'in a cluster, glued': (_, value, { short }) => [`${short}qt${value}`],
};

const uses = fc.record({
  spelling: fc.constantFrom(...Object.keys(spellings)),
  name: fc.oneof(fc.constant('token'), fc.constantFrom(...slips.map((slip) => slip('token')))),
  value: fc.constantFrom(...SECRETS),
  line: steps,
  place: fc.nat(),
});

const inputs = fc.record({
  plan: plans,
  declaration: fc.constantFrom(...(Object.keys(declarations) as (keyof typeof declarations)[])),
  global: fc.boolean(),
  uses: fc.array(uses, { minLength: 1, maxLength: 20, size: 'max' }),
});

test('the value of a secret never shows, however its option is mistyped', () => {
  const counts = holds('Secrets', [200, 3000], inputs, ({ plan, declaration, global, uses }, count) => {
    const options = { type: 'string', ...declarations[declaration], secret: true, global, env: 'TOKEN' };
    const Class = decorate(classOf(plan), {
      token: [Param(options as never), Alias('t')],
      q: Flag({ global }),
    } as never);
    const assertHidden = (argv: string[], settings: Settings, how: string): void => {
      const warnings: string[] = [];
      const error = refusalOf(new Class(), argv, { ...settings, width: 1000, warn: (text) => warnings.push(text) });
      const shown = JSON.stringify([error?.message, error instanceof UsageError && error.problems, warnings]);
      assert(!TRACE.test(shown), `${how}: ${JSON.stringify(argv)} shows ${error?.message.split('\n\n')[0]}`);
      if (error) count('messages');
    };
    for (const { spelling, name, value, line, place } of uses) {
      const argv = lineOf(plan, line);
      argv.splice(
        place % (argv.length + 1),
        0,
        ...(spellings[spelling]?.(name, value, punctuationOf(plan.syntax)) ?? []),
      );
      assertHidden(argv, {}, `${spelling}${name === 'token' ? '' : ', mistyped'}`);
    }
    const [{ name, value, line }] = uses as [(typeof uses)[number]];
    assertHidden(lineOf(plan, line), { env: { TOKEN: value } }, 'variable');
    assertHidden(['--help'], { env: { TOKEN: value }, config: { token: value } }, 'help');
    for (const held of [value, [value], { key: value }]) assertHidden([], { config: { [name]: held } }, 'config');
  });
  expect(counts.messages).toBeGreaterThan(1000);
});
