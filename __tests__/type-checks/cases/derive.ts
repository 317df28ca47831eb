// With `argclass/derive` the field's type decides the value's, and a decorator must not contradict it.
import { Alias, Command, Flag, Group, Opt, Param, Positional, Rest, Subcommand, decorate, run } from 'argclass/derive';
import { duration, path } from 'argclass/types';
import { z } from 'zod';
import type { Flags } from './accepted.js';
import { is } from './is.js';

enum Level {
  Quiet,
  Loud,
}
const enum Pull {
  Always = 'always',
  Missing = 'missing',
}
export const MODES = ['dev', 'prod'] as const;
export const TABLE = { a: 1, b: 2 };

export class Add {
  @Positional title!: string;
}

@Command({ name: 'site', rules: [{ equals: ['mode', 'dev'] }] })
export class Annotated {
  @Param @Alias('p') port?: number;
  @Param big!: bigint;
  @Param() since: Date | undefined;
  @Param home: URL | null = null;
  @Param cache?: boolean;
  @Param mode: 'dev' | 'prod' = 'dev';
  @Param listed?: (typeof MODES)[number];
  @Param keyed!: keyof typeof TABLE;
  @Param mixed: 1 | 'auto' = 1;
  @Param level = Level.Quiet;
  @Param pull?: Pull;
  @Param ports?: number[];
  @Param levels!: readonly Level[];
  @Param ids = new Set<number>();
  @Param modes?: ReadonlySet<'a' | 'b'>;
  @Param limits?: ReadonlyMap<string, number>;
  @Param put?: [string, number];
  @Param puts: (readonly [string, number])[] = [];
  @Param private depth?: number;
  @Param accessor stored: number | undefined;
  @Flag watch?: boolean;
  @Flag({ count: true }) verbose?: number;
  @Opt('j,jobs') jobs?: number[];
  @Opt('f') force?: boolean;
  @Positional files!: URL[];
  @Group add = new Add();
  @Rest rest: string[] = [];
}
void run(new Annotated());

export class WithOptions {
  @Param({ min: 1, validate: (value) => is<number>()(value) }) port?: number;
  @Param({ arity: 'optional', negatable: true, validate: (value) => is<string>()(value) }) open?: string | boolean;
  @Param({ arity: 'optional' }) inspect: number | boolean = false;
  @Param({ negatable: true }) tags?: string[];
  @Param({ type: 'integer' }) ids!: number[];
  @Param({ type: 'integer', separator: ',' }) limits?: Map<string, number>;
  @Param({ type: 'integer' }) few: 1 | 2 = 1;
  @Param({ choices: ['a'] }) fewer?: Set<'a' | 'b'>;
  @Param({ validate: (value) => is<RegExp>()(value), type: (text) => new RegExp(text) }) patterns?: Set<RegExp>;
  @Param({ type: duration }) waits?: number[];
  @Param({ type: path() }) folders!: Set<string>;
  @Param({ type: z.coerce.number() }) sizes?: number[];
  @Param({ type: (text) => new Set(text), multiple: false }) letters?: Set<string>;
  @Param({ separator: 'x', validate: (value) => is<[number, number]>()(value) }) size?: [number, number];
  @Param({ type: 'integer', validate: (value) => is<[number, number]>()(value) }) point?: [number, number];
  @Param({ type: 'integer', separator: ',' }) points?: [number, number][];
  @Param({ type: ['string', 'integer'] }) puts?: [string, number][];
  @Param({ type: (text) => [text, text] }) twice?: [string, string];
  @Param({ type: parseFloat, arity: 2 }) corner?: [number, number];
  @Opt('x', { negatable: true }) proxy?: string | false;
  @Opt('c', { negatable: true }) color?: boolean;
  @Positional(true) count!: number;
}

