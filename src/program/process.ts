import { SchemaError } from '../errors.js';
import { splitArgs } from '../syntax/shell-quoting.js';

/** The arguments without the program's name, or one string to split as a shell does. Default: the process's arguments. */
export type Argv = readonly string[] | string | undefined;

/** `process`, or `undefined` in a browser. */
export const currentProcess = (globalThis as { process?: NodeJS.Process }).process;

/** Where the user's arguments start in `process.argv`. Under `node -e` and in packaged Electron, no script precedes them. */
export function firstArgIndex(host: NodeJS.Process): number {
  const isPackagedElectron = host.versions?.electron && !('defaultApp' in host) && !host.env.ELECTRON_RUN_AS_NODE;
  const hasNoScript = isPackagedElectron || host.execArgv?.some((arg) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(arg));
  if (!hasNoScript) return 2;
  // A worker inherits those flags but does have a script, and so does Electron's utility process.
  const isUtilityProcess = (host as { type?: string }).type === 'utility';
  return isUtilityProcess || host.getBuiltinModule?.('node:worker_threads').isMainThread === false ? 2 : 1;
}

/** Converts an `argv` parameter to the list of arguments. */
export function toArgs(argv: Argv): readonly string[] {
  if (typeof argv === 'string') return splitArgs(argv);
  if (argv === undefined || argv === currentProcess?.argv)
    return currentProcess?.argv?.slice(firstArgIndex(currentProcess)) ?? [];
  // This message is not in schema-errors.ts, so that `argclass/raw` does not have to include that file.
  if (!isListOfStrings(argv)) throw new SchemaError('argv must be a list of strings, or one string');
  return argv;
}

function isListOfStrings(value: unknown): boolean {
  // Unlike `every`, `findIndex` also visits the holes of a sparse array.
  return Array.isArray(value) && value.findIndex((element) => typeof element !== 'string') === -1;
}

/** Whether a process can exit with this code. */
export const isExitCode = (code: number): boolean => Number.isInteger(code) && code >= 0 && code <= 255;
