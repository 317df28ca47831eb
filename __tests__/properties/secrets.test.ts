import assert from 'node:assert';
import { Alias, decorate, Flag, Param, UsageError, type Settings } from 'argclass';
import fc from 'fast-check';
import { z } from 'zod';
import { checkProperty } from './check-property.js';
import { buildClass } from './generator/build-class.js';
import { actionList, buildArgv, punctuationOf, typos } from './generator/command-lines.js';
import { commandModels } from './generator/commands.js';
import { tryParse } from './parse-results.js';

/** Each contains `7Wq` or `Xj9`, which appear nowhere else, so even a partial leak is detected. */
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
const LEAK = /7wq|xj9/i;

const reject = (text: string): never => {
  throw new Error(`cannot use ${JSON.stringify(text)}, or ${text.toUpperCase()}`);
};

const declarations = {
  plain: {},
  integer: { type: 'integer' },
  url: { type: 'url' },
  choices: { choices: ['Z7WqXj9q'] },
  validated: { validate: (text: string) => `${text} has expired` },
  custom: { type: reject },
  json: { type: JSON.parse },
  schema: { type: z.enum(['a']) },
  list: { separator: ',', validate: reject },
  map: { map: true, type: 'integer' },
  pair: { arity: 2 },
  deprecated: { deprecated: true },
  enum: { type: undefined, choices: { Z7WqXj9q: 1 }, ignoreCase: true },
  described: { choices: [{ value: 'Z7WqXj9q', description: 'The one' }] },
  reusable: { type: { parse: reject, fromConfig: reject } },
  set: { set: true, validate: reject },
  tuple: { type: ['string', 'integer'] },
  'joined tuple': { type: ['integer', 'string'], separator: ':' },
  optional: { arity: 'optional', negatable: true },
};

type Punctuation = ReturnType<typeof punctuationOf>;

/** Ways to type `--token VALUE`, right and wrong. */
const spellings: Record<string, (name: string, value: string, punctuation: Punctuation) => string[]> = {
  separate: (name, value, { long }) => [long + name, value],
  joined: (name, value, { long, separator }) => [long + name + separator + value],
  twice: (name, value, { long }) => [long + name, value, long + name, value],
  // A two-letter typo with a value attached is no longer recognizable as this option.
  attached: (name, value, { long }) => [long + (name.length > 2 ? name : 'token') + value],
  'in one argument': (name, value, { long }) => [`${long}${name} ${value}`],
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
  'short, attached': (_, value, { short }) => [`${short}t${value}`],
  'in a cluster': (_, value, { short }) => [`${short}qt`, value],
  'in a cluster, attached': (_, value, { short }) => [`${short}qt${value}`],
};

const uses = fc.record({
  spelling: fc.constantFrom(...Object.keys(spellings)),
  name: fc.oneof(fc.constant('token'), fc.constantFrom(...typos.map((typo) => typo('token')))),
  value: fc.constantFrom(...SECRETS),
  actions: actionList,
  position: fc.nat(),
});

const inputs = fc.record({
  model: commandModels,
  declaration: fc.constantFrom(...(Object.keys(declarations) as (keyof typeof declarations)[])),
  global: fc.boolean(),
  uses: fc.array(uses, { minLength: 1, maxLength: 20, size: 'max' }),
});

test('the value of a secret is never printed, however its option is mistyped', () => {
  const counts = checkProperty('Secrets', [200, 3000], inputs, ({ model, declaration, global, uses }, count) => {
    const options = { type: 'string', ...declarations[declaration], secret: true, global, env: 'TOKEN' };
    const Class = decorate(buildClass(model), {
      token: [Param(options as never), Alias('t')],
      q: Flag({ global }),
    } as never);
    const assertHidden = (argv: string[], settings: Settings, how: string): void => {
      const warnings: string[] = [];
      const error = tryParse(new Class(), argv, { ...settings, width: 1000, warn: (text) => warnings.push(text) });
      const output = JSON.stringify([error?.message, error instanceof UsageError && error.problems, warnings]);
      assert(!LEAK.test(output), `${how}: ${JSON.stringify(argv)} shows ${error?.message.split('\n\n')[0]}`);
      if (error) count('messages');
    };
    for (const { spelling, name, value, actions, position } of uses) {
      const argv = buildArgv(model, actions);
      argv.splice(
        position % (argv.length + 1),
        0,
        ...(spellings[spelling]?.(name, value, punctuationOf(model.syntax)) ?? []),
      );
      assertHidden(argv, {}, `${spelling}${name === 'token' ? '' : ', mistyped'}`);
    }
    const [{ name, value, actions }] = uses as [(typeof uses)[number]];
    assertHidden(buildArgv(model, actions), { env: { TOKEN: value } }, 'environment variable');
    assertHidden(['--help'], { env: { TOKEN: value }, config: { token: value } }, 'help');
    for (const configValue of [value, [value], { key: value }])
      assertHidden([], { config: { [name]: configValue } }, 'config');
  });
  expect(counts.messages).toBeGreaterThan(1000);
});
