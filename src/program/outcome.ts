// @lazy-chunk explain
// A walk that did not fill its instance, as the error that says so.
import { noteWholeLineSlips } from '../engine/checks/slips.js';
import type { Walk } from '../engine/walk.js';
import { EarlyExit, UsageError } from '../errors.js';
import { diagnose, helpNameOf, helpOf, renderProblems, withoutColour } from '../explain/index.js';
import type { Scope } from '../table/scope.js';
import { lookOf } from './look.js';
import { firstWordOf, host } from './process.js';
import { quietEnvironmentOf, type StreamName } from './settings.js';

/** The text of each error as its stream should get it, which unlike its `message` may have colour. */
export const printedTexts = new WeakMap<UsageError, string>();

/** The base name of the running script. */
function scriptName(): string {
  return (host && host.argv?.[firstWordOf(host) - 1]?.split(/[\\/]/).pop()) || 'program';
}

/** The name of the program that a command belongs to. */
export function programNameOf(scope: Scope): string {
  return scope.root.options.name ?? scriptName();
}

/** The help of a walk's deepest command, as one of the streams should get it. */
export function helpOfWalk({ levels, level, settings, exit }: Walk, stream: StreamName): string {
  // Without a long name for help, the short one must show all.
  const isShort = exit?.isShort && helpNameOf(level.scope)?.isLong;
  return helpOf(levels, { programName: programNameOf(level.scope), look: lookOf(stream, settings), isShort, settings });
}

/** The error for a walk that met a built-in option. */
export function earlyExitOf(walk: Walk): EarlyExit {
  const { kind, value = '' } = walk.exit as NonNullable<Walk['exit']>;
  const { scope } = walk.level;
  const name = programNameOf(scope);
  const { version, versionText = `${name} ${version}` } = scope.root.options;
  if (kind === 'version') return new EarlyExit(kind, `${versionText}\n`);
  if (kind === 'completion')
    return new EarlyExit(kind, walk.plugins?.find(({ answer }) => answer)?.answer?.(value, name) ?? '');
  const text = helpOfWalk(walk, 'stdout');
  return new EarlyExit(kind, text, withoutColour(text));
}

/** The error for a walk that met problems. */
export function usageErrorOf(walk: Walk): UsageError {
  const { scope } = walk.level;
  noteWholeLineSlips(walk, quietEnvironmentOf(walk.settings));
  const { diagnoses, words } = diagnose(walk);
  const text = renderProblems(diagnoses, words, scope, programNameOf(scope), lookOf('stderr', walk.settings));
  const error = new UsageError(
    diagnoses.map(({ problem }) => problem),
    [...scope.path],
    withoutColour(text),
  );
  printedTexts.set(error, text);
  return withUsageExitCode(error, scope);
}

/** Gives an error of bad input the exit code that its program asks for, unless it has one of its own. */
export function withUsageExitCode<Thrown>(error: Thrown, { root }: Scope): Thrown {
  if (error instanceof UsageError && error.exitCode === 2)
    Object.assign(error, { exitCode: root.options.usageExitCode ?? 2 });
  return error;
}
