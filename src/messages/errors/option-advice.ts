// Works out what an unknown option was meant to be.
import { listSubcommandMembers, type SubcommandMember } from '../../compiler/subcommand-members.js';
import type { OptionError } from '../../engine/argv/option-use.js';
import { isImplicitDefault } from '../../engine/argv/subcommands.js';
import type { CommandState, ParseState } from '../../engine/parse-state.js';
import { clusterStart, isNegativeNumber, splitJoined, splitLong } from '../../syntax/split-option.js';
import { findLong } from '../../table/names/lookup.js';
import { isShortName, kebabCase } from '../../table/names/names.js';
import { NEGATION, negationsOf } from '../../table/negation.js';
import { isHiddenName } from '../../table/names/scope-names.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { spellOption, valueAliasLabels } from '../../table/names/spelling.js';
import { isChoiceFlag } from '../../table/value-aliases.js';
import { closestMatches } from '../../text/closest-matches.js';
import { joinList, quote } from '../../text/quote.js';
import type { Advice } from './message.js';

/** Advice on the unknown option in the argument at `index`. */
export function adviseOnOption(state: ParseState, command: CommandState, error: OptionError, index: number): Advice {
  const { scope } = command;
  const advice = findAdvice(state, command, error, index);
  // In `-zo x`, the `-o` after the unknown letter was typed, so it is not missing.
  const isCluster = scope.syntax.clusters && isShortName(withoutPrefix(error.typed, scope));
  const unreadLetters = isCluster && !advice.text ? [...new Set(error.remainder.slice(error.typed.length))] : [];
  const unreadFields = unreadLetters.flatMap((letter) => scope.shorts.get(letter)?.field ?? []);
  return { ...advice, intendedFields: [...unreadFields, ...(advice.intendedFields ?? [])] };
}

/** Tries each explanation in turn, the most certain first. */
function findAdvice(state: ParseState, command: CommandState, error: OptionError, index: number): Advice {
  const { scope } = command;
  const arg = state.args[index] as string;
  const name = withoutPrefix(error.typed, scope);
  // A letter in the middle of a cluster has no argument of its own that a suggestion could replace.
  const isWholeArg = error.remainder === arg;
  return (
    adviseOnSingleDash(scope, arg, name) ??
    adviseOnPlacement(state, command, name, error.typed) ??
    adviseOnChoiceFlag(scope, name) ??
    (isWholeArg ? suggest(scope, closestOptions(scope, name)) : undefined) ??
    (index === command.startIndex ? adviseFromParents(state, command, name) : undefined) ??
    adviseOnDefaultCommand(scope, name, error.typed) ??
    (isWholeArg ? adviseOnEscaping(scope, arg) : undefined) ??
    {}
  );
}

/** `--format json` is a natural guess where the options are `--json` and `--csv`. */
function adviseOnChoiceFlag({ longs, shorts, syntax }: Scope, name: string): Advice | undefined {
  const { field } =
    [...longs.values(), ...shorts.values()].find(
      (option) =>
        !isHiddenName(option) &&
        isChoiceFlag(option.field) &&
        option.field.groupPrefix + kebabCase(option.field.key) === name,
    ) ?? {};
  return (
    field && {
      tip: `use ${joinList(valueAliasLabels(field, syntax).map(quote), 'or')}`,
      intendedFields: [field],
      takesValue: true,
    }
  );
}

function findExact(scope: Scope, name: string): OptionName | undefined {
  return scope.shorts.get(name) ?? findLong(scope, name);
}

/** The name in an option as it was typed. */
function withoutPrefix(typed: string, { syntax }: Scope): string {
  return (splitLong(typed, syntax)?.name ?? typed.slice(clusterStart(typed, syntax))).replace(/^-+/, '');
}

/** The visible options that are closest to `name`. A single letter is close only to itself in the other case. */
function closestOptions(scope: Scope, name: string): OptionName[] {
  const isVisible = (option: OptionName | undefined): option is OptionName =>
    !!option && !isHiddenName(option) && spellOption(option.name, option.field, scope.syntax) !== undefined;
  if (isShortName(name)) {
    const letters = name ? [name, name.toLowerCase(), name.toUpperCase()] : [];
    return letters
      .map((letter) => scope.shorts.get(letter))
      .filter(isVisible)
      .slice(0, 1);
  }
  // If `--open` cannot be negated, suggesting it for `--no-open` would do the opposite of what was asked.
  if (name.startsWith(NEGATION) && scope.longs.has(name.slice(NEGATION.length)) && !findLong(scope, name)) return [];
  const negations = /^no/i.test(name) && name.length > 3 ? negationsOf(scope) : [];
  const options = [...scope.longs.values(), ...negations].filter(isVisible);
  const names = options.map((option) => option.name);
  const matches = closestMatches(name, names);
  return options.filter((option) => matches.includes(option.name));
}

