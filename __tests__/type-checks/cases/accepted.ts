// Valid classes, which compile under both decorator standards.
import { Alias, Command, Flag, Group, Opt, Param, Positional, Rest, Subcommand, Unknown, dialects } from 'argclass';
import type { CommandOptions, FieldDecorator, FlagOptions, ParamOptions } from 'argclass';
import * as v from 'valibot';
import { z } from 'zod';

enum Color {
  Red = 'red',
  Green = 'green',
}
enum Level {
  Low,
  High,
}

class Db {
  @Param() host = 'localhost';
}

export class Bare {
  @Flag force = false;
  @Flag accessor quiet = false;
  @Param jobs = 4;
  @Param tag: string[] = [];
  @Positional file?: string;
  @Group db = new Db();
  @Rest rest: string[] = [];
  @Unknown others: readonly string[] = [];
}

@Command
export class BareCommand {}

@Command()
export class EmptyCommand {}

export class Flags {
  @Flag() plain = false;
  @Flag() definite!: boolean;
  @Flag({ negatable: true }) color?: boolean;
  @Flag({ count: true, max: 3 }) verbose = 0;
  @Flag({ count: true }) depth?: number;
  @Flag({ count: false, toggle: true }) toggled = true;
  @Alias('y') @Flag({ required: true }) @Alias('ok', 'sure') yes!: boolean;
}

export class Values {
  @Param() text = '';
  @Param() count = 0;
  @Param() big = 0n;
  @Param() enabled = true;
  @Param() since = new Date();
  @Param() home = new URL('https://example.com');
  @Param() optional?: string;
  @Param() nullable: string | null = null;
  @Param() either: number | 'auto' = 4;
  @Param() anything: unknown;
  @Param(true) required!: string;
  @Param(false) notRequired = 1;
  @Param({ required: true, type: 'integer' }) port!: number;
  @Param({ type: 'number' }) wider?: number | string;
  @Param({ type: 'bigint', min: 0n }) size?: bigint;
  @Param({ type: 'date' }) until?: Date;
  @Param({ type: 'url' }) proxy?: URL;
  @Param({ type: 'boolean' }) cache?: boolean;
  @Param({ name: false, env: 'TOKEN', secret: true }) token?: string;
}

export class Constructors {
  @Param({ type: String }) text?: string;
  @Param({ type: Number }) count?: number;
  @Param({ type: BigInt }) big?: bigint;
  @Param({ type: Boolean }) enabled?: boolean;
  @Param({ type: Date }) since?: Date;
  @Param({ type: URL }) home?: URL;
}

export class CustomTypes {
  @Param({ type: (text) => new RegExp(text) }) pattern?: RegExp;
  @Param({ type: parseFloat }) ratio = 1;
  @Param({ type: JSON.parse }) data?: { name: string };
  @Param({ type: (text) => text.split(','), multiple: false }) columns: string[] = [];
  @Param({ type: (text) => new Set(text) }) letters = new Set<string>();
  @Param({ type: (text) => (text === 'auto' ? 'auto' : Number(text)) }) width: number | 'auto' = 'auto';
  @Param({ type: (text) => [text, text], multiple: false }) pair?: [string, string];
  @Param({ type: (text) => ({ text, kind: 'a' }) }) tagged?: { text: string; kind: 'a' | 'b' };
  @Param({ type: z.coerce.number().int() }) port = 80;
  @Param({ type: z.enum(['a', 'b']) }) mode: 'a' | 'b' = 'a';
  @Param({ type: z.string().optional() }) note = '';
  @Param({ type: v.pipe(v.string(), v.transform(Number)) }) sizes: number[] = [];
}

const modes = ['fast', 'slow'] as const;

export class Choices {
  @Param({ choices: ['a', 'b'] }) inline: 'a' | 'b' = 'a';
  @Param({ choices: ['a', 'b'] }) text = 'a';
  @Param({ choices: ['a'] }) fewer?: 'a' | 'b';
  @Param({ choices: modes }) named?: (typeof modes)[number];
  @Param({ choices: [1, 2] }) numbers?: 1 | 2;
  @Param({ choices: [1, 2], type: 'integer' }) typed: 1 | 2 = 1;
  @Param({ choices: Object.values(Color) }) color = Color.Red;
  @Param({ choices: ['red', 'green'] }) spelled?: Color;
  @Param({ choices: [Level.Low, Level.High] }) level = Level.Low;
  @Param({ choices: ['a', 'b'] }) several: ('a' | 'b')[] = [];
  @Positional({ choices: modes, required: true }) mode!: 'fast' | 'slow';
}

export class ListsAndMaps {
  @Param() tags: string[] = [];
  @Param() frozen: readonly string[] = [];
  @Param({ type: 'integer' }) ports: number[] = [];
  @Param({ multiple: true }) optional?: string[];
  @Param({ multiple: true, required: true }) required!: string[];
  @Param({ separator: ',' }) split?: string[];
  @Param({ arity: 2, type: 'number' }) point?: [number, number];
  @Param({ arity: { min: 1 } }) some: string[] = [];
  @Param({ arity: 'rest' }) exec?: string[];
  @Param() define = new Map<string, string>();
  @Param({ separator: ',' }) labels: ReadonlyMap<string, string> = new Map();
  @Param({ map: true, type: 'integer' }) limits?: Map<string, number>;
  @Param({ implicit: 'always' }) color = 'auto';
  @Param({ implicit: '1', arity: { min: 0, max: 1 } }) level = 0;
  @Param({ implicit: 'x' }) marks: string[] = [];
  @Positional({ passthrough: false }) first?: string;
  @Positional({ passthrough: 'all' }) command?: string[];
}

