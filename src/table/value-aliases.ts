// A value alias is a name of a param that takes no value and gives a fixed one: `--best` for `--level 9`.
// A choice flag, `@Flag({ choices })`, compiles to a param that has only such names: `--json`, `--csv`.
import { isEqual } from '../values/equal.js';
import { isReusable } from '../values/value-type.js';
import { isSecret, valueFormatOf, type Field, type SpecialAlias } from './field.js';
import { primaryName } from './names.js';
import { specialAliasesOf } from './option-table.js';

/** The aliases of a field that give the same value: `-j` and `--json`. */
export interface AliasGroup {
  value: unknown;
  names: string[];
  /** The name for messages: the first long one that is not hidden. It is `undefined` if all are hidden. */
  primaryName: string | undefined;
}

/** Whether an alias gives a value. */
export function isValueAlias(alias: SpecialAlias | undefined): alias is SpecialAlias & { value: NonNullable<unknown> } {
  return alias?.value !== undefined;
}

/** Whether a field has value aliases and no name of its own, as a flag with `choices` does. */
export function isChoiceFlag(field: Field): boolean {
  return !field.names.length && specialAliasesOf(field).length > 0;
}

/** Whether an alias's value is converted each time it is used. A path depends on the user's files and directories. */
export function convertsAliasOnUse(field: Field): boolean {
  const { type } = field;
  const isPath = isReusable(type) && (type.complete === 'file' || type.complete === 'directory');
  return valueFormatOf(field).tupleFields?.some(convertsAliasOnUse) ?? isPath;
}

/** A field's value aliases, grouped by value. Those of a secret stay apart, so as not to reveal which are equal. */
export function aliasGroupsOf(field: Field): AliasGroup[] {
  const groups: [SpecialAlias, ...SpecialAlias[]][] = [];
  for (const alias of specialAliasesOf(field).filter(isValueAlias)) {
    const group = !isSecret(field) && groups.find(([first]) => isEqual(first.value, alias.value));
    if (group) group.push(alias);
    else groups.push([alias]);
  }
  return groups.map((aliases) => ({
    value: aliases[0].value,
    names: aliases.map(({ name }) => name),
    primaryName: primaryName(aliases.filter(({ hidden }) => !hidden).map(({ name }) => name)),
  }));
}

/** The group that a name belongs to, if it is a value alias of the field. */
export function aliasGroupNamed(field: Field, name: string): AliasGroup | undefined {
  return aliasGroupsOf(field).find(({ names }) => names.includes(name));
}

/** The aliases that give a value, if there are any. */
export function aliasGroupFor(field: Field, value: unknown): AliasGroup | undefined {
  return aliasGroupsOf(field).find((group) => isEqual(group.value, value));
}
