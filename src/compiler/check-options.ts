import { optionKeys, type KeySet } from '../declarations/option-keys.js';
import { throwKnownSchemaError } from '../schema-errors.js';

const NO_OPTIONS = Object.freeze({});

/** The options in table/literals.ts. Nobody writes them by hand, so they are never suggested for a typo. */
const TYPE_OPTION_KEYS = ['literals', 'elements'];

function typeNameOf(value: unknown): string {
  if (Array.isArray(value)) return 'list';
  return value === null || Number.isNaN(value) ? 'none' : typeof value;
}

/** Whether a value has one of the allowed types, which are written as in `optionKeys`: `'string|false'`. */
function hasAllowedType(value: unknown, allowed: string): boolean {
  const types = allowed.split('|');
  if (types.includes(typeNameOf(value))) return true;
  return typeof value === 'string' ? types.includes(`'${value}'`) : value === false && types.includes('false');
}

/** Returns a decorator's argument as an options object. It throws for an unknown key or a value of the wrong type. */
export function checkOptions<Options>(
  kind: string,
  given: unknown,
  owner: string,
  sets: readonly KeySet[] = optionKeys[kind as keyof typeof optionKeys],
): Options {
  if (given === undefined) return NO_OPTIONS as Options;
  if (typeof given === 'boolean' && (kind === 'param' || kind === 'positional')) return { required: given } as Options;
  if (!hasAllowedType(given, 'object')) throwKnownSchemaError(owner, 'optionsNotObject', kind);
  for (const key of Object.keys(given as object)) {
    const option = (given as Record<string, unknown>)[key];
    if (option === undefined) continue;
    if (TYPE_OPTION_KEYS.includes(key) && Array.isArray(option) && (kind === 'param' || kind === 'positional'))
      continue;
    const allowed =
      sets.find((set) => Object.hasOwn(set, key))?.[key] ??
      throwKnownSchemaError(owner, 'unknownOptionKey', kind, key, sets);
    if (!hasAllowedType(option, allowed)) throwKnownSchemaError(owner, 'wrongOptionType', key, allowed);
  }
  return given as Options;
}
