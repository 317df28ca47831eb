// @lazy-chunk messages
// Creates the error that a parse throws when it does not fill its instance: an `EarlyExit` or a `UsageError`.
import { hintPackageManagerUsage } from '../engine/checks/usage-hints.js';
import type { ParseState } from '../engine/parse-state.js';
import { EarlyExit, UsageError } from '../errors.js';
import { describeIssues, helpNameOf, formatHelp, renderProblems, stripColor } from '../messages/index.js';
import type { Scope } from '../table/scope.js';
import { layoutOf } from './layout.js';
import { firstArgIndex, currentProcess } from './process.js';
import { environmentWithoutPrompt, type StreamName } from './settings.js';

/** The text to print for each error. Unlike the error's `message`, it may have colour. */
export const printedTexts = new WeakMap<UsageError, string>();

/** The base name of the running script. */
function scriptName(): string {
  const path = currentProcess?.argv?.[firstArgIndex(currentProcess) - 1];
  return path?.split(/[\\/]/).pop() || 'program';
}

/** The name of the program that a command belongs to. */
export function programNameOf(scope: Scope): string {
  return scope.rootTable.options.name ?? scriptName();
}

/** The help of the deepest chosen command, laid out for one of the streams. */
export function helpOfState({ commands, command, settings, earlyExit }: ParseState, stream: StreamName): string {
  // If there is no `--help`, then `-h` has to show the details too.
  const isShort = earlyExit?.isShort && helpNameOf(command.scope)?.isLong;
  return formatHelp(commands, {
    programName: programNameOf(command.scope),
    layout: layoutOf(stream, settings),
    isShort,
    settings,
  });
}

/** The error for a parse that a built-in option such as `--help` has ended. */
export function earlyExitOf(state: ParseState): EarlyExit {
  const { kind, value = '' } = state.earlyExit as NonNullable<ParseState['earlyExit']>;
  const { scope } = state.command;
  const name = programNameOf(scope);
  const { version, versionText = `${name} ${version}` } = scope.rootTable.options;
  if (kind === 'version') return new EarlyExit(kind, `${versionText}\n`);
  if (kind === 'completion')
    return new EarlyExit(kind, state.plugins?.find(({ answer }) => answer)?.answer?.(value, name) ?? '');
  const text = helpOfState(state, 'stdout');
  return new EarlyExit(kind, text, stripColor(text));
}

/** The error for a parse that has issues. */
export function usageErrorOf(state: ParseState): UsageError {
  const { scope } = state.command;
  hintPackageManagerUsage(state, environmentWithoutPrompt(state.settings));
  const { diagnostics, argv } = describeIssues(state);
  const text = renderProblems(diagnostics, argv, scope, programNameOf(scope), layoutOf('stderr', state.settings));
  const error = new UsageError(
    diagnostics.map(({ problem }) => problem),
    [...scope.path],
    stripColor(text),
  );
  printedTexts.set(error, text);
  return withUsageExitCode(error, scope);
}

/** Gives a `UsageError` the program's `usageExitCode`, unless the error has a code of its own. */
export function withUsageExitCode<Thrown>(error: Thrown, { rootTable }: Scope): Thrown {
  if (error instanceof UsageError && error.exitCode === 2)
    Object.assign(error, { exitCode: rootTable.options.usageExitCode ?? 2 });
  return error;
}
