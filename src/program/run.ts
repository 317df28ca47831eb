import type { Settings } from '../declarations/settings.js';
import type { Walk } from '../engine/walk.js';
import { EarlyExit, UsageError } from '../errors.js';
import { renderMessage, renderProblems } from '../explain/problems/error-text.js';
import { messageOf } from '../text/quote.js';
import { callHooks, runnerOf } from './hooks.js';
import { helpOf, printedTexts, programNameOf } from './outcome.js';
import { withWarnings } from './parse-or-exit.js';
import { walkAsync } from './parse.js';
import { host, type Argv } from './process.js';
import { lookOf } from './settings.js';
import { print } from './streams.js';

const USAGE_EXIT_CODE = 2;

const isExitCode = (code: number): boolean => Number.isInteger(code) && code >= 0 && code <= 255;

/** Prints an error that says how to exit, and gives its code. Any other is a bug, and is rethrown. */
function report(error: unknown, walk: Walk | undefined, settings: Settings): number {
  const code = (error as { exitCode?: unknown } | null)?.exitCode;
  if (typeof code !== 'number') throw error;
  if (error instanceof EarlyExit) print('stdout', error.text, settings);
  else if (error instanceof UsageError) print('stderr', usageText(error, walk, settings), settings);
  else if (messageOf(error))
    print('stderr', renderMessage('error', messageOf(error), lookOf('stderr', settings)), settings);
  // The system would keep only the low byte, and 256 would read as success.
  return isExitCode(code) ? code : 1;
}

function usageText(error: UsageError, walk: Walk | undefined, settings: Settings): string {
  if (!walk || error.problems.some(({ code }) => code !== 'custom')) return printedTexts.get(error) ?? error.message;
  const { scope } = walk.level;
  const diagnoses = error.problems.map(({ code, message }) => ({ problem: { code, message }, tip: undefined }));
  return renderProblems(diagnoses, [], scope, programNameOf(scope), lookOf('stderr', settings));
}

/** All of `run` but setting `process.exitCode`. */
export async function execute(instance: object, argv: Argv, given: Settings | undefined): Promise<number> {
  const settings = withWarnings(given, print);
  let walk: Walk | undefined;
  try {
    walk = await walkAsync(instance, argv, settings);
    const runner = runnerOf(walk.levels);
    if (!runner) {
      print('stderr', helpOf(walk.levels, lookOf('stderr', settings)), settings);
      return USAGE_EXIT_CODE;
    }
    const code = await callHooks(walk.levels, runner, settings);
    if (typeof code !== 'number') return 0;
    if (isExitCode(code)) return code;
    throw new RangeError(
      `${runner.scope.table.className}.run returned ${code}; an exit code is a whole number from 0 to 255`,
    );
  } catch (error) {
    return report(error, walk, settings);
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
