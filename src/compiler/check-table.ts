// Finds the schema errors that involve several fields of a class, such as two options with the same name.
import { throwKnownSchemaError } from '../schema-errors.js';
import { isOption, type Field } from '../table/field.js';
import { allNamesOf, type OptionTable, type Subcommand } from '../table/option-table.js';
import { checkDeclaredRules } from './check-rules.js';

/** Throws a `SchemaError` for the first problem in a table. */
export function checkTable(table: OptionTable): void {
  checkNames(table.fields.filter(isOption));
  checkNames(table.subcommands);
  if (table.positionals.length > 1 || table.restField) checkPositionals(table);
  if (table.hasRules) checkDeclaredRules(table);
  const { subcommandAt = 0, plugins } = table.options;
  if (!(Number.isInteger(subcommandAt) && subcommandAt >= 0 && subcommandAt <= table.maxPositionals))
    throwKnownSchemaError(table.className, 'invalidSubcommandAt');
  if (plugins?.some((plugin) => !plugin?.pluginName)) throwKnownSchemaError(table.className, 'uncalledPlugin');
}

function checkNames(members: readonly (Field | Subcommand)[]): void {
  const owners = new Map<string, string>();
  for (const member of members) {
    const { owner } = member;
    for (const name of allNamesOf(member)) {
      if (owners.has(name)) throwKnownSchemaError(owner, 'duplicateName', name, owners.get(name) as string);
      owners.set(name, owner);
    }
  }
}

function checkPositionals({ positionals, passthroughField, restField }: OptionTable): void {
  let list: Field | undefined;
  let optional: Field | undefined;
  for (const field of positionals) {
    const { owner, required } = field;
    if (list) {
      if (field.shape !== 'single') throwKnownSchemaError(owner, 'twoListPositionals', list.owner);
      if (list === passthroughField) throwKnownSchemaError(owner, 'afterPassthrough', list.owner);
      if (!required) throwKnownSchemaError(owner, 'optionalAfterList', list.owner);
    }
    if (required && optional) throwKnownSchemaError(owner, 'requiredAfterOptional', optional.owner);
    if (field.shape !== 'single') list = field;
    else if (!required) optional = field;
  }
  if (passthroughField && restField)
    throwKnownSchemaError(passthroughField.owner, 'passthroughWithRest', restField.owner);
}
