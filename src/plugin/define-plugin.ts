// Adapts the public hooks of a plugin to the engine's internal ones.
import { checkKeys, type KeyChecks } from '../declarations/check-keys.js';
import type { Plugin } from '../declarations/options.js';
import type { ParseState, PluginHooks } from '../engine/parse-state.js';
import type { Layers } from '../engine/plugins.js';
import { EarlyExit, SchemaError, throwSchemaError, UsageError } from '../errors.js';
import { environmentWithPlugins } from '../program/settings.js';
import { PLUGIN_API_VERSION } from '../table/scope.js';
import { messageOf } from '../text/quote.js';
import { ignoreRejection, isPromise } from '../values/any-value.js';
import { createContext, createSourceContext } from './context.js';
import type { PluginDefinition } from './definition.js';
import { toArgList, toConfigLayers, toEnvLayers } from './results.js';

const HOOK_CHECK: KeyChecks[string] = ['a function', (value) => typeof value === 'function'];

/** Creates a plugin for `@Command({ plugins })` that changes the arguments, or supplies environment variables or config. */
export function definePlugin(definition: PluginDefinition): Plugin {
  checkKeys('definePlugin', definition, {
    name: ['a string', (value) => typeof value === 'string'],
    args: HOOK_CHECK,
    env: HOOK_CHECK,
    config: HOOK_CHECK,
  });
  if (!definition.name) throwSchemaError('definePlugin', "the plugin needs a name; add one, as in { name: 'vault' }");
  const hooks: PluginHooks = {
    pluginName: definition.name,
    apiVersion: PLUGIN_API_VERSION,
    args: definition.args && ((state) => callArgsHook(state, definition)),
    env: definition.env && ((state) => callSourceHook(state, definition, 'env', toEnvLayers)),
    config: definition.config && ((state) => callSourceHook(state, definition, 'config', toConfigLayers)),
  };
  return hooks;
}

const ownerOf = ({ name }: PluginDefinition): string => `plugin '${name}'`;

function callArgsHook(state: ParseState, definition: PluginDefinition): readonly string[] {
  let result: unknown;
  try {
    result = definition.args?.([...state.argv], createContext(state));
  } catch (error) {
    reportFailure(state, definition, error);
    // The parse goes on, so that `--help` still works and the secrets among the arguments are known.
    return state.argv;
  }
  return toArgList(result, ownerOf(definition));
}

function callSourceHook<Layer>(
  state: ParseState,
  definition: PluginDefinition,
  hook: 'env' | 'config',
  toLayers: (result: unknown, owner: string) => Layer[],
): Layers<Layer> {
  // After an unknown subcommand nothing else is reported, and `context.command` would be wrong.
  if (state.recovery.unknownSubcommandIndex !== undefined) return undefined;
  const owner = ownerOf(definition);
  let result: unknown;
  try {
    result = definition[hook]?.(createSourceContext(state, owner));
  } catch (error) {
    return reportFailure(state, definition, error);
  }
  if (!isPromise(result)) return toLayers(result, owner);
  if (state.asyncMode === 'throw') {
    ignoreRejection(result);
    throwSchemaError(owner, `${hook} returned a promise; use run() or parseIntoAsync(), or make it synchronous`);
  }
  return Promise.resolve(result).then(
    (resolved) => toLayers(resolved, owner),
    (error: unknown) => reportFailure(state, definition, error),
  );
}

/** Reports what a hook threw as a problem. A bug that is already a `SchemaError`, such as `get('typo')`, is rethrown. */
function reportFailure(state: ParseState, definition: PluginDefinition, error: unknown): undefined {
  if (error instanceof SchemaError || error instanceof EarlyExit) throw error;
  // The message of a `UsageError` is already formatted for printing, so its problems are used instead.
  const messages = error instanceof UsageError ? error.problems.map(messageOf) : [messageOf(error ?? '')];
  const env = environmentWithPlugins(state);
  for (const message of messages)
    state.report({ kind: 'plugin-error', message: message || `the ${ownerOf(definition)} failed`, env });
  return undefined;
}
