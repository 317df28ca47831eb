// `--no-NAME`: which options have it, and what it gives. This is the one place outside the compiler that reads `negatable`.
import { isCounter, type Field, type OptionField } from './field.js';
import type { OptionName, Scope } from './scope.js';
import { isValueAlias } from './value-aliases.js';
import { hasOptionalValue } from './value-count.js';

/** What a negated name starts with. */
export const NEGATION = 'no-';

/** Whether the class asks for `--no-NAME`. A flag accepts it without asking, but help does not show it then. */
export function declaresNegation(field: Field): boolean {
  return field.options.negatable === true;
}

function acceptsNegation(field: OptionField, scope: Scope): boolean {
  if (isCounter(field) || field.builtIn) return false;
  return field.options.negatable ?? (field.kind === 'flag' && scope.syntax.flagValues);
}

/** The `no-` form of a long name, if it is accepted and no other option has that name. */
export function negationOf(scope: Scope, option: OptionName): OptionName | undefined {
  const name = NEGATION + option.name;
  const exists =
    option.isLong &&
    !option.isNegated &&
    !isValueAlias(option.alias) &&
    acceptsNegation(option.field, scope) &&
    !scope.longs.has(name);
  return exists ? { ...option, name, isNegated: true } : undefined;
}

/** Every negation that a command accepts. */
export function negationsOf(scope: Scope): OptionName[] {
  return [...scope.longs.values()].flatMap((option) => negationOf(scope, option) ?? []);
}

/** Whether `false` from the environment or config turns a param off, as `--no-NAME` does. */
export function canBeTurnedOff(field: Field): boolean {
  return field.kind === 'param' && (declaresNegation(field) || (hasOptionalValue(field) && field.initial === false));
}

/** Whether a param holds the `false` of `--no-NAME` or the `true` of a use without a value, and no value of its type. */
export function isValuelessUse(field: Field, value: unknown): value is boolean {
  return field.kind === 'param' && typeof value === 'boolean' && (hasOptionalValue(field) || declaresNegation(field));
}
