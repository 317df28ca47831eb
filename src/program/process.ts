import { SchemaError } from '../errors.js';
import { splitArgs } from '../syntax/shell-quoting.js';

/** The words without the program's name, or one string to split as a shell does. Left out: the process's own. */
export type Argv = readonly string[] | string | undefined;

/** The process, or nothing in a browser. */
export const currentProcess = (globalThis as { process?: NodeJS.Process }).process;

/** Where the user's words start in `process.argv`: under `node -e` and in packaged Electron no script precedes them. */
export function firstArgIndex(host: NodeJS.Process): number {
  const isPackagedElectron = host.versions?.electron && !('defaultApp' in host) && !host.env.ELECTRON_RUN_AS_NODE;
  const hasNoScript = isPackagedElectron || host.execArgv?.some((arg) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(arg));
  if (!hasNoScript) return 2;
  // A worker inherits those flags, and has a script all the same. So has Electron's utility process.
  return (host as { type?: string }).type === 'utility' ||
    host.getBuiltinModule?.('node:worker_threads').isMainThread === false
    ? 2
    : 1;
}

/** The words that an `argv` argument stands for. */
export function toArgs(argv: Argv): readonly string[] {
  if (typeof argv === 'string') return splitArgs(argv);
  if (argv === undefined || argv === currentProcess?.argv)
    return currentProcess?.argv?.slice(firstArgIndex(currentProcess)) ?? [];
  let isWords = Array.isArray(argv);
  for (let index = 0; isWords && index < argv.length; index++) isWords = typeof argv[index] === 'string';
  // Worded here, so that `argclass/raw` need not hold the wording of every other mistake.
  if (!isWords) throw new SchemaError('argv must be a list of strings, or one string');
  return argv;
}

/** Whether a process can end with this code. */
export const isExitCode = (code: number): boolean => Number.isInteger(code) && code >= 0 && code <= 255;
