// Searches for what a mistyped option was meant to be.
import { outlineOf, type Outlined } from '../../compiler/outline.js';
import type { Level, Walk } from '../../engine/walk.js';
import type { Fault } from '../../engine/words/reading.js';
import { isImplied } from '../../engine/words/subcommands.js';
import { clusterStart, isNegativeNumber, splitJoined, splitLong } from '../../syntax/split-word.js';
import { findLong } from '../../table/lookup.js';
import { isShort } from '../../table/names.js';
import { isHiddenName, negationsOf } from '../../table/scope-names.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { spell } from '../../table/spelling.js';
import { nearest } from '../../text/nearest.js';
import { enumerate, quote } from '../../text/quote.js';
import type { Advice } from './telling.js';

const exactIn = (scope: Scope, name: string): OptionName | undefined => scope.shorts.get(name) ?? findLong(scope, name);

/** The name in an option as typed. */
function bareName(typed: string, { syntax }: Scope): string {
  return (splitLong(typed, syntax)?.name ?? typed.slice(clusterStart(typed, syntax))).replace(/^-+/, '');
}

/** The visible options nearest to `name`. A short name is too short to be near anything but its other case. */
function nearestOptions(scope: Scope, name: string): OptionName[] {
  const isShown = (option: OptionName | undefined): option is OptionName =>
    !!option && !isHiddenName(option) && spell(option.name, option.field, scope.syntax) !== undefined;
  if (isShort(name))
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
  const near = nearest(
    name,
    options.map((option) => option.name),
  );
  return options.filter((option) => near.includes(option.name));
}

function suggest(scope: Scope, options: readonly OptionName[]): Advice {
  const suggestions = options.map(({ name, field }) => spell(name, field, scope.syntax) as string);
  return { suggestions, meant: options.map(({ field }) => field) };
}

/** Advice on an unknown option. The letters after it in a cluster were typed, and so are not missing. */
export function adviseOnOption(walk: Walk, level: Level, fault: Fault, at: number): Advice {
  const advice = searchForOption(walk, level, fault, at);
  const isCluster = level.scope.syntax.clusters && isShort(bareName(fault.typed, level.scope));
  const unread = isCluster && !advice.text ? [...new Set(fault.remainder.slice(fault.typed.length))] : [];
  return {
    ...advice,
    meant: unread.flatMap((name) => level.scope.shorts.get(name)?.field ?? []).concat(advice.meant ?? []),
  };
}

function searchForOption(walk: Walk, level: Level, fault: Fault, at: number): Advice {
  const { scope } = level;
  const word = walk.words[at] as string;
  const name = bareName(fault.typed, scope);
  // `-verbose` fails at some letter, but is meant whole.
  const whole = splitJoined(word, '', scope.syntax).name;
  const wholeName = bareName(whole, scope);
  const asLong = wholeName !== name && wholeName.length > 2 ? nearestOptions(scope, wholeName) : [];
  if (asLong.length) return { ...suggest(scope, asLong), text: whole };
  const elsewhere = !exactIn(scope, name) && adviseOnPlace(walk, level, name, fault.typed);
  if (elsewhere) return elsewhere;
  // A letter inside a cluster has no word of its own to replace.
  const near = fault.remainder === word ? nearestOptions(scope, name) : [];
  if (near.length) return suggest(scope, near);
  // A default subcommand gets its parent's typos too, unless it was named.
  for (let depth = scope.path.length; depth && isImplied(walk, walk.levels[depth] as Level); depth--) {
    const above = (walk.levels[depth - 1] as Level).scope;
    const parents = nearestOptions(above, name);
    if (parents.length && at === level.start) return suggest(above, parents);
  }
  // `--port 1 build`: without the name of a command, the option would have worked.
  const usual = scope.parent?.table.defaultSubcommand;
  const [owner] =
    usual && usual !== scope.subcommand
      ? optionsBelow(scope.parent as Scope, name).filter(({ path }) => path[0] === usual.names[0])
      : [];
  if (owner)
    return {
      tip: `${quote(fault.typed)} belongs to the default command, not to '${scope.path.at(-1)}'`,
      takesValue: owner.isParam,
    };
  const couldBeValue = scope.table.positionals.length > 0 && scope.syntax.terminator && fault.remainder === word;
  const what = isNegativeNumber(word) ? 'a negative number' : 'it';
  return couldBeValue ? { tip: `to pass ${what} as an argument, put '--' before it`, isImpersonal: true } : {};
}

/** The visible options of that name in the subcommands below a command. */
function optionsBelow({ table }: Scope, name: string): Outlined[] {
  return outlineOf(table).filter(({ kind, names, isHidden }) => kind === 'option' && !isHidden && names.includes(name));
}

/** Advice on an option that stands on the wrong side of a subcommand. */
function adviseOnPlace(walk: Walk, level: Level, name: string, typed: string): Advice | undefined {
  const depth = level.scope.path.length;
  for (const [other, { scope }] of walk.levels.entries()) {
    const option = exactIn(scope, name);
    if (option?.depth !== other || other === depth || isHiddenName(option)) continue;
    const next = other < depth ? walk.levels[other + 1] : undefined;
    const before =
      next && (isImplied(walk, next) ? `the words for '${next.scope.path.at(-1)}'` : `'${next.scope.path.at(-1)}'`);
    const side = before ? `before ${before}` : `after '${scope.path.at(-1)}'`;
    const owner = other ? `'${scope.path.join(' ')}'` : 'the main command';
    return { tip: `${quote(typed)} belongs to ${owner}; put it ${side}`, meant: [option.field] };
  }
  const owners = optionsBelow(level.scope, name);
  const paths = owners.slice(0, 3).map(({ path }) => `'${path.join(' ')}'`);
  return paths.length
    ? {
        tip: `${quote(typed)} belongs to ${enumerate(paths, 'or')}; put it after that command`,
        takesValue: owners[0]?.isParam,
      }
    : undefined;
}
