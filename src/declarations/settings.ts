// What a caller can pass to a parse, beside the class and the words.
import type { Syntax } from '../syntax/syntax.js';

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** Anything that takes text. `isTTY` and `columns` are read where it has them. */
export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** The platform's `AbortSignal`. A program may be compiled with neither Node's types nor the DOM's. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Own } }
  ? Own
  : { readonly aborted: boolean; readonly reason: unknown; throwIfAborted(): void };

/** The third argument of `parseInto`, `run` and their kin. */
export interface Settings {
  /** The variables to read. Default: the process's. */
  env?: Environment;
  /** Values by field name or long name. The command line and the environment win over them. */
  config?: object;
  /** Goes over the root's `syntax`, key by key. */
  syntax?: Partial<Syntax>;
  /** Builds a subcommand's instance. Default: `new Class()`. */
  create?(Class: new (...parts: unknown[]) => object): object;
  /** Hears of each deprecated option used. `run` and `parseOrExit` print these by default. */
  warn?(message: string): void;
  /** The width of help and errors. Default: the terminal's, else `COLUMNS`, else 80; then at most 100. */
  width?: number;
  /** Turns colour on or off, whatever the stream and the environment say. */
  color?: boolean;
  /** Gets help and the version. Default: the process's. */
  stdout?: Output;
  /** Gets errors and warnings. Default: the process's. */
  stderr?: Output;
  /** Stands in for the process's signals: once it aborts, `run` starts only `after` hooks, and resolves to 130. */
  signal?: Signal;
  /** Stands in for the terminal of `argclass/prompt`: answers by field name, or by question for `confirm`. */
  answers?: Readonly<Record<string, unknown>>;
}
