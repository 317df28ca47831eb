// Searches for what a mistyped command was meant to be.
import { outlineOf } from '../../compiler/outline.js';
import type { Level, Walk } from '../../engine/walk.js';
import { isImplied } from '../../engine/words/subcommands.js';
import { shownNamesOf } from '../../table/scope-names.js';
import type { Scope } from '../../table/scope.js';
import { didYouMean, nearest } from '../../text/nearest.js';
import { enumerate } from '../../text/quote.js';
import type { Advice } from './telling.js';

const MOST_COMMANDS_SHOWN = 12;

/** A sentence that lists a command's subcommands. */
export function listSubcommands({ table }: Scope): string | undefined {
  const names = table.subcommands.filter(({ options }) => !options.hidden).map(({ names }) => `'${names[0]}'`);
  if (names.length > MOST_COMMANDS_SHOWN)
    names.splice(MOST_COMMANDS_SHOWN, Infinity, `${names.length - MOST_COMMANDS_SHOWN} more`);
  return names.length ? `choose ${enumerate(names, 'or')}` : undefined;
}

/** Advice on an unknown subcommand. */
export function adviseOnSubcommand(scope: Scope, word: string, placed = 0): Advice {
  const { subcommands = new Map<string, never>(), table } = scope;
  // Past its place, no spelling would do.
  if (subcommands.has(word) || placed > (table.options.subcommandAt ?? Infinity))
    return { tip: `the command goes after ${table.options.subcommandAt} argument(s), and nowhere else` };
  const shown = [...subcommands].filter(
    ([name, each]) => typeof each === 'string' || (!each.options.hidden && shownNamesOf(each).includes(name)),
  );
  const suggestions = nearest(
    word,
    shown.map(([name]) => name),
  );
  const nested = outlineOf(table)
    .filter(
      ({ kind, path, names, isHidden }) => kind === 'subcommand' && path.length && !isHidden && names.includes(word),
    )
    .map(({ path }) => [...path, word].join(' '));
  if (nested.length)
    return { suggestions: suggestions.length ? suggestions : undefined, tip: didYouMean([...nested, ...suggestions]) };
  return suggestions.length ? { suggestions } : { tip: listSubcommands(scope) };
}

/** `biuld`: the default subcommand took a mistyped command for its first word. */
export function mistypedCommandTip(walk: Walk, level: Level): string | undefined {
  const parent = isImplied(walk, level) && level.scope.parent;
  const meant = parent && adviseOnSubcommand(parent, walk.words[level.start] ?? '').suggestions?.[0];
  return meant ? `did you mean the command '${meant}'?` : undefined;
}
