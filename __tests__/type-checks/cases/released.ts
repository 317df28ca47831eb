// Programs that build or read the public types as version 0.1.0 has them.
import { Alias, Command, Flag, Group, Opt, Param, Positional, Subcommand, dialects } from 'argclass';
import type { Arity, CommandOptions, Context, FieldDecorator, FlagOptions, OptSignature, ParamOptions } from 'argclass';
import type { ParamSignature, PositionalOptions, Rule, Settings, Source, Syntax, ValueType } from 'argclass';
import type { Args, Lexer, ValueOf } from 'argclass/raw';
import { is } from './is.js';

export const syntax: Syntax = {
  ...{ longPrefix: '--', shortPrefix: '-', separator: '=', longValue: 'either', clusters: true, shortValue: 'rest' },
  ...{ shortEquals: true, stacking: false, sharedNames: false, assignments: false, abbreviations: false },
  ...{ subcommandAbbreviations: false, greedyValues: false, flagValues: true, negativeNumbers: true },
  ...{ interleave: true, terminator: 'drop', repeats: 'last', invalidUnicode: 'keep' },
};
export const settings: Settings = { env: {}, syntax: dialects.gnu };
export const context: Context = {
  parent: () => ({}) as never,
  stdout: { write() {} },
  stderr: { write() {} },
  env: {},
};
export const initial: Source = { from: 'default' };

export function describeSource(source: Source): string {
  switch (source.from) {
    case 'argv':
      return String(source.index);
    case 'env':
      return source.name;
    case 'config':
    case 'default':
      return source.from;
  }
}

const rules: Rule<'force' | 'jobs'>[] = [{ not: { allOf: ['force', 'jobs'] } }];
const command: CommandOptions<Tool, 'force' | 'jobs'> = { rules, validate: (tool) => tool.jobs > 0 };
const jobs: ParamOptions<number, 'force'> = { type: 'integer', validate: (count) => count > 0, requires: ['force'] };
const names = ['f', 'yes'];
const fixedNames = ['j', 'workers'] as const;
declare const options: ParamOptions;
declare const arity: Arity;
declare const type: ValueType;

@Command(command)
export class Tool {
  @Flag({ global: true } satisfies FlagOptions) @Alias(...names) force = false;
  @Param(jobs) @Alias('n', ...fixedNames) jobs = 1;
  @Param({ arity, type }) @Alias() sizes: number[] = [];
  @Param({ arity: JSON.parse('1') }) files: string[] = [];
  // A `type` function returns the whole set, wherever it is among the options.
  @Param({ format: (set) => is<Set<string>>()(set), type: (text) => new Set(text) }) letters = new Set<string>();
  @Param({ ...options, validate: (set) => set.size > 0 }) others = new Set<string>();
}

export const Short = (...names: Parameters<typeof Alias>) => Alias(...names.map((name) => name.charAt(0)));
export const Hidden = (options: ParamOptions) => Param({ ...options, hidden: true });
export const File = (options?: PositionalOptions): ReturnType<typeof Positional> => Positional(options);
export const fieldDecorators: (
  ReturnType<typeof Flag | typeof Param | typeof Alias | typeof Group> | FieldDecorator
)[] = [...[Flag(), Param(), Alias('a'), Group(), Opt('o'), Subcommand(Tool)]];
export const signatures: [ParamSignature, OptSignature] = [Param, Opt];
export const decorators = { Alias, Command, Flag, Group, Opt, Param, Positional, Subcommand };

// A param's `type` can be passed to the low-level parsers.
declare const args: Args;
declare const lexer: Lexer;
export const values = [
  ...[args.value('a', options.type), args.valueIfGiven('a', options.type), args.allValues('a', options.type)],
  ...[args.free(options.type), args.freeIfGiven(options.type)],
  ...[lexer.value(options.type), lexer.optionalValue(options.type), lexer.values(options.type)],
];
export const read = <Type extends NonNullable<ParamOptions['type']>>(type: Type): ValueOf<Type> =>
  args.value('a', type);
is<number>()(args.value('a', 'integer'));
is<number>()(args.value('a', (text) => text.length));
is<string>()(lexer.value());
args.value('a', ['number', 'number']); // error: is not assignable
