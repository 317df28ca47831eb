// @late explain
// A walk that did not fill its instance, as the error that says so.
import type { Level, Walk } from '../engine/walk.js';
import { EarlyExit, UsageError } from '../errors.js';
import { diagnose, helpPageOf, renderHelp, renderProblems, withoutColour, type Look } from '../explain/index.js';
import { initialIn } from '../table/initial.js';
import type { Scope } from '../table/scope.js';
import { lookOf } from './look.js';
import { firstWordOf, host } from './process.js';

/** The text of each error as its stream should get it, which unlike its `message` may have colour. */
export const printedTexts = new WeakMap<UsageError, string>();

/** The base name of the running script. */
function scriptName(): string {
  return (host && host.argv?.[firstWordOf(host) - 1]?.split(/[\\/]/).pop()) || 'program';
}

/** The name of the program that a command belongs to. */
export function programNameOf(scope: Scope): string {
  return scope.parent ? programNameOf(scope.parent) : (scope.table.options.name ?? scriptName());
}

/** The help of the last of some chosen commands. */
export function helpOf(
  levels: readonly Pick<Level, 'scope' | 'instance'>[],
  look: Look,
  margins?: readonly [number, number],
): string {
  const { scope } = levels.at(-1) as Level;
  const page = helpPageOf(scope, programNameOf(scope), (field, depth) => {
    const { scope, instance } = levels[depth] as Level;
    return initialIn(instance, scope.table, field);
  });
  return renderHelp(page, look, margins);
}

/** The error for a walk that met a built-in option. */
export function earlyExitOf({ exit, levels, level, plugins, settings }: Walk): EarlyExit {
  const { kind, value = '' } = exit as NonNullable<Walk['exit']>;
  const name = programNameOf(level.scope);
  if (kind === 'version') return new EarlyExit(kind, `${name} ${level.scope.version}\n`);
  if (kind === 'completion')
    return new EarlyExit(kind, plugins?.find(({ answer }) => answer)?.answer?.(value, name) ?? '');
  const text = helpOf(levels, lookOf('stdout', settings));
  return new EarlyExit(kind, text, withoutColour(text));
}

/** The error for a walk that met problems. */
export function usageErrorOf(walk: Walk): UsageError {
  const { scope } = walk.level;
  const { diagnoses, words } = diagnose(walk);
  const text = renderProblems(diagnoses, words, scope, programNameOf(scope), lookOf('stderr', walk.settings));
  const error = new UsageError(
    diagnoses.map(({ problem }) => problem),
    [...scope.path],
    withoutColour(text),
  );
  printedTexts.set(error, text);
  return error;
}
