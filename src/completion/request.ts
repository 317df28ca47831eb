// On Tab, the shell's script starts the program with a request. This file recognizes one, so that the program never runs.
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { ParseState } from '../engine/parse-state.js';
import { runCoroutine, type Coroutine } from '../engine/coroutine.js';
import { toArgs } from '../program/process.js';
import { ignoreRejection } from '../values/any-value.js';
import { replyToRequest } from './reply.js';
import { shells } from './shells/all-shells.js';
import { REQUEST } from './shells/shell.js';

/** The program may change `process.argv` before it parses. */
const argsAtStartup = toArgs(undefined);

/** Is set in the code that a reply calls, such as a completer, and in what that code awaits. */
let insideReply: AsyncLocalStorage<true> | undefined;

/** The index of `REQUEST` and a shell's name, or -1. */
const indexOfRequest = (args: readonly string[]): number =>
  args.findIndex((arg, index) => arg === REQUEST && shells.has(args[index + 1] ?? ''));

/** The request among a process's arguments. It is not in an environment variable, which child processes would inherit. */
function requestIn(args: readonly string[]): readonly string[] | undefined {
  // A later release's script may name a shell that this one does not know.
  if (args[0] === REQUEST) return args;
  // A wrapper script may put arguments first. After `--`, the request is for some other program.
  const index = indexOfRequest(args);
  return index >= 0 && !args.slice(0, index).includes('--') ? args.slice(index) : undefined;
}

const processRequest = (): readonly string[] | undefined => requestIn(argsAtStartup) ?? requestIn(toArgs(undefined));

/** Whether the process was started for Tab, so that a parse answers that request whatever arguments it is given. */
export function isTabProcess(): boolean {
  return !insideReply?.getStore() && processRequest() !== undefined;
}

/** Runs work to its end without waiting: each promise that it yields counts as rejected. */
function runWithoutWaiting<Result>(work: Coroutine<Result>): Result {
  let step = work.next();
  while (!step.done) {
    ignoreRejection(step.value);
    step = work.throw(new Error('async completers and lazy subcommands need run() or parseIntoAsync()'));
  }
  return step.value;
}

/** Returns the reply if the process was started for Tab, or if the arguments of the parse start with a request. */
export function interceptRequest(state: ParseState, canWait: boolean): string | Promise<string> | undefined {
  const index = indexOfRequest(state.argv);
  // A completer may parse arguments of its own. If it parses the request again, answering would never end.
  if (insideReply?.getStore()) return index < 0 ? undefined : '';
  const request = processRequest() ?? (index === 0 ? state.argv : undefined);
  if (!request) return undefined;
  const [, shellName = '', ...sent] = request;
  const shell = shells.get(shellName);
  if (!shell) return '';
  // What the program puts before the user's arguments counts, as in `['deploy', ...process.argv.slice(2)]`.
  const work = replyToRequest(state, shell, sent, state.argv.slice(0, Math.max(index, 0)));
  insideReply ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  return insideReply.run(true, () => (canWait ? runCoroutine(work) : runWithoutWaiting(work)));
}