export class Tree {
  @Subcommand add?: Add;
  @Subcommand() later?: Later;
  @Subcommand needed!: Add;
  @Subcommand({ lazy: true }) imported?: Flags;
  @Subcommand({ default: true, yields: true, name: 'go' }) @Alias('g') first: Add | undefined;
  @Subcommand(Add) named?: Add;
  @Subcommand(Add, { lazy: true }) wider?: object;
  @Subcommand(async () => Add, { hidden: true }) loaded?: Add;
}
export class Later {
  @Flag force = false;
}

export class Contradictions {
  @Flag name = ''; // error: FieldMustHold<boolean>
  @Param({ type: 'integer' }) text?: string; // error: FieldMustHold<number>
  @Param({ type: 'integer' }) texts?: string[]; // error: FieldMustHold<number[]>
  @Param({ type: 'integer' }) put?: [string, number]; // error: FieldMustHold<[number, number]>
  @Param({ type: parseFloat }) corner?: [number, number]; // error: FieldMustHold<number>
  @Param({ choices: ['a', 'c'] }) mode?: 'a' | 'b'; // error: FieldMustHold<"a" | "c">
  @Param({ multiple: true }) one?: number; // error: FieldMustHold<
  @Param({ multiple: true }) pair?: [URL, URL]; // error: FieldMustHold<[URL, URL][]>
  @Param({ separator: ',' }) split?: string; // error: FieldMustHold<string[]>
  @Param({ multiple: false }) several?: string[]; // error: OptionsMustSay<{ type: (text: string) => string[]; }>
  @Param({ arity: 'optional' }) open?: string; // error: FieldMustHold<string | true>
  @Param({ arity: 'optional' }) at?: [URL, URL] | true; // error: no tuple
  @Param({ negatable: true }) port?: number; // error: FieldMustHold<number | false>
  @Param pattern?: RegExp; // error: OptionsMustSay<{ type: (text: string) => RegExp; }>
  @Param({ type: (text) => new Set(text) }) letters?: Set<string>; // error: OptionsMustSay<{ multiple: false; }>
  @Subcommand(Later) add?: Add; // error: FieldMustHold<Later>
  @Subcommand notAClass?: string; // error: FieldMustHold<"an instance of a class">
  @Subcommand({ lazy: true }) adds?: Add[]; // error: FieldMustHold<"an instance of a class">
  @Subcommand({ lasy: true }) typo?: Add; // error: lasy
}

export class LiteralsAndTuples {
  @Param jobs: number | 'auto' = 'auto';
  @Param({ type: 'integer', min: 1 }) workers?: number | 'auto';
  @Param({ validate: (value) => value === 'auto' || value > 0 }) depth!: number | 'auto';
  @Param @Alias('unlimited', { value: 'none' }) size?: bigint | 'none';
  @Param({ merge: true }) widths: (number | 'auto')[] = [];
  @Param({ fallbackValue: 'auto' }) limits = new Map<string, number | 'auto'>();
  @Param @Alias('top', { value: ['top', 'up'] }) move?: [string, 'up' | 'down'];
  @Param({ separator: ':' }) log?: [number | 'auto', Level];
  @Positional({ arity: 2 }) point: (number | 'auto')[] = [];
  @Opt('t,threads') threads: number | 'auto' = 1;

  @Param @Alias('max', { value: 'all' }) wrongLiteral?: number | 'auto'; // error: FieldMustHold<"all">
  @Param @Alias('back', { value: ['a', 'left'] }) wrongPart?: [string, 'up' | 'down']; // error: FieldMustHold
  @Param({ type: 'date' }) wrongType?: number | 'auto'; // error: FieldMustHold<Date>
}

// Their types can be named in declarations.
export const Port = Param({ type: 'integer' });
export const Lazy = Subcommand({ lazy: true });
export const decorators = { Flag, Opt, Param, Positional, Subcommand };

// No build step reads these.
class Plain {
  port?: number;
  add?: Add;
}
decorate(Plain, { port: Param({ type: 'integer' }), add: Subcommand(Add) });
decorate(Plain, { port: Param() }); // error: OptionsMustSay<{ type: "
decorate(Plain, { add: Subcommand() }); // error: Subcommand(Class)
