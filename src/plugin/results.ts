// Checks what a plugin's hooks return, and converts it to what the engine reads. `owner` names the plugin.
import type { Environment } from '../declarations/settings.js';
import type { ConfigLayer } from '../engine/issue.js';
import type { EnvLayer } from '../engine/plugins.js';
import { throwSchemaError } from '../errors.js';
import { ignoreRejection, isObject, isPromise } from '../values/any-value.js';

const isNothing = (value: unknown): value is null | undefined => value === undefined || value === null;

/** The arguments that an `args` hook returned. */
export function toArgList(result: unknown, owner: string): readonly string[] {
  if (isPromise(result)) {
    ignoreRejection(result);
    throwSchemaError(owner, 'args returned a promise; make it synchronous, since only env and config can wait');
  }
  const args: unknown[] | undefined = Array.isArray(result) ? [...result] : undefined;
  if (!args?.every((arg) => typeof arg === 'string'))
    throwSchemaError(owner, 'args must return a list of strings; to change nothing, return the list that it was given');
  return args;
}

/** The variables that an `env` hook returned. */
export function toEnvLayers(result: unknown, owner: string): EnvLayer[] {
  if (isNothing(result)) return [];
  if (!isObject(result)) throwSchemaError(owner, 'env must return an object of variables, or nothing');
  const entries = Object.entries(result).filter(([, value]) => !isNothing(value));
  for (const [name, value] of entries) {
    if (typeof value !== 'string')
      throwSchemaError(owner, `env gave ${name} a value that is not a string; convert it, or return it from config`);
  }
  return [{ variables: Object.fromEntries(entries) as Environment }];
}

/** The config objects that a `config` hook returned. */
export function toConfigLayers(result: unknown, owner: string): ConfigLayer[] {
  const entries: unknown[] = Array.isArray(result) ? result : [result];
  return entries.flatMap((entry) => {
    if (isNothing(entry)) return [];
    if (!isObject(entry) || !('config' in entry))
      throwSchemaError(owner, 'config must return { config, filepath? }, a list of those, or nothing');
    const { config, filepath } = entry;
    if (!isNothing(filepath) && typeof filepath !== 'string')
      throwSchemaError(owner, 'the filepath that config returns must be a string');
    // The engine reports config that is not an object, since it is the user who wrote that file.
    return isNothing(config) ? [] : { values: config, path: filepath || undefined };
  });
}
