import { throwSchemaError, type Problem, type UsageError } from '../errors.js';
import { toArgs, type Argv } from '../program/process.js';
import { longPrefixes } from '../syntax/split-option.js';
import type { Syntax } from '../syntax/syntax.js';
import { quote } from '../text/quote.js';
import type { ResolvedType, ValueOf } from '../values/value-type.js';
import { Cursor, isOption, type Option, type Operand } from './cursor.js';
import { resolveSyntax, resolveTypeArgument, type TypeArgument, type TypeOption } from './inputs.js';
import { convertOrThrow, unknownOption, usageError, type ValueText } from './problems.js';

/** An option's name without its prefix, or an argument that is not an option. */
export type Token = { kind: 'short' | 'long'; name: string } | { kind: 'value'; value: string };

/** Stores where a token was read. It is not enumerable, so tokens compare and print as plain data. */
const ORIGIN = Symbol('origin');

function throwProblem(problem: Problem): never {
  throw usageError([problem]);
}

/** A pull parser without declarations. Call `next` for each token, and `value` when an option takes one. */
export class Lexer implements Iterable<Token> {
  readonly #cursor: Cursor;
  readonly #syntax: Readonly<Syntax>;

  constructor(argv?: Argv, syntax?: Partial<Syntax>) {
    // Only the program knows whether `-5` is one of its options.
    this.#syntax = { ...resolveSyntax('Lexer', syntax), negativeNumbers: false };
    if (this.#syntax.spacedFlagValues)
      throwSchemaError(
        'Lexer',
        'syntax.spacedFlagValues needs to know the flags; after a flag, peek() at the next argument',
      );
    this.#cursor = new Cursor([...toArgs(argv)], this.#syntax, { report: throwProblem });
  }

  /** The number of arguments read so far. */
  get position(): number {
    return this.#cursor.position;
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
    for (let token = this.next(); token; token = this.next()) yield token;
  }

  /** Takes the text attached to the option, or else the next argument, even if it looks like an option. */
  value<Type extends TypeOption = 'string'>(type?: TypeArgument<Type>): ValueOf<Type> {
    const resolved = resolveTypeArgument('Lexer.value', type);
    return this.#convert(resolved, this.#cursor.value(true) as ValueText);
  }

  /** Takes the text attached to the option, if there is any. It never takes the next argument. */
  optionalValue<Type extends TypeOption = 'string'>(type?: TypeArgument<Type>): ValueOf<Type> | undefined {
    const resolved = resolveTypeArgument('Lexer.optionalValue', type);
    const value = this.#cursor.attachedValue();
    return value && this.#convert<Type>(resolved, value);
  }

  /** Takes one or more values, up to the next option or `--`. After `--name=value`, it takes only that value. */
  values<Type extends TypeOption = 'string'>(type?: TypeArgument<Type>): ValueOf<Type>[] {
    const resolved = resolveTypeArgument('Lexer.values', type);
    const cursor = this.#cursor;
    const hadInlineValue = cursor.hasInlineValue;
    const values = [cursor.value(false) as ValueText];
    if (!hadInlineValue)
      for (let value = cursor.nextPositional(); value; value = cursor.nextPositional()) values.push(value);
    return values.map((value) => this.#convert<Type>(resolved, value));
  }

  /** Takes all remaining arguments as they are. Throws `unexpected-value` if part of the current one is unread. */
  rest(): string[] {
    return this.#cursor.rest();
  }

  /** Returns the next argument without taking it. */
  peek(): string | undefined {
    return this.#cursor.peek();
  }

  /** Returns the error for a token that the program does not accept, or with `undefined` for a missing argument. */
  unexpected(token: Token | undefined): UsageError {
    if (!token) return usageError([{ code: 'missing-required', message: 'missing an argument' }]);
    const origin = (token as { [ORIGIN]?: Option | Operand })[ORIGIN];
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
    return convertOrThrow(type, value, this.#cursor.option?.typed) as ValueOf<Type>;
  }
}
