// From a typed name to an option of a scope.
import { isShortName } from './names.js';
import type { OptionName, Scope } from './scope.js';
import type { Field } from './option-table.js';

/** What a negated name starts with. */
export const NEGATION = 'no-';

function isNegatable({ kind, action, options, builtIn: exit }: Field, scope: Scope): boolean {
  return action !== 'count' && !exit && (options.negatable ?? (kind === 'flag' && scope.syntax.flagValues));
}

/** The `no-` form of a long name, where it is accepted and no declared name takes it. */
export function negationOf(scope: Scope, option: OptionName): OptionName | undefined {
  const name = NEGATION + option.name;
  const exists = option.isLong && !option.isNegated && isNegatable(option.field, scope) && !scope.longs.has(name);
  return exists ? { ...option, name, isNegated: true } : undefined;
}

/** The option that exactly this name selects after a long prefix. */
export function findLong(scope: Scope, name: string): OptionName | undefined {
  const declared = scope.longs.get(name);
  if (declared) return declared;
  if (name.startsWith(NEGATION)) {
    const positive = scope.longs.get(name.slice(NEGATION.length));
    return positive && negationOf(scope, positive);
  }
  const shared = name && scope.syntax.sharedNames && isShortName(name) ? scope.shorts.get(name) : undefined;
  return shared && { ...shared, isLong: true };
}
