import type { Settings } from '../declarations/settings.js';
import { parseInto } from './parse.js';
import type { Argv } from './process.js';
import { printAndExit, printWarning } from './report.js';

/** Adds a `warn` that prints to the settings, unless they have one. Pass `mayExit` if the process may exit right after. */
export function withWarnings(settings: Settings | undefined, mayExit: boolean): Settings {
  const warn = (message: string): void => printWarning(message, settings, mayExit);
  return settings?.warn ? settings : { ...settings, warn };
}

/** Like `parseInto`, but it prints help, the version or errors and then exits. It also prints warnings. */
export function parseOrExit<Instance extends object>(instance: Instance, argv?: Argv, settings?: Settings): Instance {
  try {
    return parseInto(instance, argv, withWarnings(settings, true));
  } catch (error) {
    return printAndExit(error, settings);
  }
}
