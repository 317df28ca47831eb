import type { Plugin } from '../declarations/options.js';
import type { FlagField, OptionField, ParamField } from '../table/field.js';
import type { PluginParam } from '../table/scope.js';
import { createFlag, createParam } from './fields/create-field.js';

function builtInFlag(builtIn: 'help' | 'version', names: readonly string[], description: string): FlagField {
  return { ...createFlag({ key: builtIn, owner: 'argclass', names, options: { description } }), builtIn };
}

function pluginParam({ name, options }: PluginParam): ParamField {
  return { ...createParam({ key: 'completion', owner: 'argclass', names: [name], options }), builtIn: 'completion' };
}

/** The built-in options of a command, in the order that help shows them. Help and the version need names to be there. */
export function builtInsOf(
  plugins: readonly (Plugin & { param?: PluginParam })[] = [],
  helpNames: readonly string[] | false,
  versionNames: readonly string[] | false,
): OptionField[] {
  const builtIns: OptionField[] = [];
  for (const { param } of plugins) {
    if (param) builtIns.push(pluginParam(param));
  }
  if (helpNames) builtIns.push(builtInFlag('help', helpNames, 'Show this help'));
  if (versionNames) builtIns.push(builtInFlag('version', versionNames, 'Show the version'));
  return builtIns;
}
