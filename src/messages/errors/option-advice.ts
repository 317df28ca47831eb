// Searches for what a mistyped option was meant to be.
import { outlineOf, type OutlineEntry } from '../../compiler/outline.js';
import type { OptionError } from '../../engine/argv/option-use.js';
import { isImplicitDefault } from '../../engine/argv/subcommands.js';
import type { CommandState, ParseState } from '../../engine/parse-state.js';
import { clusterStart, isNegativeNumber, splitJoined, splitLong } from '../../syntax/split-option.js';
import type { Field } from '../../table/field.js';
import { findLong } from '../../table/lookup.js';
import { isShortName } from '../../table/names.js';
import { negationsOf } from '../../table/negation.js';
import { isHiddenName } from '../../table/scope-names.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { spellOption } from '../../table/spelling.js';
import { closestMatches } from '../../text/closest-matches.js';
import { joinList, quote } from '../../text/quote.js';
import type { Advice } from './message.js';

const exactIn = (scope: Scope, name: string): OptionName | undefined => scope.shorts.get(name) ?? findLong(scope, name);

/** The name in an option as typed. */
function bareName(typed: string, { syntax }: Scope): string {
  return (splitLong(typed, syntax)?.name ?? typed.slice(clusterStart(typed, syntax))).replace(/^-+/, '');
}

/** The visible options nearest to `name`. A short name is too short to be near anything but its other case. */
function nearestOptions(scope: Scope, name: string): OptionName[] {
  const isShown = (option: OptionName | undefined): option is OptionName =>
    !!option && !isHiddenName(option) && spellOption(option.name, option.field, scope.syntax) !== undefined;
  if (isShortName(name))
    return name
      ? [name, name.toLowerCase(), name.toUpperCase()]
          .map((each) => scope.shorts.get(each))
          .filter(isShown)
          .slice(0, 1)
      : [];
  // The nearest name to a negation that is not accepted would do the opposite.
  if (name.startsWith('no-') && scope.longs.has(name.slice(3)) && !findLong(scope, name)) return [];
  const options = [...scope.longs.values(), ...(/^no/i.test(name) && name.length > 3 ? negationsOf(scope) : [])].filter(
    isShown,
  );
  const near = closestMatches(
    name,
    options.map((option) => option.name),
  );
  return options.filter((option) => near.includes(option.name));
}

function suggest(scope: Scope, options: readonly OptionName[]): Advice {
  const suggestions = options.map(({ name, field }) => spellOption(name, field, scope.syntax) as string);
  return { suggestions, meant: options.map(({ field }) => field) };
}

/** Advice on an unknown option. The letters after it in a cluster were typed, and so are not missing. */
export function adviseOnOption(state: ParseState, command: CommandState, error: OptionError, index: number): Advice {
  const advice = searchForOption(state, command, error, index);
  const isCluster = command.scope.syntax.clusters && isShortName(bareName(error.typed, command.scope));
  const unread = isCluster && !advice.text ? [...new Set(error.remainder.slice(error.typed.length))] : [];
  return {
    ...advice,
    meant: unread.flatMap<Field>((name) => command.scope.shorts.get(name)?.field ?? []).concat(advice.meant ?? []),
  };
}

function searchForOption(state: ParseState, command: CommandState, error: OptionError, index: number): Advice {
  const { scope } = command;
  const arg = state.args[index] as string;
  const name = bareName(error.typed, scope);
  // `-verbose` fails at some letter, but is meant whole.
  const whole = splitJoined(arg, '', scope.syntax).name;
  const wholeName = bareName(whole, scope);
  const asLong = wholeName !== name && wholeName.length > 2 ? nearestOptions(scope, wholeName) : [];
  if (asLong.length) return { ...suggest(scope, asLong), text: whole };
  const elsewhere = !exactIn(scope, name) && adviseOnPlace(state, command, name, error.typed);
  if (elsewhere) return elsewhere;
  // A letter inside a cluster has no word of its own to replace.
  const near = error.remainder === arg ? nearestOptions(scope, name) : [];
  if (near.length) return suggest(scope, near);
  // A default subcommand gets its parent's typos too, unless it was named.
  for (
    let depth = scope.path.length;
    depth && isImplicitDefault(state, state.commands[depth] as CommandState);
    depth--
  ) {
    const above = (state.commands[depth - 1] as CommandState).scope;
    const parents = nearestOptions(above, name);
    if (parents.length && index === command.startIndex) return suggest(above, parents);
  }
  // `--port 1 build`: without the name of a command, the option would have worked.
  const usual = scope.parent?.table.defaultSubcommand;
  const [owner] =
    usual && usual !== scope.subcommand
      ? optionsBelow(scope.parent as Scope, name).filter(({ path }) => path[0] === usual.names[0])
      : [];
  if (owner)
    return {
      tip: `${quote(error.typed)} belongs to the default command, not to '${scope.path.at(-1)}'`,
      takesValue: owner.isParam,
    };
  const couldBeValue = scope.table.positionals.length > 0 && scope.syntax.terminator && error.remainder === arg;
  const what = isNegativeNumber(arg) ? 'a negative number' : 'it';
  return couldBeValue ? { tip: `to pass ${what} as an argument, put '--' before it`, isImpersonal: true } : {};
}

/** The visible options of that name in the subcommands below a command. */
function optionsBelow({ table }: Scope, name: string): OutlineEntry[] {
  return outlineOf(table).filter(({ kind, names, isHidden }) => kind === 'option' && !isHidden && names.includes(name));
}

/** Advice on an option that stands on the wrong side of a subcommand. */
function adviseOnPlace(state: ParseState, command: CommandState, name: string, typed: string): Advice | undefined {
  const depth = command.scope.path.length;
  for (const [other, { scope }] of state.commands.entries()) {
    const option = exactIn(scope, name);
    if (option?.depth !== other || other === depth || isHiddenName(option)) continue;
    const next = other < depth ? state.commands[other + 1] : undefined;
    const before =
      next &&
      (isImplicitDefault(state, next) ? `the words for '${next.scope.path.at(-1)}'` : `'${next.scope.path.at(-1)}'`);
    const side = before ? `before ${before}` : `after '${scope.path.at(-1)}'`;
    const owner = other ? `'${scope.path.join(' ')}'` : 'the main command';
    return { tip: `${quote(typed)} belongs to ${owner}; put it ${side}`, meant: [option.field] };
  }
  const owners = optionsBelow(command.scope, name);
  const paths = owners.slice(0, 3).map(({ path }) => `'${path.join(' ')}'`);
  return paths.length
    ? {
        tip: `${quote(typed)} belongs to ${joinList(paths, 'or')}; put it after that command`,
        takesValue: owners[0]?.isParam,
      }
    : undefined;
}
