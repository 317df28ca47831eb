// Works out which environment variable each field reads.
import { throwKnownSchemaError } from '../schema-errors.js';
import { isOption, type Field } from '../table/field.js';
import { kebabCase, primaryName } from '../table/names/names.js';
import type { OptionTable } from '../table/option-table.js';
import type { Scope } from '../table/scope.js';

function envNameOf(field: Field, envPrefix: string | undefined): string | undefined {
  const { env } = field.options;
  if (env !== undefined || envPrefix === undefined || !isOption(field)) return env || undefined;
  const name = primaryName(field.names) || field.groupPrefix + kebabCase(field.key);
  return (envPrefix ? `${envPrefix}_${name}` : name).toUpperCase().replace(/[^A-Z\d\x80-\uffff]+/g, '_');
}

/** The environment variable of each field, by its index, or `undefined` if no field has one. */
function envNamesOf({ table, envPrefix, parent, sharedGlobals }: Scope): Scope['envNames'] {
  const envNames = table.fields.map((field) => envNameOf(field, envPrefix));
  if (!envNames.some(Boolean)) return undefined;
  const fieldsByEnvName = new Map<string, Field>();
  for (let ancestor = parent; ancestor; ancestor = ancestor.parent) {
    const { fields } = ancestor.table;
    ancestor.envNames?.forEach((name, index) => name && fieldsByEnvName.set(name, fields[index] as Field));
  }
  for (const field of table.fields) {
    const name = envNames[field.index];
    if (!name) continue;
    const other = fieldsByEnvName.get(name);
    // For a shared global option, the parent command reads the variable for both fields.
    if (other && sharedGlobals?.has(field) && other.origin === field.origin) envNames[field.index] = undefined;
    // Two fields may share a variable if both name it, but not by accident through `envPrefix`.
    else if (other && other !== field && !(other.options.env && field.options.env))
      throwKnownSchemaError(field.owner, 'duplicateEnvName', name, other.owner);
    fieldsByEnvName.set(name, field);
  }
  return envNames;
}

/** Whether a command's fields may have environment variables. */
export function mayHaveEnvNames(table: OptionTable, parent: Scope | undefined): boolean {
  return table.hasEnvNames || (table.options.envPrefix ?? parent?.envPrefix) !== undefined;
}

/** Sets a scope's `envPrefix` and `envNames`. */
export function addEnvNames(scope: Scope): void {
  const { table, parent, path } = scope;
  // Below the prefix `NOTES`, the subcommand `add` has `NOTES_ADD`.
  const inherited = parent?.envPrefix === undefined ? undefined : `${parent.envPrefix}_${path.at(-1)}`;
  scope.envPrefix = table.options.envPrefix ?? inherited;
  scope.envNames = envNamesOf(scope);
}
