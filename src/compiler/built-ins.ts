import type { ParamOptions, Plugin } from '../declarations/options.js';
import type { PluginParam } from '../table/scope.js';
import type { Field } from '../table/option-table.js';
import { createField } from './fields/create-field.js';

function builtIn(kind: Field['kind'], names: readonly string[], options: ParamOptions, exit: Field['builtIn']): Field {
  const field = createField(kind, exit as string, 'argclass', names, options);
  field.builtIn = exit;
  return field;
}

/** The built-in options of a command, in the order that help shows them. Help and the version need names to be there. */
export function builtInsOf(
  plugins: readonly (Plugin & { param?: PluginParam })[] = [],
  helpNames: readonly string[] | false,
  versionNames: readonly string[] | false,
): Field[] {
  const builtIns: Field[] = [];
  for (const { param } of plugins) {
    if (param) builtIns.push(builtIn('param', [param.name], param.options, 'completion'));
  }
  if (helpNames) builtIns.push(builtIn('flag', helpNames, { description: 'Show this help' }, 'help'));
  if (versionNames) builtIns.push(builtIn('flag', versionNames, { description: 'Show the version' }, 'version'));
  return builtIns;
}