function suggest(scope: Scope, options: readonly OptionName[]): Advice | undefined {
  if (!options.length) return undefined;
  const suggestions = options.map(({ name, field }) => spellOption(name, field, scope.syntax) as string);
  return { suggestions, intendedFields: options.map(({ field }) => field) };
}

/** `-verbose` fails at one of its letters, but is meant as a long option. */
function adviseOnSingleDash(scope: Scope, arg: string, unknownName: string): Advice | undefined {
  const typed = splitJoined(arg, '', scope.syntax).name;
  const name = withoutPrefix(typed, scope);
  const advice = name !== unknownName && name.length > 2 ? suggest(scope, closestOptions(scope, name)) : undefined;
  return advice && { ...advice, text: typed };
}

/** A default subcommand that was not named also receives the typos of its parents' options. */
function adviseFromParents(state: ParseState, command: CommandState, name: string): Advice | undefined {
  for (
    let depth = command.scope.path.length;
    isImplicitDefault(state, state.commands[depth] as CommandState);
    depth--
  ) {
    const { scope } = state.commands[depth - 1] as CommandState;
    const advice = suggest(scope, closestOptions(scope, name));
    if (advice) return advice;
  }
  return undefined;
}

/** In `--port 1 build`, the option would have worked without the subcommand's name. */
function adviseOnDefaultCommand(scope: Scope, name: string, typed: string): Advice | undefined {
  const defaultSubcommand = scope.parent?.table.defaultSubcommand;
  if (!defaultSubcommand || defaultSubcommand === scope.subcommand) return undefined;
  const option = optionsBelow(scope.parent as Scope, name).find(({ path }) => path[0] === defaultSubcommand.names[0]);
  const tip = `${quote(typed)} belongs to the default command, not to '${scope.path.at(-1)}'`;
  return option && { tip, takesValue: option.isParam };
}

/** The argument may be a positional that starts with a dash. */
function adviseOnEscaping(scope: Scope, arg: string): Advice | undefined {
  if (!scope.table.positionals.length || !scope.syntax.terminator) return undefined;
  const what = isNegativeNumber(arg) ? 'a negative number' : 'it';
  return { tip: `to pass ${what} as an argument, put '--' before it`, isGeneric: true };
}

/** The visible options of that name in the subcommands below a command. */
function optionsBelow({ table }: Scope, name: string): SubcommandMember[] {
  return listSubcommandMembers(table).filter(
    ({ kind, names, isHidden }) => kind === 'option' && !isHidden && names.includes(name),
  );
}

/** The option may be on the wrong side of a subcommand's name. */
function adviseOnPlacement(state: ParseState, command: CommandState, name: string, typed: string): Advice | undefined {
  if (findExact(command.scope, name)) return undefined;
  const typedDepth = command.scope.path.length;
  for (const [depth, { scope }] of state.commands.entries()) {
    const option = findExact(scope, name);
    if (option?.depth !== depth || depth === typedDepth || isHiddenName(option)) continue;
    const owner = depth ? `'${scope.path.join(' ')}'` : 'the main command';
    const side =
      depth < typedDepth
        ? `before ${startOf(state, state.commands[depth + 1] as CommandState)}`
        : `after '${scope.path.at(-1)}'`;
    return { tip: `${quote(typed)} belongs to ${owner}; put it ${side}`, intendedFields: [option.field] };
  }
  const options = optionsBelow(command.scope, name);
  if (!options.length) return undefined;
  const owners = options.slice(0, 3).map(({ path }) => `'${path.join(' ')}'`);
  return {
    tip: `${quote(typed)} belongs to ${joinList(owners, 'or')}; put it after that command`,
    takesValue: options[0]?.isParam,
  };
}

/** How a tip refers to the place where a subcommand starts. */
function startOf(state: ParseState, command: CommandState): string {
  return `${isImplicitDefault(state, command) ? 'the arguments for ' : ''}'${command.scope.path.at(-1)}'`;
}
