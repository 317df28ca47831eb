// Builds the context that a plugin's hooks are called with.
import type { CommandState, ParseState } from '../engine/parse-state.js';
import { throwSchemaError } from '../errors.js';
import { workingDirectory } from '../program/home.js';
import { environmentWithPlugins } from '../program/settings.js';
import { copyValue, defaultValue } from '../table/field-value.js';
import { fieldPath, holderOf, readField } from '../table/field.js';
import type { PluginContext, SourceContext } from './definition.js';

/** The context of an `args` hook. */
export function createContext(state: ParseState): PluginContext {
  return {
    env: environmentWithPlugins(state),
    // This throws if the directory has been deleted, which must not stop a hook that never asks for it.
    get cwd() {
      return workingDirectory(state.settings);
    },
  };
}

/** The context of an `env` or `config` hook. `owner` names the plugin in a `SchemaError`. */
export function createSourceContext(state: ParseState, owner: string): SourceContext {
  return Object.assign(createContext(state), {
    command: [...state.command.scope.path],
    get: (path: string) => valueSoFar(state, path, owner),
  });
}

function valueSoFar(state: ParseState, path: string, owner: string): unknown {
  const { scope, instance, values } = state.commands[0] as CommandState;
  const { fields, className } = scope.table;
  const field = fields.find((each) => fieldPath(each) === path);
  if (!field) {
    const known = fields.map(fieldPath).join(', ');
    throwSchemaError(
      owner,
      `get('${path}') names no field of ${className}; ${known ? `use one of ${known}` : 'declare one'}`,
    );
  }
  const isInvalid = state.issues?.some((issue) => issue.field === field);
  const given = isInvalid ? undefined : values[field.index];
  // A copy, so that a hook cannot change the list or map that the instance will get.
  return copyValue(field, given ?? defaultValue(field, readField(holderOf(instance, field), field.key)));
}
