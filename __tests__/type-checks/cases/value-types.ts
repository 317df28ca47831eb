// Enums, sets, tuples, reusable types, params that can be booleans, and relations between fields.
import { Alias, Command, Flag, Opt, Param, Positional, Subcommand, decorate } from 'argclass';
import type { HelpPage, ReusableType, Rule, Source } from 'argclass';
import { bytes, duration, json, path } from 'argclass/types';
import { z } from 'zod';
import { is } from './is.js';

enum Level {
  Quiet,
  Loud,
}
enum Speed {
  Slow,
  Fast,
}
enum Pull {
  Always = 'always',
  Missing = 'missing',
}
enum Mixed {
  None = 0,
  Auto = 'auto',
}
const Sizes = { Small: 1, Large: 2 } as const;

export class Choices {
  @Param({ choices: Level, validate: (value) => is<Level>()(value) }) level = Level.Quiet;
  @Param({ choices: Level }) readonly fixed = Level.Quiet;
  @Param({ choices: Level }) number?: number;
  @Param({ choices: Pull, ignoreCase: true }) pull?: Pull;
  @Param({ choices: Pull }) text = '';
  @Param({ choices: Mixed }) mixed: Mixed = Mixed.Auto;
  @Param({ choices: Sizes }) size?: 1 | 2;
  @Param({ choices: { One: 1, Auto: 'auto' } }) inline?: 1 | 'auto';
  @Param({ choices: [{ value: 'a', description: 'First' }, 'b', { value: 'c', hidden: true }] }) mode?: 'a' | 'b' | 'c';
  @Param({ choices: [{ value: 1, name: 'one' }, 'auto'], format: (value) => is<1 | 'auto'>()(value) }) n?: 1 | 'auto';
  @Opt('l', { choices: Level }) short?: Level;
  @Positional({ choices: Level }) more: Level[] = [];

  @Param({ choices: Speed }) other = Level.Quiet; // error: FieldMustHold<Speed>
  @Param({ choices: Level }) named = ''; // error: FieldMustHold<Level>
  @Param({ choices: Mixed }) half = 0; // error: FieldMustHold<Mixed>
  @Param({ choices: Sizes }) few?: 1 | 3; // error: FieldMustHold<
  @Param({ choices: [{ value: 'x' }, 'a'] }) outside?: 'a' | 'b'; // error: FieldMustHold<
  @Param({ choices: Level, required: true }) levels!: Level[]; // error: OptionsMustSay<{ multiple: true; }>
  @Param({ choices: new Set(['a']) }) inSet = ''; // error: Set<string>
}

export class Sets {
  @Param({ validate: (value) => is<string>()(value) }) tags = new Set<string>();
  @Param() frozen: ReadonlySet<string> = new Set();
  @Param({ type: 'integer', separator: ',' }) ids = new Set<number>();
  @Param({ type: URL }) homes = new Set<URL>();
  @Param({ set: true }) optional?: Set<string>;
  @Param({ set: true, choices: Level }) levels?: ReadonlySet<Level>;
  @Param({ validate: (value) => is<number>()(value), type: (text) => text.length, set: true }) each = new Set<number>();
  @Param({ type: parseFloat, multiple: true }) ratios = new Set<number>();

  @Param() ports = new Set<number>(); // error: OptionsMustSay<{ type: "
  @Param({ set: true }) list: string[] = []; // error: FieldMustHold<Set<string>>
  @Param({ set: true }) map = new Map<string, string>(); // error: FieldMustHold<Set<string>>
  @Opt('m', { multiple: true }) short?: Set<string>; // standard error: OptionsMustSay<{ set: true; }>
  @Param({ type: 'integer' }) names = new Set<string>(); // error: FieldMustHold<Set<number>>
  @Param({ type: parseFloat }) whole = new Set<number>(); // error: OptionsMustSay<{ set: true; }>
  @Param({ type: z.coerce.number() }) schema = new Set<number>(); // error: OptionsMustSay<{ set: true; }>
  @Param() absent?: Set<string>; // standard error: OptionsMustSay<{ set: true; }>
  @Param({ multiple: true }) many?: Set<string>; // standard error: OptionsMustSay<{ set: true; }>
}

export class Tuples {
  @Param({ type: ['string', 'integer'], validate: (value) => is<[string, number]>()(value) }) put?: [string, number];
  @Param({ type: ['integer', 'integer'], separator: 'x' }) size: readonly [number, number] = [8, 6];
  @Param({ type: [Date, (text) => new RegExp(text), z.coerce.number()] }) custom?: [Date, RegExp, number];
  @Param({ type: ['string', 'boolean'], multiple: true }) pairs?: [string, boolean][];
  @Param({ type: ['string', 'boolean'], separator: '=' }) implied: [string, boolean][] = [];
  @Param({ type: ['number', 'number'], multiple: false }) loose = [0, 0];
  @Param({ type: ['number', 'number'], negatable: true }) corner: [number, number] | false = false;
  @Positional({ type: ['number', 'number'], separator: ',', required: true }) at!: [number, number];

