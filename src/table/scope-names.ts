// Lists of the names that a scope accepts.
import { negationOf } from './lookup.js';
import { isShort } from './names.js';
import type { OptionName, Scope } from './scope.js';
import type { Field } from './table.js';

/** Every negation that a scope accepts. */
export function negationsOf(scope: Scope): OptionName[] {
  return [...scope.longs.values()].flatMap((option) => negationOf(scope, option) ?? []);
}

/** The names that select `field` in a scope, in the order declared: a subcommand may have taken some. */
export function namesInScope(scope: Scope, field: Field): OptionName[] {
  return field.names.flatMap((name) => {
    const option = (isShort(name) ? scope.shorts : scope.longs).get(name);
    return option?.field === field ? option : [];
  });
}
