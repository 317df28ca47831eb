// A line with an `error:` comment must give exactly one error, which contains the comment's text.
import { Alias, Command, Flag, Group, Opt, Param, Positional, Rest, Subcommand, Unknown } from 'argclass';
import { z } from 'zod';

class Add {
  @Positional(true) title!: string;
}
class Db {
  @Param() host = '';
}

export class WrongFields {
  @Flag() name = ''; // error: FieldMustHold<boolean>
  @Flag bare = ''; // error: FieldMustHold<boolean>
  @Flag() accessor stored = ''; // error: FieldMustHold<boolean>
  @Flag() verbose = 0; // error: FieldMustHold<boolean>
  @Flag({ count: true }) quiet = false; // error: FieldMustHold<number>
  @Param({ type: 'integer' }) port = ''; // error: FieldMustHold<number>
  @Param({ type: 'integer' }) readonly fixed = ''; // error: FieldMustHold<number>
  @Param({ type: Date }) since?: string; // error: FieldMustHold<Date>
  @Param({ type: (text) => text.length }) size = ''; // error: FieldMustHold<number>
  @Param({ validate: (text) => !text, type: (text) => text.length }) late = ''; // error: FieldMustHold<number>
  @Param({ type: async (text) => text }) awaited = ''; // error: FieldMustHold<Promise<string>>
  @Param({ type: z.coerce.number() }) schema = ''; // error: FieldMustHold<number>
  @Param({ type: 'string' }) narrow: 'a' | 'b' = 'a'; // error: FieldMustHold<string>
  @Param({ choices: ['a', 'b'] }) few: 'a' = 'a' as const; // error: FieldMustHold<"a" | "b">
  @Param({ choices: [1, 2] }) level = ''; // error: FieldMustHold<
  @Param({ multiple: true }) one = ''; // error: FieldMustHold<string[]>
  @Param({ separator: ',' }) split = ''; // error: FieldMustHold<string[]>
  @Param({ arity: 2, type: 'number' }) point = 0; // error: FieldMustHold<number[]>
  @Param({ map: true }) pairs: string[] = []; // error: FieldMustHold<Map<string, string>>
  @Param({ type: 'integer' }) ids: string[] = []; // error: FieldMustHold<number[]>
  @Positional({ passthrough: true }) command = ''; // error: FieldMustHold<string[]>
  @Opt('j', { type: 'integer' }) jobs = ''; // error: FieldMustHold<number>
  @Opt('v', { count: true }) loud = false; // error: FieldMustHold<number>
  @Rest() rest = ''; // error: FieldMustHold<string[]>
  @Unknown others: number[] = []; // error: FieldMustHold<string[]>
  @Subcommand(Add) add?: Db; // error: FieldMustHold<Add>
  @Subcommand(async () => Add) lazy?: string; // error: FieldMustHold<Add>
  @Group() db = Db; // error: FieldMustHold<Db>
  @Group() text = ''; // error: FieldMustHold<"an instance of a class">
}

export class MissingOptions {
  @Param() ports: number[] = []; // error: OptionsMustSay<{ type: "
  @Param bare: Date[] = []; // error: OptionsMustSay<{ type: "date"; }>
  @Param() limits = new Map<string, bigint>(); // error: OptionsMustSay<{ type: "bigint"; }>
  @Param() mode: 'a' | 'b' = 'a'; // error: OptionsMustSay<{ choices: ("a" | "b")[]; }>
  @Param() pattern = /x/; // error: OptionsMustSay<{ type: (text: string) => RegExp; }>
  @Param({ type: (text) => text.split(',') }) columns: string[] = []; // error: OptionsMustSay<{ multiple: false; }>
  @Param({ type: 'integer', required: true }) ids!: number[]; // error: OptionsMustSay<{ multiple: true; }>
  @Opt('s=[1,2]') sizes: number[] = []; // error: OptionsMustSay<{ type: "
}

// Legacy decorators read these from `design:type`, or throw a `SchemaError` at run time.
export class NothingToInferFrom {
  @Param() port?: number; // standard error: OptionsMustSay<{ type: "
  @Param() since: Date | null = null; // standard error: OptionsMustSay<{ type: "date"; }>
  @Param(true) size!: bigint; // standard error: OptionsMustSay<{ type: "bigint"; }>
  @Param({ required: true }) home!: URL; // standard error: OptionsMustSay<{ type: "url"; }>
  @Param() tags?: string[]; // standard error: OptionsMustSay<{ multiple: true; }>
  @Param() define?: Map<string, string>; // standard error: OptionsMustSay<{ map: true; }>
  @Positional(true) files!: string[]; // standard error: OptionsMustSay<{ multiple: true; }>
}

export class WrongOptions {
  @Param({ descripton: '' }) typo = ''; // error: descripton
  @Param({ type: 'int' }) jobs = 0; // error: '"int"'
  @Param({ count: true }) counted = 0; // error: 'count'
  @Flag({ choices: ['a'] }) chosen = false; // error: FieldMustHold<"a">
  @Positional({ global: true }) file = ''; // error: 'global'
  @Param({ validate: () => 1 }) verdict = ''; // error: Verdict
  @Param({ validate: (text: string) => !text }) size = 0; // error: (text: string)
  @Flag() @Alias(1) numbered = false; // error: 'number'
}

@Command({ rules: [{ oneOf: ['json', { not: 'tabel' }] }] }) // error: "tabel"
export class WrongNames {
  @Flag({ conflicts: ['tabel'] }) json = false; // error: "tabel"
  @Param({ requires: ['json', 'nothing'] }) table = ''; // error: "nothing"
  @Positional({ requires: ['run'] }) file = ''; // error: "run"
  @Opt('x', { conflicts: ['nothing'] }) extra = ''; // error: "nothing"
  run(): void {}
}

@Command({ verison: '1' }) // error: verison
export class WrongCommandOption {}
