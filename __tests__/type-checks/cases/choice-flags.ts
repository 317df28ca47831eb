// Flags with choices, and aliases with a value.
import { Alias, Flag, Param, decorate, type AliasOptions, type AliasSignature, type FlagOptions } from 'argclass';
import * as derive from 'argclass/derive';

enum Level {
  Quiet,
  Loud,
}
enum Color {
  Red = 'red',
  Blue = 'blue',
}
declare const anyFlag: FlagOptions;
declare const anyAlias: AliasOptions;
const formats = ['json', 'csv'];

export class Accepted {
  @Flag({ choices: ['json', 'csv'] }) @Alias('j', { value: 'json' }) format: 'json' | 'csv' = 'json';
  @Flag({ choices: ['a', { value: 'b', description: 'B' }] }) optional?: 'a' | 'b';
  @Flag({ choices: ['a', 'b'], required: true, validate: (value) => value.length > 0 }) wide!: string;
  @Flag({ choices: formats, negatable: false }) fromVariable = 'json';
  @Flag({ choices: Level }) @Alias('q', { value: Level.Quiet }) level = Level.Loud;
  @Flag({ choices: Color }) @Alias('r', { value: 'red' }) color?: Color;
  @Flag({ choices: [4, 6] }) family?: 4 | 6;
  @Flag(anyFlag) @Alias('a', anyAlias) plain = false;
  @Flag(anyFlag) maybeChoices = 'a';
  @Param() @Alias('best', 'B', { value: 9, hidden: true }) compression = 6;
  @Param() @Alias('all', { value: ['a', 'b'] }) @Alias('one', { value: 'a' }) tags: string[] = [];
  @Param() @Alias('debug', { value: { DEBUG: '1' } }) define = new Map<string, string>();
  @Param({ type: ['integer', 'integer'] }) @Alias('hd', { value: [1280, 720] }) size: [number, number] = [1, 1];
  @Param() @Alias('epoch', { value: new Date(0) }) since = new Date();
}

export class Rejected {
  @Flag({ choices: ['a', 'c'] }) other: 'a' | 'b' = 'a'; // error: FieldMustHold<"a" | "c">
  @Flag({ choices: ['a'] }) list: string[] = []; // error: FieldMustHold<"a">
  @Flag({ choices: ['a'], count: true }) counted = 'a'; // error: either count or choices
  @Flag({ choices: ['a'], toggle: true }) toggled = 'a'; // error: remove this option, or choices
  @Flag({ choices: ['a'], negatable: true }) negated = 'a'; // error: remove this option, or choices
  @Flag({ choices: ['a'], name: 'x' }) named = 'a'; // error: remove this option, or choices
  @Flag({ choices: ['a'], max: 1 }) bounded = 'a'; // error: remove this option, or choices
  @Flag() withoutChoices: 'a' | 'b' = 'a'; // error: FieldMustHold<boolean>
  @Param() @Alias('best', { value: 'nine' }) level = 6; // error: FieldMustHold<"nine">
  @Flag({ choices: ['a', 'b'] }) @Alias('c', { value: 'c' }) typo?: 'a' | 'b'; // error: FieldMustHold<"c">
  @Param() @Alias('off', { value: 0, negates: true }) both = 6; // error: either value or negates
}

export class Derived {
  @derive.Flag format: 'json' | 'csv' = 'json';
  @derive.Flag level?: Level;
  @derive.Flag({ validate: (color) => color !== Color.Red }) @derive.Alias('b', { value: Color.Blue }) color!: Color;
  @derive.Flag({ count: true }) verbosity = 0;
  @derive.Flag text = 'a'; // error: FieldMustHold<boolean>
  @derive.Flag amount = 1; // error: FieldMustHold<boolean>
}

class Plain {
  format: 'json' | 'csv' = 'json';
}
decorate(Plain, { format: [Flag({ choices: ['json', 'csv'] }), Alias('j', { value: 'json' })] });
decorate(Plain, { format: Flag({ choices: ['xml'] }) }); // error: FieldMustHold<"xml">
decorate(Plain, { format: [Param({ choices: ['json', 'csv'] }), Alias('x', { value: 'xml' })] }); // error: FieldMustHold<"xml">
decorate(Plain, { format: derive.Flag() }); // error: FieldMustHold<boolean>

// A wrapper that was written before aliases had values still has the type of `Alias`.
export const Wrapped: AliasSignature = (...args: unknown[]) => Alias(...args.map(String));
