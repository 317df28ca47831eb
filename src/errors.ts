import { escapeLines } from './text/quote.js';

/** What kind of bad input a problem is. */
export type ProblemCode =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'lookalike-dash'
  | 'missing-value'
  | 'unexpected-value'
  | 'invalid-value'
  | 'repeated-option'
  | 'missing-required'
  | 'unexpected-argument'
  | 'unknown-subcommand'
  | 'ambiguous-subcommand'
  | 'missing-subcommand'
  | 'broken-rule'
  | 'invalid-unicode'
  | 'unclosed-quote'
  | 'bad-file'
  | 'custom';

/** One thing wrong with the input. */
export interface Problem {
  code: ProblemCode;
  /** A sentence for the person who typed the command. */
  message: string;
  /** The field concerned; `db.host` for one in a group. */
  field?: string;
  /** The place in argv of the word at fault, from 0; for a word from a file, that of its `@path`. */
  index?: number;
  /** What could be typed instead. */
  suggestions?: string[];
}

/** Bad input. `message` is the text to print to stderr. */
export class UsageError extends Error {
  /** Everything wrong with the input, in argv order. */
  readonly problems: readonly Problem[];
  /** The names of the subcommands chosen. */
  readonly command: readonly string[];
  /** 2, or the program's `usageExitCode`. Its type stays `2`, by which programs tell it from an `EarlyExit`. */
  readonly exitCode = 2;

  /** Given a message alone, makes an error with one problem, of the code `custom`. */
  constructor(message: string | readonly Problem[], command: readonly string[] = [], text?: string) {
    const problems: readonly Problem[] = typeof message === 'string' ? [{ code: 'custom', message }] : message;
    super(text ?? problems.map((problem) => `error: ${escapeLines(problem.message)}\n`).join(''));
    this.problems = problems;
    this.command = command;
  }
}

/** A mistake in a class, not in the input. The message names the class, the field and the mend. */
export class SchemaError extends Error {}

/** As `refuse`, for code that loads late and so can hold its own text: what is wrong, then how to mend it. */
export function throwSchemaError(owner: string, text: string): never {
  throw new SchemaError(`${owner}: ${text}`);
}

/** The user asked for help, the version or completion. Print `text` to stdout and stop. */
export class EarlyExit extends Error {
  readonly kind: 'help' | 'version' | 'completion';
  /** What to print; `message` is the same without colour. */
  readonly text: string;
  readonly exitCode = 0;

  constructor(kind: EarlyExit['kind'], text: string, plainText: string = text) {
    super(plainText);
    this.kind = kind;
    this.text = text;
  }
}

/** Names an error class, and makes `instanceof` hold across copies of the package. */
function brand(Class: abstract new (...parts: never[]) => Error, name: string): void {
  const mark = Symbol.for(`argclass.${name}`);
  Object.defineProperties(Class.prototype, {
    name: { value: name, writable: true, configurable: true },
    [mark]: { value: true },
  });
  Object.defineProperty(Class, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      // A user's subclass inherits this method, and must not claim every error of its base.
      return this === Class ? mark in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}

brand(UsageError, 'UsageError');
brand(SchemaError, 'SchemaError');
brand(EarlyExit, 'EarlyExit');
