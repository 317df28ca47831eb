import { refuse } from '../mistakes.js';
import { kebabCase, mainName } from '../table/names.js';
import type { Scope } from '../table/scope.js';
import { isOption, type Field, type Table } from '../table/table.js';

function variableOf(field: Field, envPrefix: string | undefined): string | undefined {
  const { env } = field.options;
  if (env !== undefined || envPrefix === undefined || !isOption(field)) return env || undefined;
  const name = mainName(field.names) || field.prefix + kebabCase(field.key);
  return (envPrefix ? `${envPrefix}_${name}` : name).toUpperCase().replace(/[^A-Z\d\x80-\uffff]+/g, '_');
}

/** The variable of each slot of a table, or `undefined` if no field has one. */
export function variablesOf(
  table: Table,
  envPrefix: string | undefined,
  parent: Scope | undefined,
  shared: Scope['shared'],
): Scope['variables'] {
  const variables = table.fields.map((field) => variableOf(field, envPrefix));
  if (!variables.some(Boolean)) return undefined;
  const readers = new Map<string, Field>();
  for (let above = parent; above; above = above.parent) {
    const { fields } = above.table;
    above.variables?.forEach((name, slot) => name && readers.set(name, fields[slot] as Field));
  }
  for (const field of table.fields) {
    const name = variables[field.slot];
    if (!name) continue;
    const other = readers.get(name);
    // The command above reads it for both.
    if (other && shared?.has(field) && other.origin === field.origin) variables[field.slot] = undefined;
    // Two fields may name one variable on purpose, but never get it by accident.
    else if (other && other !== field && !(other.options.env && field.options.env))
      refuse(field.owner, 'variableTaken', name, other.owner);
    readers.set(name, field);
  }
  return variables;
}
