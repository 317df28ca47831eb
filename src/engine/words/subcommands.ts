// Choosing a subcommand, and going down into it.
import { childScope } from '../../compiler/scope.js';
import { classOf, loadedClass } from '../../compiler/subcommand-class.js';
import type { CommandClass } from '../../declarations/options.js';
import type { Settings } from '../../declarations/settings.js';
import { refuse } from '../../mistakes.js';
import { allNamesOf, type Subcommand } from '../../table/table.js';
import { DEEPEST, newLevel, type Level, type Walk } from '../walk.js';
import { reportLost } from './faults.js';
import { hasRoom } from './positionals.js';

/** Whether a subcommand may stand as the next positional word. */
export function isSubcommandPlace({ scope, placed }: Level): boolean {
  return (scope.table.options.subcommandAt ?? placed) === placed;
}

/** Whether a command is a default subcommand that no word named. */
export function isImplied({ levels }: Walk, { scope }: Level): boolean {
  return !!scope.parent && levels[scope.path.length - 1]?.sources.at(-1) === undefined;
}

/** Starts the subcommand that a word names. Returns false if it names none. */
export function chooseSubcommand(walk: Walk, word: string, at: number): boolean {
  const { level } = walk;
  const { subcommands, syntax, table } = level.scope;
  let named = subcommands?.get(word);
  const isOnlyReading = table.options.subcommandAt !== undefined || !hasRoom(level) || walk.mode === 'help';
  if (!named && word && syntax.subcommandAbbreviations && isOnlyReading) {
    const fitting = table.subcommands.filter((each) => allNamesOf(each).some((name) => name.startsWith(word)));
    if (fitting.length > 1) {
      reportLost(walk, at, 'ambiguous-subcommand', fitting);
      return true;
    }
    named = fitting[0];
  }
  if (typeof named === 'object') {
    const names = allNamesOf(named);
    const meant = names.includes(word) ? word : names.find((name) => name.startsWith(word));
    const alias = named.markedAliases?.find(({ name }) => name === meant);
    if (alias?.deprecated)
      walk.notice({ kind: 'deprecated-alias', depth: level.scope.path.length, member: named, alias });
    enter(walk, named, at);
  } else if (named === 'help') walk.mode = 'help';
  else if (named && walk.mode !== 'help' && !walk.isPartial) walk.exit = { kind: named };
  return named !== undefined;
}

/** Goes into a subcommand, named at position `at` or else the default one. A lazy one leaves the walk `loading`. */
export function enter(walk: Walk, subcommand: Subcommand, at: number | undefined): void {
  const { level, levels } = walk;
  if (levels.length > DEEPEST) {
    if (at === undefined) refuse(subcommand.owner, 'endlessDefault');
    return reportLost(walk, at, 'too-deep');
  }
  level.sources[level.scope.table.fields.length] = at;
  if (at !== undefined && walk.mode === 'positionals') walk.mode = 'options';
  const Class = walk.loaded?.get(subcommand) ?? classOf(subcommand);
  if (typeof Class === 'function') descend(walk, subcommand, Class);
  else walk.loading = { subcommand, promise: Class };
}

/** Lets a walk go on, now that its lazy subcommand has loaded. */
export function resume(walk: Walk, loaded: unknown): void {
  const { subcommand, isLookedAt } = walk.loading as NonNullable<Walk['loading']>;
  const Class = loadedClass(subcommand, loaded);
  walk.loading = undefined;
  if (isLookedAt) walk.loaded = new Map(walk.loaded).set(subcommand, Class);
  else descend(walk, subcommand, Class);
}

/** Makes a subcommand's instance. */
export function instantiate(subcommand: Subcommand, Class: CommandClass, settings?: Settings): object {
  const instance: unknown = settings?.create ? settings.create(Class as new () => object) : new Class();
  if (typeof instance !== 'object' || !instance) refuse(subcommand.owner, 'notCreated', Class.name);
  return instance;
}

function descend(walk: Walk, subcommand: Subcommand, Class: CommandClass): void {
  const instance = instantiate(subcommand, Class, walk.settings);
  walk.level = newLevel(childScope(walk.level.scope, subcommand, instance), instance, walk.at);
  walk.levels.push(walk.level);
}