export class Modifiers {
  @Flag() readonly force = false;
  @Flag({ count: true }) readonly verbose = 0;
  @Param() readonly jobs = 4;
  @Param({ choices: ['a', 'b'] }) readonly mode = 'a';
  @Param() readonly tags: readonly string[] = [];
  @Param() accessor port = 80;
  @Param({ type: 'integer' }) accessor limit: number | undefined;
  @Param() private depth = 1;
  @Param() private readonly retries = 3;
  @Flag({ requires: ['depth'] }) protected quiet = false;
  @Param({ validate: (size: number) => size > 0 }) private size = 1;
  @Param() 'dry-run' = '';
  @Flag() 6 = false;
}

export class Shorthand {
  @Opt('f,force') force = false;
  @Opt('c', { negatable: true }) color = true;
  @Opt('v', { count: true }) verbose = 0;
  @Opt('j,jobs=4') jobs = 0;
  @Opt('p=80', { type: 'integer' }) port!: number;
  @Opt('t=[a,b]') tags: string[] = [];
  @Opt('m', { choices: ['a', 'b'] }) mode?: 'a' | 'b';
  // This is a `SchemaError` at run time unless there is a `design:type`.
  @Opt('d') depth?: number;
}

class Add {
  @Positional(true) title!: string;
}
class Service {
  constructor(readonly db: Db) {}
}

export class Tree {
  @Subcommand(Add, { default: true, description: 'Add one' }) @Alias('a') add?: Add;
  @Subcommand(() => Add) thunk?: Add;
  @Subcommand(async () => Add) lazy?: Add;
  @Subcommand(() => import('./accepted.js').then((module) => module.Flags)) imported?: Flags;
  @Subcommand(() => Tree) again?: Tree;
  @Subcommand(Service) service: Service | undefined;
  @Subcommand(Add as new () => object) vague?: Add;
  @Subcommand(Add) wider?: object;
  @Subcommand(Add) accessor stored: Add | undefined;
  @Group({ prefix: 'db', global: true }) readonly db = new Db();
}

@Command({ name: 'base', syntax: { ...dialects.gnu, clusters: false }, rules: [{ not: 'json' }] })
abstract class Base {
  @Flag() json = false;
  @Param() output = '';
  abstract run(): void;
}

@Command({ rules: [{ oneOf: ['json', { allOf: ['table', 'add', 'db', 'file'] }] }] })
export class Derived extends Base {
  @Flag({ conflicts: ['json'], requires: ['file', 'db', 'add'] }) table = false;
  @Param({ choices: ['a', 'b'] }) override output: 'a' | 'b' = 'a';
  @Positional() file?: string;
  @Group() db = new Db();
  @Subcommand(Add) add?: Add;
  run(): void {}
}

@Command({ rules: [{ anyOf: ['secret', 'open'] }] })
export class WithPrivateField {
  @Flag() private secret = false;
  @Flag() open = false;
  private constructor() {}
}

@Command({ rules: ['jobs'], validate: (options) => options.jobs > 0 })
export class Generic<Item> {
  items: Item[] = [];
  @Param({ requires: ['force'] }) jobs = 1;
  @Flag() force = false;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the compiler demands it of a mixin
export function withLogging<Parent extends new (...parts: any[]) => object>(Parent: Parent) {
  @Command({ rules: ['log'] })
  class Logging extends Parent {
    @Flag({ requires: ['log'] }) debug = false;
    @Param({ validate: (log) => log.endsWith('.log') }) log = '';
  }
  return Logging;
}

// Without `as const` these are plain strings and booleans, which cannot be checked.
const integer = { type: 'integer', min: 1, required: true };
const oneOfModes = { choices: ['fast', 'slow'], description: 'How' };
const several = { multiple: true, requires: ['jobs'] };
const counted = { count: true, global: true };
const optionalValue = { implicit: 'always', arity: { min: 0, max: 1 } };
const restOptions = { arity: 'rest', complete: 'file' };
const commandOptions = { name: 'tool', rules: [{ oneOf: ['jobs', 'mode'] }] };

@Command(commandOptions)
export class SharedOptions {
  @Param(integer) jobs!: number;
  @Param({ ...integer, description: 'Spread' }) port!: number;
  @Param(oneOfModes) mode: 'fast' | 'slow' = 'fast';
  @Param(several) tags?: string[];
  @Param(restOptions) exec: string[] = [];
  @Flag(counted) verbose = 0;
  @Param(optionalValue) color = 'auto';
  @Param(Date.now() > 0) maybe?: string;
}

declare const command: CommandOptions;
declare const flag: FlagOptions;
declare const param: ParamOptions;

@Command(command)
export class AnnotatedOptions {
  @Flag(flag) force = false;
  @Flag(flag) verbose = 0;
  @Param(param) jobs?: number;
  @Param({ ...param, hidden: true }) tags: string[] = [];
}

// The checks cannot be evaluated for a field whose type is a type parameter; a cast turns them off.
export function rootOf<Child extends object>(Child: new () => Child) {
  class Root {
    @(Subcommand(Child) as FieldDecorator) child?: Child;
  }
  return Root;
}

export const Port = Param({ type: 'integer', validate: (port) => port < 65536 });
export const Verbose = (description: string) => Flag({ count: true, description });
export const Tool = Command({ version: '1.0.0' });

@Tool
export class OwnDecorators {
  @Port port = 80;
  @Verbose('Say more') verbose = 0;
}

@Command({ validate: async (options) => options.user !== '' || 'no user' })
export class AsyncAndMerged {
  @Param({ validate: async (user) => user.length > 1 }) user = '';
  @Flag({ count: true, validate: (count) => Promise.resolve(count < 3) }) verbose = 0;
  @Param({ merge: true }) tags: string[] = [];
  @Param({ merge: true, map: true }) labels?: Map<string, string>;
  @Param({ merge: false }) host = '';
}
