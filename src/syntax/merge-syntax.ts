// @lazy-chunk extras
import { throwSchemaError } from '../errors.js';
import { requiredSyntax, syntaxChoices } from './syntax-choices.js';
import { defaultSyntax, type Syntax } from './syntax.js';

const isNonEmptyString = (value: unknown): boolean => typeof value === 'string' && value !== '';

/** Describes what a key accepts, or returns `false` if `value` is valid. */
function expectationOf(key: keyof Syntax, value: unknown): string | false {
  const choices: readonly unknown[] | undefined = syntaxChoices[key];
  if (choices) return !choices.includes(value) && `one of ${JSON.stringify(choices)}`;
  if (typeof defaultSyntax[key] === 'boolean') return typeof value !== 'boolean' && 'true or false';
  if (key === 'separator') return !isNonEmptyString(value) && 'a non-empty string';
  const all: unknown[] = key === 'longPrefix' && Array.isArray(value) && value.length ? value : [value];
  return value !== false && !all.every(isNonEmptyString) && 'a non-empty string or false';
}

/** Overrides `base` with `changes`, key by key. An unknown key or invalid value is a `SchemaError` about `owner`. */
export function mergeSyntax(
  base: Readonly<Syntax>,
  changes: Partial<Syntax> | undefined,
  owner: string,
): Readonly<Syntax> {
  const fail = (text: string): never => throwSchemaError(owner, text);
  if (changes === undefined) return base;
  if (typeof changes !== 'object' || !changes) fail('syntax must be an object, such as dialects.gnu');
  // A complete syntax, such as a dialect, inherits nothing from `base`, not even the optional keys.
  const isComplete = Object.keys(requiredSyntax()).every((key) => changes[key as keyof Syntax] !== undefined);
  const merged = { ...(isComplete ? defaultSyntax : base) };
  for (const [key, value] of Object.entries(changes)) {
    if (!Object.hasOwn(base, key)) fail(`syntax has no key '${key}'; use one of ${Object.keys(base).join(', ')}`);
    if (value === undefined) continue;
    const expected = expectationOf(key as keyof Syntax, value);
    if (expected) fail(`syntax.${key} must be ${expected}`);
    Object.assign(merged, { [key]: value });
  }
  return merged;
}
