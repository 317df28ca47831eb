import type { Declaration } from '../../declarations/class-metadata.js';
import type { GroupOptions } from '../../declarations/options.js';
import { throwKnownSchemaError } from '../../schema-errors.js';
import { fieldPath, isOption, type FieldHolder, type OptionField } from '../../table/field.js';
import { isShortName, primaryName } from '../../table/names/names.js';
import type { Group, OptionTable } from '../../table/option-table.js';
import { checkOptions } from '../check-options.js';
import type { DeclaredField } from '../collect.js';
import { checkName } from '../declared-names.js';
import { prefixSpecialAliases } from './special-aliases.js';

/** Compiles a group. `tableOf` compiles its class, and `offset` is the index of its first field in the command. */
export function compileGroup(
  { key, owner }: DeclaredField,
  declaration: Declaration,
  instance: object,
  offset: number,
  tableOf: (instance: object) => OptionTable,
): Group {
  const options = checkOptions<GroupOptions>('group', declaration.options, owner);
  const groupInstance = (instance as FieldHolder)[key];
  if (typeof groupInstance !== 'object' || !groupInstance || groupInstance === instance)
    throwKnownSchemaError(owner, 'groupNotInstance', key);
  const table = tableOf(groupInstance);
  const notAllowed = table.subcommands[0] ?? table.fields.find((field) => !isOption(field));
  if (notAllowed) throwKnownSchemaError(owner, 'notAllowedInGroup', notAllowed.owner);
  if (!table.revision) throwKnownSchemaError(owner, 'emptyGroup', table.className);
  return { kind: 'group', key, owner, options, table, offset };
}

/** A copy of a group's field as the command sees it, with the group's prefix, heading and `global`. */
export function fieldInGroup(field: OptionField, { key, owner, options, offset }: Group): OptionField {
  let { names, specialAliases } = field;
  let prefix = checkName(options.prefix ?? '', owner);
  if (prefix) {
    if (!'.:-_'.includes(prefix.slice(-1))) prefix += '-';
    // Short names are dropped, unless the field has no other name.
    const primary = primaryName(names);
    names = names.filter((name) => !isShortName(name) || (name && name === primary)).map((name) => prefix + name);
    specialAliases &&= prefixSpecialAliases(field, prefix);
  }
  const { heading = options.heading, global = options.global } = field.options;
  return {
    ...field,
    groupPath: [key, ...field.groupPath],
    owner: `${owner}.${fieldPath(field)}`,
    index: offset + field.index,
    names,
    specialAliases,
    groupPrefix: prefix + field.groupPrefix,
    options: { ...field.options, heading, global },
  };
}
