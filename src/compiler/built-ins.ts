import type { ParamOptions, Plugin } from '../declarations/options.js';
import type { PluginParam } from '../table/scope.js';
import type { Field } from '../table/table.js';
import { plainField } from './compile-field.js';

function builtIn(kind: Field['kind'], names: string[], options: ParamOptions, exit: Field['exit']): Field {
  const field = plainField(kind, exit as string, 'argclass', names, options);
  field.exit = exit;
  return field;
}

/** The built-in options of a command, in the order that help shows them. */
export function builtInsOf(
  plugins: readonly (Plugin & { param?: PluginParam })[] = [],
  hasHelp: boolean,
  hasVersion: boolean,
): Field[] {
  const builtIns: Field[] = [];
  for (const { param } of plugins) {
    if (param) builtIns.push(builtIn('param', [param.name], param.options, 'completion'));
  }
  if (hasHelp) builtIns.push(builtIn('flag', ['help', 'h'], { description: 'Show this help' }, 'help'));
  if (hasVersion) builtIns.push(builtIn('flag', ['version', 'V'], { description: 'Show the version' }, 'version'));
  return builtIns;
}
