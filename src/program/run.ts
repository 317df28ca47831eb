import type { Settings } from '../declarations/settings.js';
import type { Walk } from '../engine/walk.js';
import { callHooks, runnerOf } from './hooks.js';
import { withWarnings } from './parse-or-exit.js';
import { walkAsync } from './parse.js';
import { host, isExitCode, type Argv } from './process.js';
import { refuseExitCode, reportNothingToRun, reportThrown } from './report.js';

/** All of `run` but setting `process.exitCode`. */
export async function execute(instance: object, argv: Argv, given: Settings | undefined): Promise<number> {
  const settings = withWarnings(given, false);
  let walk: Walk | undefined;
  try {
    walk = await walkAsync(instance, argv, settings);
    const runner = runnerOf(walk.levels);
    if (!runner) return reportNothingToRun(walk, settings);
    const code = await callHooks(walk, runner, settings);
    if (typeof code !== 'number') return 0;
    return isExitCode(code) ? code : refuseExitCode(runner, code);
  } catch (error) {
    return reportThrown(error, walk, settings);
  }
}

/**
 * Parses, then awaits `before` on each chosen instance, `run` on the deepest, and `after` on each, deepest first.
 * It prints help and errors, resolves to the exit code and sets `process.exitCode`; it never calls `process.exit`.
 */
export async function run(instance: object, argv?: Argv, settings?: Settings): Promise<number> {
  const earlier = host?.exitCode;
  // A hook that set `process.exitCode` itself has reported a failure, which must not be wiped out.
  const code =
    (await execute(instance, argv, settings)) || (host?.exitCode === earlier ? 0 : Number(host?.exitCode ?? 0));
  if (host) host.exitCode = code;
  return code;
}
