// A value alias is a name of a param that takes no value and gives a fixed one: `--best` for `--level 9`.
// A choice flag, `@Flag({ choices })`, compiles to a param that has only such names: `--json`, `--csv`.
import type { Field, SpecialAlias } from './field.js';
import { specialAliasesOf } from './option-table.js';

/** Whether an alias gives a value. */
export function isValueAlias(alias: SpecialAlias | undefined): alias is SpecialAlias & { value: NonNullable<unknown> } {
  return alias?.value !== undefined;
}

/** Whether a field has value aliases and no name of its own, as a flag with `choices` does. */
export function isChoiceFlag(field: Field): boolean {
  return !field.names.length && specialAliasesOf(field).length > 0;
}
