import { optionKeys, type KeySet } from '../declarations/option-keys.js';
import { throwKnownSchemaError } from '../schema-errors.js';

const NO_OPTIONS = Object.freeze({});

function fits(given: unknown, allowed: string): boolean {
  const type = Array.isArray(given) ? 'list' : given === null || Number.isNaN(given) ? 'none' : typeof given;
  if (type === allowed) return true;
  const forms = allowed.split('|');
  return (
    forms.includes(type) || forms.includes(type === 'string' ? `'${given as string}'` : given === false ? 'false' : '')
  );
}

/** A decorator's argument as an options object, with each key known and each value of the right type. */
export function checkOptions<Options>(
  kind: string,
  given: unknown,
  owner: string,
  sets: readonly KeySet[] = optionKeys[kind as keyof typeof optionKeys],
): Options {
  if (given === undefined) return NO_OPTIONS as Options;
  if (typeof given === 'boolean' && (kind === 'param' || kind === 'positional')) return { required: given } as Options;
  if (!fits(given, 'object')) throwKnownSchemaError(owner, 'optionsNotObject', kind);
  for (const key of Object.keys(given as object)) {
    const option = (given as Record<string, unknown>)[key];
    if (option === undefined) continue;
    const takes =
      sets.find((set) => Object.hasOwn(set, key))?.[key] ??
      throwKnownSchemaError(owner, 'unknownOptionKey', kind, key, sets);
    if (!fits(option, takes)) throwKnownSchemaError(owner, 'wrongOptionType', key, takes);
  }
  return given as Options;
}