  @Param({ type: ['string', 'integer'] }) swapped?: [number, string]; // error: FieldMustHold<[string, number]>
  @Param({ type: ['string', 'string'] }) long?: [string, string, string]; // error: FieldMustHold<[string, string]>
  @Param({ type: ['string', 'string'] }) one = ''; // error: FieldMustHold<[string, string]>
  @Param({ type: ['url', 'url'], multiple: true }) single?: [URL, URL]; // error: FieldMustHold<[URL, URL][]>
  @Param({ type: ['url', 'url'] }) absent?: [URL, URL][]; // error: OptionsMustSay<{ multiple: true; }>
  @Param({ type: ['url', 'url'] }) empty: URL[] = []; // error: OptionsMustSay<{ multiple: false; }>
  @Param({ type: ['string', 'int'] }) typo?: [string, number]; // error: "int"
}

const percent = { parse: (text: string) => parseInt(text) / 100, format: (n: number) => `${n}%` };
declare const pattern: ReusableType<RegExp>;

export class Reusable {
  @Param({ type: percent, validate: (value) => is<number>()(value) }) share = 0.5;
  @Param({ format: (value) => is<RegExp>()(value), type: pattern }) match?: RegExp;
  @Param({ type: percent, choices: [0.25, 0.75] }) step?: number;
  @Param({ type: percent }) shares = new Set<number>();
  @Param({ type: [percent, pattern] }) both?: [number, RegExp];
  @Param({
    type: { parse: (text, source) => is<Source>()(source).length + text.length, format: (n) => is<number>()(n) },
    validate: (value) => is<number>()(value),
  })
  inline = 0;
  @Param({ validate: (value) => is<number>()(value), type: { parse: (text) => text.length } }) last = 0;

  @Param({ type: percent }) text = ''; // error: FieldMustHold<number>
  @Param({ type: { parse: (text) => text.length } }) written = ''; // error: FieldMustHold<number>
  @Param({ validate: (text) => !text, type: { parse: (text) => text.length } }) late = ''; // error: FieldMustHold<number>
}

export class ReadyMade {
  @Param({ type: duration, validate: (value) => is<number>()(value) }) timeout = 30_000;
  @Param({ format: (value) => is<number>()(value), type: duration({ unit: 's' }) }) delay?: number;
  @Param({ type: bytes, max: 1024 }) limits = new Set<number>();
  @Param({ type: bytes() }) sizes: number[] = [];
  @Param({ type: [path, bytes()], separator: ':' }) volume?: [string, number];
  @Param({ type: json }) anything?: { name: string };
  @Param({ type: json() }) data: unknown;
  @Param({ type: json(z.object({ n: z.number() })), validate: (value) => is<number>()(value.n) }) shaped?: {
    n: number;
  };
  @Param({ type: json(z.array(z.string())), multiple: false }) names: string[] = [];
  @Positional({ type: path({ kind: 'file', exists: true }), required: true }) file!: string;

  @Param({ type: duration }) uncalled = ''; // error: FieldMustHold<number>
  @Param({ type: bytes }) bare?: string; // error: FieldMustHold<number>
  @Param({ type: path() }) called = 0; // error: FieldMustHold<string>
  @Param({ type: json(z.number()) }) checked = ''; // error: FieldMustHold<number>
  @Param({ type: json(z.array(z.string())) }) list: string[] = []; // error: OptionsMustSay<{ multiple: false; }>
}

export class Booleans {
  @Param({ arity: 'optional', negatable: true, validate: (value) => is<string>()(value) }) open?: string | boolean;
  @Param({ arity: 'optional' }) host?: string | true;
  @Param({ arity: 'optional', type: 'integer' }) inspect: number | boolean = false;
  @Param({ arity: 'optional', type: 'boolean' }) sure = false;
  @Param({ arity: 'optional', choices: ['inline'] }) map: 'inline' | boolean = false;
  @Param({ arity: 'optional', implicit: 'always' }) color = 'auto';
  @Param({ arity: 'optional', implicit: 'x' }) marks: string[] = [];
  @Param({ negatable: true, type: 'integer' }) port: number | false = 80;
  @Param({ negatable: true }) @Alias('T', { negates: true }) tags = ['a'];
  @Param({ negatable: true }) define = new Map<string, string>();
  @Param({ negatable: true }) caps = new Set<string>();
  @Param({ negatable: false }) plain = '';
  @Opt('p', { negatable: true, type: 'string' }) proxy?: string | false;
  @Opt('w', { optional: true }) wait?: boolean;
  @Flag({ optional: true }) watch?: boolean;
  @Flag({ optional: true, count: true }) depth: number | undefined;

