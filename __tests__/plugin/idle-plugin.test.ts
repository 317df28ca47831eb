// A plugin that has nothing to do must not change the result. `argFiles()` is idle on a command line without `@`,
// so a class must give the same values, sources and errors with and without it.
import { Alias, Command, EarlyExit, Flag, Param, Positional, Rest, Subcommand, UsageError } from 'argclass';
import { dialects, sourceOf, type Syntax } from 'argclass';
import { argFiles } from 'argclass/files';
import fc from 'fast-check';
import { parse } from '../support/parsing.js';

class Options {
  @Flag({ global: true }) @Alias('f') force = false;
  @Flag({ count: true }) @Alias('v') verbose = 0;
  @Flag({ toggle: true }) mirror = true;
  @Param({ global: true }) @Alias('o') out = '';
  @Param({ type: 'integer', min: 1 }) @Alias('j') jobs = 1;
  @Param() tag: string[] = [];
  @Param({ arity: 2 }) pair: string[] = [];
  @Param({ implicit: 'always' }) color = '';
  @Param({ secret: true, type: 'integer' }) pin = 0;
}
class List extends Options {
  @Positional() first = '';
  @Positional() files: string[] = [];
}
class Numbers extends Options {
  @Positional({ type: 'number' }) numbers: number[] = [];
  @Rest() rest: string[] = [];
}
class Copy extends Options {
  @Positional() sources: string[] = [];
  @Positional(true) target!: string;
}
class Wrapper extends Options {
  @Positional({ passthrough: true }) command: string[] = [];
}
class Add {
  @Param() @Alias('j') title = '';
  @Positional() files: string[] = [];
}
class Tree extends Options {
  @Positional() place = '';
  @Subcommand(Add) add?: Add;
}

const syntaxes: Partial<Syntax>[] = [
  {},
  ...Object.values(dialects),
  { separator: ':=' },
  { shortEquals: false },
  { longValue: 'joined' },
  { longValue: 'next' },
  { assignments: true },
  { terminator: 'keep' },
];

/** Generates command lines in a syntax. Most options are valid, so that many of them parse, and a few are unusual. */
function commandLinesIn({ longPrefix, shortPrefix = '-', separator = '=' }: Partial<Syntax>): fc.Arbitrary<string[]> {
  const [long] = [longPrefix ?? '--'].flat();
  const spelled = (...names: string[]) =>
    fc.constantFrom(...names.map((name) => `${name.length > 1 ? long : shortPrefix}${name}`));
  const flag = spelled('force', 'f', 'verbose', 'v', 'mirror');
  const param = spelled('out', 'o', 'jobs', 'j', 'tag', 'pin', 'color');
  const value = fc.constantFrom('1', '2', '30', 'add', 'x');
  const odd = fc.oneof(
    spelled('pair', 'no-force', 'fv', 'ox', 'bogus', 'help', `force${separator}no`, `out${separator}`),
    fc.constantFrom('', '-', '--', '-5', '.', 'é', '日本', '\u2013force', `out${separator}x`),
  );
  const use = fc.oneof(
    fc.tuple(flag),
    fc.tuple(value),
    fc.tuple(value, value),
    fc.tuple(param, value),
    fc.tuple(param, value).map((args) => [args.join(separator)]),
    fc.oneof(fc.tuple(odd), fc.tuple(param, odd), fc.tuple(param)),
  );
  return fc.array(use, { maxLength: 5 }).map((uses) => uses.flat());
}

function fieldsOf(instance: object): object[] {
  return Object.entries(instance).map(([key, value]: [string, unknown]) => ({
    key,
    value: value instanceof Add ? fieldsOf(value) : value,
    source: sourceOf(instance, key as never),
  }));
}

function outcomeOf(Class: new () => object, commandLine: string[], syntax: Partial<Syntax>): object {
  try {
    return { fields: fieldsOf(parse(Class, commandLine, { syntax })) };
  } catch (error) {
    if (error instanceof UsageError) return { problems: error.problems, message: error.message };
    if (error instanceof EarlyExit) return { exit: error.kind };
    throw error;
  }
}

test.each<new () => Options>([List, Numbers, Copy, Wrapper, Tree])(
  '%p parses the same with and without an idle plugin',
  (Plain) => {
    @Command({ plugins: [argFiles()] })
    class WithPlugin extends Plain {}
    const outcomes: object[] = [];
    syntaxes.forEach((syntax, seed) => {
      const agrees = fc.property(commandLinesIn(syntax), (commandLine) => {
        const outcome = outcomeOf(Plain, commandLine, syntax);
        outcomes.push(outcome);
        expect({ syntax, ...outcome }).toEqual({ syntax, ...outcomeOf(WithPlugin, commandLine, syntax) });
      });
      fc.assert(agrees, { seed, numRuns: 30 });
    });
    for (const key of ['fields', 'problems'])
      expect(outcomes.filter((outcome) => key in outcome).length).toBeGreaterThan(outcomes.length / 10);
  },
);
