// @lazy-chunk messages
// Prints warnings, and the errors and early exits that end a parse or a run.
import type { Settings } from '../declarations/settings.js';
import type { CommandState, ParseState } from '../engine/parse-state.js';
import { EarlyExit, UsageError } from '../errors.js';
import { secretMaskerOf, renderMessage, renderProblems } from '../messages/index.js';
import { messageOf } from '../text/quote.js';
import { layoutOf } from './layout.js';
import { helpOfState, printedTexts, programNameOf, withUsageExitCode } from './outcome.js';
import { print, printNow } from './print.js';
import { currentProcess, isExitCode } from './process.js';

/** Prints a warning. Pass `mayExit` if the process may exit right after it. */
export function printWarning(message: string, settings: Settings | undefined, mayExit: boolean): void {
  const write = mayExit ? printNow : print;
  write('stderr', renderMessage('warning', message, layoutOf('stderr', settings)), settings);
}

/** Prints help, the version or a usage error, and exits. Any other error is rethrown. */
export function printAndExit(error: unknown, settings: Settings | undefined): never {
  if (error instanceof EarlyExit) printNow('stdout', error.text, settings);
  else if (error instanceof UsageError) printNow('stderr', printedTexts.get(error) ?? error.message, settings);
  else throw error;
  currentProcess?.exit?.(error.exitCode);
  // A browser cannot exit, but the caller must not continue either.
  throw error;
}

/** Prints the help of a command that has nothing to run, and returns the exit code. */
export function reportNothingToRun(state: ParseState, settings: Settings): number {
  print('stderr', helpOfState(state, 'stderr'), settings);
  return state.command.scope.rootTable.options.usageExitCode ?? 2;
}

/** Throws the error for a `run` that returned a number that is not a valid exit code. */
export function throwInvalidExitCode({ scope }: CommandState, code: number): never {
  throw new RangeError(`${scope.table.className}.run returned ${code}; an exit code is a whole number from 0 to 255`);
}

/** Prints an error that has an `exitCode`, and returns that code. Any other error is a bug, and is rethrown. */
export function reportThrown(error: unknown, state: ParseState | undefined, settings: Settings): number {
  if (state) withUsageExitCode(error, state.command.scope);
  const code = (error as { exitCode?: unknown } | null)?.exitCode;
  if (typeof code !== 'number') throw error;
  const mask = state ? secretMaskerOf(state) : String;
  if (error instanceof EarlyExit) print('stdout', error.text, settings);
  else if (error instanceof UsageError) print('stderr', usageText(error, state, settings, mask), settings);
  else if (messageOf(error))
    print('stderr', renderMessage('error', mask(messageOf(error)), layoutOf('stderr', settings)), settings);
  // The system would keep only the low byte, and 256 would mean success.
  return isExitCode(code) ? code : 1;
}

/** A `UsageError` that a hook created from a message gets the usage line, as one from the parser has. */
function usageText(
  error: UsageError,
  state: ParseState | undefined,
  settings: Settings,
  mask: (text: string) => string,
): string {
  if (!state || error.problems.some(({ code }) => code !== 'custom')) {
    const masked = mask(error.message);
    return masked === error.message ? (printedTexts.get(error) ?? masked) : masked;
  }
  const { scope } = state.command;
  const diagnostics = error.problems.map(({ code, message }) => ({ problem: { code, message: mask(message) } }));
  return renderProblems(diagnostics, [], scope, programNameOf(scope), layoutOf('stderr', settings));
}
