// Groups a field's value aliases by the value that they give, for help and messages.
import { isEqual } from '../values/equal.js';
import { isSecret, type Field, type SpecialAlias } from './field.js';
import { primaryName } from './names/names.js';
import { specialAliasesOf } from './option-table.js';
import { isValueAlias } from './value-aliases.js';

/** The aliases of a field that give the same value: `-j` and `--json`. */
export interface AliasGroup {
  value: unknown;
  names: string[];
  /** The name for messages: the first long one that is not hidden. It is `undefined` if all are hidden. */
  primaryName: string | undefined;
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
