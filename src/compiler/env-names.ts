import { throwKnownSchemaError } from '../schema-errors.js';
import { isOption, type Field } from '../table/field.js';
import { kebabCase, primaryName } from '../table/names.js';
import type { OptionTable } from '../table/option-table.js';
import type { Scope } from '../table/scope.js';

function variableOf(field: Field, envPrefix: string | undefined): string | undefined {
  const { env } = field.options;
  if (env !== undefined || envPrefix === undefined || !isOption(field)) return env || undefined;
  const name = primaryName(field.names) || field.groupPrefix + kebabCase(field.key);
  return (envPrefix ? `${envPrefix}_${name}` : name).toUpperCase().replace(/[^A-Z\d\x80-\uffff]+/g, '_');
}

/** The variable of each slot of a table, or `undefined` if no field has one. */
export function envNamesOf(
  table: OptionTable,
  envPrefix: string | undefined,
  parent: Scope | undefined,
  shared: Scope['sharedGlobals'],
): Scope['envNames'] {
  const variables = table.fields.map((field) => variableOf(field, envPrefix));
  if (!variables.some(Boolean)) return undefined;
  const readers = new Map<string, Field>();
  for (let above = parent; above; above = above.parent) {
    const { fields } = above.table;
    above.envNames?.forEach((name, index) => name && readers.set(name, fields[index] as Field));
  }
  for (const field of table.fields) {
    const name = variables[field.index];
    if (!name) continue;
    const other = readers.get(name);
    // The command above reads it for both.
    if (other && shared?.has(field) && other.origin === field.origin) variables[field.index] = undefined;
    // Two fields may name one variable on purpose, but never get it by accident.
    else if (other && other !== field && !(other.options.env && field.options.env))
      throwKnownSchemaError(field.owner, 'duplicateEnvName', name, other.owner);
    readers.set(name, field);
  }
  return variables;
}
