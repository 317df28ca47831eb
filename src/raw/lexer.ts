import { throwSchemaError, type Problem, type UsageError } from '../errors.js';
import { toArgs, type Argv } from '../program/process.js';
import { longPrefixes } from '../syntax/split-option.js';
import type { Syntax } from '../syntax/syntax.js';
import { quote } from '../text/quote.js';
import type { ResolvedType, ValueOf } from '../values/value-type.js';
import { Cursor, isOption, type Option, type Word } from './cursor.js';
import { syntaxOf, typeOf, type TypeArgument, type TypeOption } from './inputs.js';
import { converted, unknownOption, usageError, type ValueText } from './problems.js';

/** An option's name without its prefix, or a word that is no option. */
export type Token = { kind: 'short' | 'long'; name: string } | { kind: 'value'; value: string };

/** Where a token was read, hidden so that tokens compare and print as plain data. */
const ORIGIN = Symbol('origin');

function refuse(problem: Problem): never {
  throw usageError([problem]);
}

/** A pull parser that knows no declarations: ask for the next token, and for a value where the option takes one. */
export class Lexer implements Iterable<Token> {
  readonly #cursor: Cursor;
  readonly #syntax: Readonly<Syntax>;

  constructor(argv?: Argv, syntax?: Partial<Syntax>) {
    // Only the program knows whether `-5` is one of its options.
    this.#syntax = { ...syntaxOf('Lexer', syntax), negativeNumbers: false };
    if (this.#syntax.spacedFlagValues)
      throwSchemaError(
        'Lexer',
        'syntax.spacedFlagValues needs to know the flags; after a flag, peek() at the next word',
      );
    this.#cursor = new Cursor([...toArgs(argv)], this.#syntax, { report: refuse });
  }

  /** The number of the word last read, from 1; 0 before the first. */
  get position(): number {
    return this.#cursor.at;
  }

  /** The next token, or `undefined` at the end. Throws `unexpected-value` if a joined value was left unread. */
  next(): Token | undefined {
    const cursor = this.#cursor;
    let read = cursor.next();
    if (read?.kind === 'terminator' && this.#syntax.terminator === 'drop') read = cursor.next();
    if (!read) return undefined;
    const token: Token = isOption(read) ? { kind: read.kind, name: read.name } : { kind: 'value', value: read.text };
    if (token.kind === 'value' && !this.#syntax.interleave) cursor.hasEndedOptions = true;
    return Object.defineProperty(token, ORIGIN, { value: read });
  }

  *[Symbol.iterator](): Generator<Token, void, undefined> {
    for (let token; (token = this.next());) yield token;
  }

  /** The text attached to the option, else the next word whatever it is. */
  value<Type extends TypeOption = 'string'>(type?: TypeArgument<Type>): ValueOf<Type> {
    const resolved = typeOf('Lexer.value', type);
    return this.#convert(resolved, this.#cursor.value(true) as ValueText);
  }

  /** The text attached to the option, if there is any. It never takes the next word. */
  optionalValue<Type extends TypeOption = 'string'>(type?: TypeArgument<Type>): ValueOf<Type> | undefined {
    const resolved = typeOf('Lexer.optionalValue', type);
    const value = this.#cursor.attachedValue();
    return value && this.#convert<Type>(resolved, value);
  }

  /** At least one value, up to the next option or `--`; or just the one that was joined with `=`. */
  values<Type extends TypeOption = 'string'>(type?: TypeArgument<Type>): ValueOf<Type>[] {
    const resolved = typeOf('Lexer.values', type);
    const cursor = this.#cursor;
    const isClosed = cursor.hasJoined;
    const values = [cursor.value(false) as ValueText];
    for (let value; !isClosed && (value = cursor.plainWord());) values.push(value);
    return values.map((value) => this.#convert<Type>(resolved, value));
  }

  /** All remaining words, untouched. Throws `unexpected-value` if part of the last word is unread. */
  rest(): string[] {
    return this.#cursor.rest();
  }

  /** The next word, which stays unread. */
  peek(): string | undefined {
    return this.#cursor.peek();
  }

  /** The error to throw for a token that the program has no use for, or for an end that came too early. */
  unexpected(token: Token | undefined): UsageError {
    if (!token) return usageError([{ code: 'missing-required', message: 'missing an argument' }]);
    const origin = (token as { [ORIGIN]?: Option | Word })[ORIGIN];
    // A copy of a token has lost its origin.
    const index = origin?.index ?? Math.max(this.position - 1, 0);
    if (token.kind === 'value') {
      return usageError([{ code: 'unexpected-argument', message: `unexpected argument ${quote(token.value)}`, index }]);
    }
    const prefix = token.kind === 'long' ? longPrefixes(this.#syntax)[0] : this.#syntax.shortPrefix;
    const typed = origin && isOption(origin) ? origin.typed : (prefix || '') + token.name;
    return usageError([unknownOption({ typed, index })]);
  }

  #convert<Type>(type: ResolvedType, value: ValueText): ValueOf<Type> {
    return converted(type, value, this.#cursor.option?.typed) as ValueOf<Type>;
  }
}
