import type { Declaration } from '../../declarations/ledger.js';
import type { GroupOptions } from '../../declarations/options.js';
import { refuse } from '../../mistakes.js';
import { isShort, mainName } from '../../table/names.js';
import { isOption, pathOf, type Field, type Group, type Holder, type Table } from '../../table/table.js';
import { checkedOptions } from '../check-options.js';
import type { Declared } from '../collect.js';
import { checkedName } from '../declared-names.js';

/** Compiles a group. `tableOf` compiles its class, and its fields start at `offset` in the command's. */
export function compileGroup(
  { key, owner }: Declared,
  main: Declaration,
  instance: object,
  offset: number,
  tableOf: (instance: object) => Table,
): Group {
  const options = checkedOptions<GroupOptions>('group', main.options, owner);
  const held = (instance as Holder)[key];
  if (typeof held !== 'object' || !held || held === instance) refuse(owner, 'groupNotInstance', key);
  const table = tableOf(held);
  const stray = table.subcommands[0] ?? table.fields.find((field) => !isOption(field));
  if (stray) refuse(owner, 'strayInGroup', stray.owner);
  if (!table.revision) refuse(owner, 'emptyGroup', table.className);
  return { kind: 'group', key, owner, options, table, offset };
}

/** A group's field as the command sees it. */
export function joinedField(field: Field, { key, owner, options, offset }: Group): Field {
  let { names, markedAliases } = field;
  let prefix = checkedName(options.prefix ?? '', owner);
  if (prefix) {
    if (!'.:-_'.includes(prefix.slice(-1))) prefix += '-';
    // A field with no long name would otherwise be left with none.
    const main = mainName(names);
    names = names.filter((name) => !isShort(name) || (name && name === main)).map((name) => prefix + name);
    markedAliases = markedAliases
      ?.filter(({ name }) => !isShort(name))
      .map((alias) => ({ ...alias, name: prefix + alias.name }));
  }
  const { heading = options.heading, global = options.global } = field.options;
  return {
    ...field,
    groups: [key, ...field.groups],
    owner: `${owner}.${pathOf(field)}`,
    slot: offset + field.slot,
    names,
    markedAliases,
    prefix: prefix + field.prefix,
    options: { ...field.options, heading, global },
  };
}
