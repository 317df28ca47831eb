// Works out what an unknown subcommand was meant to be.
import { listSubcommandMembers } from '../../compiler/subcommand-members.js';
import { isImplicitDefault } from '../../engine/argv/subcommands.js';
import type { CommandState, ParseState } from '../../engine/parse-state.js';
import { visibleNamesOf } from '../../table/names/scope-names.js';
import type { Scope } from '../../table/scope.js';
import { closestMatches, didYouMean } from '../../text/closest-matches.js';
import { formatChoices } from '../../values/describe-invalid-value.js';
import type { Advice } from './message.js';

/** A sentence that lists a command's subcommands. */
export function listSubcommands({ table }: Scope): string | undefined {
  const names = table.subcommands.filter(({ options }) => !options.hidden).map(({ names }) => `'${names[0]}'`);
  return names.length ? `choose ${formatChoices(names)}` : undefined;
}

/** Advice on an unknown subcommand. */
export function adviseOnSubcommand(scope: Scope, arg: string, positionalCount = 0): Advice {
  const { subcommands = new Map<string, never>(), table } = scope;
  // After `subcommandAt`, even the right name is not a subcommand.
  if (subcommands.has(arg) || positionalCount > (table.options.subcommandAt ?? Infinity))
    return { tip: `the command goes after ${table.options.subcommandAt} argument(s), and nowhere else` };
  const shown = [...subcommands].filter(
    ([name, each]) => typeof each === 'string' || (!each.options.hidden && visibleNamesOf(each).includes(name)),
  );
  const suggestions = closestMatches(
    arg,
    shown.map(([name]) => name),
  );
  const nested = listSubcommandMembers(table)
    .filter(
      ({ kind, path, names, isHidden }) => kind === 'subcommand' && path.length && !isHidden && names.includes(arg),
    )
    .map(({ path }) => [...path, arg].join(' '));
  if (nested.length)
    return { suggestions: suggestions.length ? suggestions : undefined, tip: didYouMean([...nested, ...suggestions]) };
  return suggestions.length ? { suggestions } : { tip: listSubcommands(scope) };
}

/** The tip for `tool biuld`, where the default subcommand took a mistyped command as its first argument. */
export function mistypedCommandTip(state: ParseState, command: CommandState): string | undefined {
  const parent = isImplicitDefault(state, command) && command.scope.parent;
  const meant = parent && adviseOnSubcommand(parent, state.args[command.startIndex] ?? '').suggestions?.[0];
  return meant ? `did you mean the command '${meant}'?` : undefined;
}
