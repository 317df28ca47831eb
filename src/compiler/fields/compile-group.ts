import type { Declaration } from '../../declarations/class-metadata.js';
import type { GroupOptions } from '../../declarations/options.js';
import { throwKnownSchemaError } from '../../schema-errors.js';
import { fieldPath, isOption, type FieldHolder, type OptionField } from '../../table/field.js';
import { isShortName, primaryName } from '../../table/names.js';
import type { Group, OptionTable } from '../../table/option-table.js';
import { checkOptions } from '../check-options.js';
import type { DeclaredField } from '../collect.js';
import { checkName } from '../declared-names.js';

/** Compiles a group. `tableOf` compiles its class, and its fields start at `offset` in the command's. */
export function compileGroup(
  { key, owner }: DeclaredField,
  main: Declaration,
  instance: object,
  offset: number,
  tableOf: (instance: object) => OptionTable,
): Group {
  const options = checkOptions<GroupOptions>('group', main.options, owner);
  const held = (instance as FieldHolder)[key];
  if (typeof held !== 'object' || !held || held === instance) throwKnownSchemaError(owner, 'groupNotInstance', key);
  const table = tableOf(held);
  const stray = table.subcommands[0] ?? table.fields.find((field) => !isOption(field));
  if (stray) throwKnownSchemaError(owner, 'strayInGroup', stray.owner);
  if (!table.revision) throwKnownSchemaError(owner, 'emptyGroup', table.className);
  return { kind: 'group', key, owner, options, table, offset };
}

/** A group's field as the command sees it. */
export function joinedField(field: OptionField, { key, owner, options, offset }: Group): OptionField {
  let { names, specialAliases } = field;
  let prefix = checkName(options.prefix ?? '', owner);
  if (prefix) {
    if (!'.:-_'.includes(prefix.slice(-1))) prefix += '-';
    // A field with no long name would otherwise be left with none.
    const main = primaryName(names);
    names = names.filter((name) => !isShortName(name) || (name && name === main)).map((name) => prefix + name);
    specialAliases = specialAliases
      ?.filter(({ name }) => !isShortName(name))
      .map((alias) => ({ ...alias, name: prefix + alias.name }));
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