  @Param({ arity: 'optional' }) bare?: string; // error: FieldMustHold<string | true>
  @Param({ arity: 'optional' }) onlyBare = false; // error: FieldMustHold<string | boolean>
  @Param({ arity: 'optional' }) untyped: number | boolean = false; // error: OptionsMustSay<{ type: "
  @Param({ arity: 'optional' }) list: string[] = []; // error: OptionsMustSay<{ implicit: string; }>
  @Param({ negatable: true }) out = ''; // error: FieldMustHold<string | false>
  @Param({ negatable: true }) off: number | false = false; // error: OptionsMustSay<{ type: "
  @Param({ negatable: true }) absent?: number | false; // error: OptionsMustSay<{ type: "
  @Opt('x', { negatable: true }) flagLike?: string | false; // error: OptionsMustSay<{ type: "string"; }>
  @Flag({ optional: true }) always!: boolean; // error: FieldMustHold<boolean | undefined>
}

@Command({
  rules: [
    { if: { equals: ['mode', 'prod'] }, then: { allOf: ['jobs', { not: { equals: ['level', Level.Loud] } }] } },
    { equals: ['tags', 'a'] },
    { equals: ['mode', 'prdo'] }, // error: "prdo"
    { equals: ['mdoe', 'prod'] }, // error: "mdoe"
    { if: 'jobs', then: 'nothing' }, // error: "nothing"
  ],
})
export class Relations {
  @Param({ choices: ['dev', 'prod'], implies: { jobs: 2 } }) mode: 'dev' | 'prod' = 'dev';
  @Param() readonly jobs = 1;
  @Param({ choices: Level }) level = Level.Quiet;
  @Param({ choices: Pull }) pull?: Pull;
  @Param() tags = new Set<string>();
  @Param() define = new Map<string, string>();
  @Flag({ implies: { mode: 'prod', level: Level.Loud, pull: 'always', tags: ['a'], define: { a: 'b' } } }) all = false;
  @Opt('r', { implies: { all: true } }) release = false;

  @Flag({ implies: { mdoe: 'prod' } }) key = false; // error: mdoe
  @Flag({ implies: { mode: 'prdo' } }) value = false; // error: "prdo"
  @Positional({ implies: { jobs: true } }) kind = ''; // error: 'number
}

@Command({ rules: [{ equals: ['secret', 1] }] })
export class WithPrivateField {
  @Param() private secret = 0;
  @Flag({ implies: { secret: 1, open: true } }) all = false;
  @Flag() open = false;
}

@Command({ rules: [{ equals: ['jobs', 1] }] })
export class Generic<Item> {
  items: Item[] = [];
  @Param() jobs = 1;
  @Flag({ implies: { jobs: 2 } }) fast = false;
}

// Without `as const` these cannot be checked.
const implying = { implies: { mode: 'prod' } };
const pair = { type: ['string', 'integer'], separator: '=' };
const bare = { arity: 'optional', negatable: true };
const described = { choices: [{ value: 'dev', description: 'Fast' }, 'prod'], set: false };
const ruled = { rules: [{ if: { equals: ['mode', 'prod'] }, then: 'pair' }] };
const rules: Rule[] = [{ equals: ['mode', 'prod'] }];

@Command(ruled)
@Command({ rules })
export class Widened {
  @Flag(implying) release = false;
  @Param(pair) pair?: [string, number];
  @Param(bare) open?: string | boolean;
  @Param(described) mode: 'dev' | 'prod' = 'dev';
}

declare const names: string[];

@Command({
  details: 'More',
  helpNames: ['help', '?'],
  versionNames: ['v'],
  versionText: 'tool 1',
  globalVersion: true,
  usageExitCode: 64,
  syntax: { looseNames: true, spacedFlagValues: true },
  editHelp: (page) => is<HelpPage>()(page),
})
export class Others {
  @Param({ complete: 'none', prompt: 'Who?', defaultText: false, details: 'More', standalone: true }) user = '';
  @Param({ envSeparator: ':' }) @Alias('d', 'dirs', { hidden: true, deprecated: 'use --dir' }) dir: string[] = [];
  @Flag({ standalone: true, prompt: false }) @Alias(...names, { negates: true }) color = true;
  @Subcommand(Sets, { default: true, yields: true, standalone: true }) sets?: Sets;

  @Flag() @Alias('x', { hiden: true }) typo = false; // error: hiden
  @Positional({ negatable: true }) file = ''; // error: 'negatable'
}

class Plain {
  level = Level.Quiet;
  size?: [number, number];
  tags = new Set<string>();
  open?: string | boolean;
  loud = false;
}

decorate(
  Plain,
  {
    level: Param({ choices: Level }),
    size: Param({ type: ['integer', 'integer'] }),
    tags: Positional(),
    open: [Param({ arity: 'optional', negatable: true }), Alias('O', { negates: true })],
    loud: Flag({ implies: { level: Level.Loud } }),
  },
  { rules: [{ if: { equals: ['level', Level.Loud] }, then: 'size' }] },
);
decorate(class {}, { a: Flag({ implies: { b: 1 } }), b: Param({ type: 'number' }) }, { rules: [{ equals: ['b', 1] }] });
decorate(Plain, { level: Param({ choices: Speed }) }); // error: FieldMustHold<Speed>
decorate(Plain, { loud: Flag({ implies: { levle: 1 } }) }); // error: levle
