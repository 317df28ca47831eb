import type { Settings } from '../declarations/settings.js';
import type { ParseState } from '../engine/parse-state.js';
import { callHooks, runnerOf } from './hooks.js';
import { withWarnings } from './parse-or-exit.js';
import { parseAsync } from './parse.js';
import { currentProcess, isExitCode, type Argv } from './process.js';
import { throwInvalidExitCode, reportNothingToRun, reportThrown } from './report.js';

/** Does all that `run` does, except to set `process.exitCode`. */
export async function execute(instance: object, argv: Argv, userSettings: Settings | undefined): Promise<number> {
  const settings = withWarnings(userSettings, false);
  let state: ParseState | undefined;
  try {
    state = await parseAsync(instance, argv, settings);
    const runner = runnerOf(state.commands);
    if (!runner) return reportNothingToRun(state, settings);
    const code = await callHooks(state, runner, settings);
    if (typeof code !== 'number') return 0;
    return isExitCode(code) ? code : throwInvalidExitCode(runner, code);
  } catch (error) {
    return reportThrown(error, state, settings);
  }
}

/**
 * Parses, then awaits `before` on each chosen instance, `run` on the deepest, and `after` on each, deepest first.
 * It prints help and errors, resolves to the exit code and sets `process.exitCode`; it never calls `process.exit`.
 */
export async function run(instance: object, argv?: Argv, settings?: Settings): Promise<number> {
  const codeBefore = currentProcess?.exitCode;
  let code = await execute(instance, argv, settings);
  // A hook that set `process.exitCode` itself has reported a failure, which must not be overwritten with 0.
  if (code === 0 && currentProcess?.exitCode !== codeBefore) code = Number(currentProcess?.exitCode ?? 0);
  if (currentProcess) currentProcess.exitCode = code;
  return code;
}
