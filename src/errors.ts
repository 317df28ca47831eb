import { problemLines } from './text/problem-lines.js';

/** The kind of a problem. */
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
  /** The name of the field that it is about. A field in a group has a path: `db.host`. */
  field?: string;
  /** The index in argv of the argument that caused it. For an argument from a file, the index of its `@path`. */
  index?: number;
  /** What could be typed instead. */
  suggestions?: string[];
}

/** Invalid input. `message` is the text to print to stderr. */
export class UsageError extends Error {
  /** Everything wrong with the input, in argv order. */
  readonly problems: readonly Problem[];
  /** The names of the subcommands chosen. */
  readonly command: readonly string[];
  /** 2, or the program's `usageExitCode`. The type stays `2`, because programs use it to rule out an `EarlyExit`. */
  readonly exitCode = 2;

  /** With only a message, creates an error that has one `custom` problem. */
  constructor(message: string | readonly Problem[], command: readonly string[] = [], text?: string) {
    const problems: readonly Problem[] = typeof message === 'string' ? [{ code: 'custom', message }] : message;
    super(text ?? problemLines(problems));
    this.problems = problems;
    this.command = command;
  }
}

/** An error in a class's declarations, not in the input. The message names the class, the field and the fix. */
export class SchemaError extends Error {}

/**
 * Throws a `SchemaError`. `text` says what is wrong and how to fix it. Code that loads at every start uses
 * `throwKnownSchemaError` instead, which keeps the text in a lazily loaded file.
 */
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

/** Names an error class, and makes `instanceof` work across copies of the package. */
function brand(Class: abstract new (...args: never[]) => Error, name: string): void {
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
