import type { Plugin } from '../declarations/options.js';
import { throwKnownSchemaError } from '../schema-errors.js';
import type { FlagField, OptionField, ParamField } from '../table/field.js';
import { PLUGIN_API_VERSION, type PluginParam } from '../table/scope.js';
import { createFlag, createParam } from './fields/create-field.js';

function builtInFlag(builtIn: 'help' | 'version', names: readonly string[], description: string): FlagField {
  const flag = createFlag({ key: builtIn, owner: 'argclass', names, options: { description } });
  flag.builtIn = builtIn;
  return flag;
}

type PluginWithParam = Plugin & { param?: PluginParam };

function paramsOfPlugin(plugin: PluginWithParam): ParamField[] {
  checkPluginVersion(plugin);
  if (!plugin.param) return [];
  const { name, options } = plugin.param;
  return [{ ...createParam({ key: 'completion', owner: 'argclass', names: [name], options }), builtIn: 'completion' }];
}

/** A plugin's hooks work on the engine's internals, which differ between versions. One without hooks is harmless. */
function checkPluginVersion(plugin: Plugin & { apiVersion?: number }): void {
  if (plugin.apiVersion !== PLUGIN_API_VERSION && Object.values(plugin).some((hook) => typeof hook === 'function'))
    throwKnownSchemaError(`plugin '${plugin.pluginName}'`, 'incompatiblePlugin');
}

/** The built-in options of a command, in the order that help shows them. Pass `false` for no help or version. */
export function builtInsOf(
  plugins: readonly PluginWithParam[] | undefined,
  helpNames: readonly string[] | false,
  versionNames: readonly string[] | false,
): OptionField[] {
  const builtIns: OptionField[] = plugins?.flatMap(paramsOfPlugin) ?? [];
  if (helpNames) builtIns.push(builtInFlag('help', helpNames, 'Show this help'));
  if (versionNames) builtIns.push(builtInFlag('version', versionNames, 'Show the version'));
  return builtIns;
}
