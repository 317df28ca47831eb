import type { Settings } from '../declarations/settings.js';
import { parseInto } from './parse.js';
import type { Argv } from './process.js';
import { printAndExit, printWarning } from './report.js';

/** The settings with a `warn` that prints, unless they have their own. */
export function withWarnings(settings: Settings | undefined, isUrgent: boolean): Settings {
  const warn = (message: string): void => printWarning(message, settings, isUrgent);
  return settings?.warn ? settings : { ...settings, warn };
}

/** As `parseInto`, but prints help, the version, warnings and errors, and exits after all of them but warnings. */
export function parseOrExit<Instance extends object>(instance: Instance, argv?: Argv, settings?: Settings): Instance {
  try {
    return parseInto(instance, argv, withWarnings(settings, true));
  } catch (error) {
    return printAndExit(error, settings);
  }
}
