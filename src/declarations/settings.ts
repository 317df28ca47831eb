// What a caller can pass to a parse, besides the class and the arguments.
import type { Syntax } from '../syntax/syntax.js';

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** A stream or other object that text can be written to. `isTTY` and `columns` are used if it has them. */
export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** The platform's `AbortSignal`. A program may be compiled with neither Node's types nor the DOM's. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Own } }
  ? Own
  : { readonly aborted: boolean; readonly reason: unknown; throwIfAborted(): void };

/** The third argument of `parseInto`, `run` and the other parse functions. */
export interface Settings {
  /** The environment variables to read. Default: `process.env`. */
  env?: Environment;
  /** The directory that relative paths start from, for plugins, files and the `path` type. Default: the process's. */
  cwd?: string;
  /** Values by field name or long name. The command line and the environment take precedence. */
  config?: object;
  /** Overrides the root command's `syntax`, key by key. */
  syntax?: Partial<Syntax>;
  /** Builds a subcommand's instance. Default: `new Class()`. */
  create?(Class: new (...args: unknown[]) => object): object;
  /** Receives each warning, such as for a deprecated option. By default `run` and `parseOrExit` print them. */
  warn?(message: string): void;
  /** The width of help and errors. Default: the terminal's width, `COLUMNS` or 80, limited to 100. */
  width?: number;
  /** Turns colour on or off, whatever the stream and the environment say. */
  color?: boolean;
  /** Where help and the version are written. Default: `process.stdout`. */
  stdout?: Output;
  /** Where errors and warnings are written. Default: `process.stderr`. */
  stderr?: Output;
  /** Replaces the process's signals. Once it aborts, `run` starts only `after` hooks, and resolves to 130. */
  signal?: Signal;
  /** Answers for `argclass/prompt` to use instead of the terminal: by field name, or by question for `confirm`. */
  answers?: Readonly<Record<string, unknown>>;
}
