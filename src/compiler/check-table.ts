// Mistakes that only show when a class's fields are seen together.
import { refuse } from '../mistakes.js';
import { allNamesOf, isOption, type Field, type Subcommand, type Table } from '../table/table.js';
import { checkDeclaredRules } from './check-rules.js';

/** Throws the first mistake in a table. */
export function checkTable(table: Table): void {
  checkNames(table.fields.filter(isOption));
  checkNames(table.subcommands);
  if (table.positionals.length > 1 || table.rest) checkPositionals(table);
  if (table.hasRules) checkDeclaredRules(table);
  const { subcommandAt = 0, plugins } = table.options;
  if (!(Number.isInteger(subcommandAt) && subcommandAt >= 0 && subcommandAt <= table.capacity))
    refuse(table.className, 'badSubcommandAt');
  if (plugins?.some((plugin) => !plugin?.pluginName)) refuse(table.className, 'uncalledPlugin');
}

function checkNames(members: readonly (Field | Subcommand)[]): void {
  const owners = new Map<string, string>();
  for (const member of members) {
    const { owner } = member;
    for (const name of allNamesOf(member)) {
      if (owners.has(name)) refuse(owner, 'nameTaken', name, owners.get(name) as string);
      owners.set(name, owner);
    }
  }
}

function checkPositionals({ positionals, passthrough, rest }: Table): void {
  let list: Field | undefined;
  let optional: Field | undefined;
  for (const field of positionals) {
    const { owner, required } = field;
    if (list) {
      if (field.shape !== 'one') refuse(owner, 'secondList', list.owner);
      if (list === passthrough) refuse(owner, 'afterPassthrough', list.owner);
      if (!required) refuse(owner, 'optionalAfterList', list.owner);
    }
    if (required && optional) refuse(owner, 'requiredAfterOptional', optional.owner);
    if (field.shape !== 'one') list = field;
    else if (!required) optional = field;
  }
  if (passthrough && rest) refuse(passthrough.owner, 'passthroughWithRest', rest.owner);
}
