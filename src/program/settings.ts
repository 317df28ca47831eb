import type { CommandClass } from '../declarations/options.js';
import type { Environment } from '../engine/environment.js';
import type { Look } from '../output/style.js';
import type { Syntax } from '../syntax/syntax.js';
import { host } from './process.js';

/** Anything that takes text. `isTTY` and `columns` are read where it has them. */
export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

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
}

/** Which of the two streams. */
export type StreamName = 'stdout' | 'stderr';

const DEFAULT_WIDTH = 80;
const WIDEST = 100;

/** The environment of a parse. */
export function environmentOf(settings: Settings | undefined): Environment {
  return settings?.env ?? host?.env ?? {};
}

/** `settings.create`, as the engine calls it. */
export function creatorOf(settings: Settings | undefined): ((Class: CommandClass) => object) | undefined {
  return settings?.create?.bind(settings) as ((Class: CommandClass) => object) | undefined;
}

/** One of the streams of a parse. In a browser, it is the console. */
export function streamOf(name: StreamName, settings: Settings | undefined): Output {
  return (
    settings?.[name] ??
    host?.[name] ?? { write: (text) => console[name === 'stdout' ? 'log' : 'error'](text.replace(/\n$/, '')) }
  );
}

/** The width and colour for one of the streams. */
export function lookOf(name: StreamName, settings: Settings | undefined): Look {
  const { isTTY, columns } = streamOf(name, settings);
  const [COLUMNS, FORCE_COLOR, NO_COLOR, TERM] = ['COLUMNS', 'FORCE_COLOR', 'NO_COLOR', 'TERM'].map((name) => {
    try {
      return environmentOf(settings)[name];
    } catch {
      // Deno refuses without --allow-env, which is no reason to withhold help.
      return undefined;
    }
  });
  const asked = settings?.width;
  const found = [columns, Number(COLUMNS)].find((width) => width !== undefined && width >= 1);
  const forced = FORCE_COLOR ? !/^(0|false)$/i.test(FORCE_COLOR) : undefined;
  return {
    width: Math.floor(asked !== undefined && asked >= 1 ? asked : Math.min(found ?? DEFAULT_WIDTH, WIDEST)),
    hasWidth: (asked ?? found) !== undefined,
    color: settings?.color ?? forced ?? (!!isTTY && !NO_COLOR && TERM !== 'dumb'),
  };
}
