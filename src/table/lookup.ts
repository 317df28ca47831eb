// From a typed name to an option of a scope.
import { isShort } from './names.js';
import type { OptionName } from '../compiler/option-index.js';
import type { Scope } from '../compiler/scope.js';
import type { Field } from './table.js';

const NEGATION = 'no-';

function isNegatable({ kind, action, options, exit }: Field, scope: Scope): boolean {
  return kind === 'flag' && action !== 'count' && !exit && (options.negatable ?? scope.syntax.flagValues);
}

/** The `no-` form of a long name, where it is accepted and no declared name takes it. */
export function negationOf(scope: Scope, option: OptionName): OptionName | undefined {
  const name = NEGATION + option.name;
  const exists = option.isLong && isNegatable(option.field, scope) && !scope.longs.has(name);
  return exists ? { ...option, name, isNegated: true } : undefined;
}

/** Every negation that a scope accepts. */
export function negationsOf(scope: Scope): OptionName[] {
  return [...scope.longs.values()].flatMap((option) => negationOf(scope, option) ?? []);
}

/** The option that exactly this name selects after a long prefix. */
export function findLong(scope: Scope, name: string): OptionName | undefined {
  const declared = scope.longs.get(name);
  if (declared) return declared;
  if (name.startsWith(NEGATION)) {
    const positive = scope.longs.get(name.slice(NEGATION.length));
    return positive && negationOf(scope, positive);
  }
  const shared = name && scope.syntax.sharedNames && isShort(name) ? scope.shorts.get(name) : undefined;
  return shared && { ...shared, isLong: true };
}

/** One name for each option that `start` abbreviates. A negation that no `negatable` asked for is the last resort. */
export function findAbbreviated(scope: Scope, start: string): OptionName[] {
  if (!scope.syntax.abbreviations) return [];
  const fitting = (options: OptionName[]): OptionName[] => {
    const found = new Map<Field, OptionName>();
    for (const option of options)
      if (option.name.startsWith(start) && !found.has(option.field)) found.set(option.field, option);
    return [...found.values()];
  };
  const negations = NEGATION.startsWith(start.slice(0, NEGATION.length)) ? negationsOf(scope) : [];
  const declared = fitting([...scope.longs.values(), ...negations.filter(({ field }) => field.options.negatable)]);
  return declared.length ? declared : fitting(negations);
}

/** The names that select `field` in a scope, in the order declared: a subcommand may have taken some. */
export function namesInScope(scope: Scope, field: Field): OptionName[] {
  return field.names.flatMap((name) => {
    const option = (isShort(name) ? scope.shorts : scope.longs).get(name);
    return option?.field === field ? option : [];
  });
}
