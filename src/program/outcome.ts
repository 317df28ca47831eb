// @lazy-chunk messages
// A walk that did not fill its instance, as the error that says so.
import { hintPackageManagerUsage } from '../engine/checks/usage-hints.js';
import type { ParseState } from '../engine/parse-state.js';
import { EarlyExit, UsageError } from '../errors.js';
import { describeIssues, helpNameOf, formatHelp, renderProblems, stripColor } from '../messages/index.js';
import type { Scope } from '../table/scope.js';
import { layoutOf } from './layout.js';
import { firstArgIndex, currentProcess } from './process.js';
import { environmentWithoutPrompt, type StreamName } from './settings.js';

/** The text of each error as its stream should get it, which unlike its `message` may have colour. */
export const printedTexts = new WeakMap<UsageError, string>();

/** The base name of the running script. */
function scriptName(): string {
  return (
    (currentProcess && currentProcess.argv?.[firstArgIndex(currentProcess) - 1]?.split(/[\\/]/).pop()) || 'program'
  );
}

/** The name of the program that a command belongs to. */
export function programNameOf(scope: Scope): string {
  return scope.rootTable.options.name ?? scriptName();
}

/** The help of a walk's deepest command, as one of the streams should get it. */
export function helpOfState({ commands, command, settings, earlyExit: exit }: ParseState, stream: StreamName): string {
  // Without a long name for help, the short one must show all.
  const isShort = exit?.isShort && helpNameOf(command.scope)?.isLong;
  return formatHelp(commands, {
    programName: programNameOf(command.scope),
    layout: layoutOf(stream, settings),
    isShort,
    settings,
  });
}

/** The error for a walk that met a built-in option. */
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

/** The error for a walk that met problems. */
export function usageErrorOf(state: ParseState): UsageError {
  const { scope } = state.command;
  hintPackageManagerUsage(state, environmentWithoutPrompt(state.settings));
  const { diagnoses, words: args } = describeIssues(state);
  const text = renderProblems(diagnoses, args, scope, programNameOf(scope), layoutOf('stderr', state.settings));
  const error = new UsageError(
    diagnoses.map(({ problem }) => problem),
    [...scope.path],
    stripColor(text),
  );
  printedTexts.set(error, text);
  return withUsageExitCode(error, scope);
}

/** Gives an error of bad input the exit code that its program asks for, unless it has one of its own. */
export function withUsageExitCode<Thrown>(error: Thrown, { rootTable: root }: Scope): Thrown {
  if (error instanceof UsageError && error.exitCode === 2)
    Object.assign(error, { exitCode: root.options.usageExitCode ?? 2 });
  return error;
}
