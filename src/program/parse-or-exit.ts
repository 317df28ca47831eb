import type { Settings } from '../declarations/settings.js';
import { EarlyExit, UsageError } from '../errors.js';
import { renderMessage } from '../explain/problems/error-text.js';
import { printedTexts } from './outcome.js';
import { parseInto } from './parse.js';
import { host, type Argv } from './process.js';
import { lookOf } from './settings.js';
import { printNow, type print } from './streams.js';

/** The settings with a `warn` that prints, unless they have their own. */
export function withWarnings(settings: Settings | undefined, write: typeof print): Settings {
  const warn = (message: string): void =>
    write('stderr', renderMessage('warning', message, lookOf('stderr', settings)), settings);
  return settings?.warn ? settings : { ...settings, warn };
}

/** As `parseInto`, but prints help, the version, warnings and errors, and exits after all of them but warnings. */
export function parseOrExit<Instance extends object>(instance: Instance, argv?: Argv, settings?: Settings): Instance {
  try {
    return parseInto(instance, argv, withWarnings(settings, printNow));
  } catch (error) {
    if (error instanceof EarlyExit) printNow('stdout', error.text, settings);
    else if (error instanceof UsageError) printNow('stderr', printedTexts.get(error) ?? error.message, settings);
    else throw error;
    host?.exit?.(error.exitCode);
    // A browser has no exit, and the caller must not go on.
    throw error;
  }
}
