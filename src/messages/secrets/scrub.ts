// Removes secrets from text that the program wrote, such as a validator's reason or the message of an error.
import type { ParseState } from '../../engine/parse-state.js';
import { holderOf, isSecret, readField, type Field } from '../../table/field.js';
import { formatValue } from '../../table/format-value.js';
import { escapeLines, shorten } from '../../text/quote.js';
import { isMap, tagOf } from '../../values/any-value.js';
import { attempt, maskerFor } from './mask.js';

const MAX_REASON_LENGTH = 1000;

/** Past this many objects inside one value, `textsIn` stops. A secret may be a client that holds the whole program. */
const MAX_OBJECTS = 10_000;

/** Every text inside a value: the elements of a list, the values of a map or object, the parts of a URL. */
function textsIn(value: unknown, withKeys: boolean, maxObjects = MAX_OBJECTS): string[] {
  const texts: string[] = [];
  const seen = new Set<object>();
  // The list grows while it is read. Recursion would overflow the stack on deeply nested config.
  const parts = [value];
  for (const part of parts) {
    if (typeof part === 'string' || typeof part === 'number' || typeof part === 'bigint') texts.push(String(part));
    if (typeof part !== 'object' || !part || seen.has(part) || seen.size >= maxObjects) continue;
    seen.add(part);
    for (const inner of partsOf(part, withKeys)) parts.push(inner);
  }
  return texts;
}

function partsOf(value: object, withKeys: boolean): unknown[] {
  if (ArrayBuffer.isView(value)) return [String(value)];
  if (tagOf(value) === 'URL') return [String(value), (value as URL).password, ...(value as URL).searchParams.values()];
  if (Array.isArray(value) || tagOf(value) === 'Set') return [...(value as Iterable<unknown>)];
  const entries = isMap(value) ? [...value] : Object.entries(value);
  return withKeys ? entries.flat() : entries.map(([, inner]) => inner);
}

/** The texts that a secret field's value contains, or would be shown as. */
function textsOfSecret(field: Field, value: unknown): string[] {
  const formatted = attempt(() => formatValue(field, value), []);
  return [...textsIn(value, false), ...formatted.filter((text) => !/^(true|false|\[object \w+\])$/.test(text))];
}

/** The texts in a secret that was rejected. Its keys count too, since it is not known to have the expected ones. */
function textsOfRejected(given: unknown): string[] {
  if (typeof given !== 'string') return textsIn(given, true, Infinity);
  const json = /^\s*[[{"]/.test(given) ? attempt<unknown>(() => JSON.parse(given), undefined) : undefined;
  return [given, given.trim(), ...textsIn(json, true, Infinity)];
}

function secretsOf({ commands, secretOffsets, args, issues = [] }: ParseState): string[] {
  const seenByPlugins = issues.flatMap((issue) => (issue.kind === 'plugin-error' ? [issue.env] : []));
  const typed = Array.from(secretOffsets ?? [], ([index, offset]) => args[index]?.slice(offset) ?? '');
  const stored = commands.flatMap(({ scope, values, instance }) =>
    scope.table.fields
      .filter(isSecret)
      .flatMap((field) => [
        ...textsOfSecret(field, values[field.index]),
        ...textsOfSecret(field, readField(holderOf(instance, field), field.key)),
        ...seenByPlugins.map((env) => env[scope.envNames?.[field.index] ?? ''] ?? ''),
      ]),
  );
  return [...new Set([...typed, ...stored])].filter(Boolean);
}

/** Returns a function that masks the secrets of a parse in any text. */
export function secretMaskerOf(state: ParseState): (text: string) => string {
  return maskerFor(secretsOf(state));
}

/** Returns a function that makes a validator's reason safe to print. `rejected` is the secret input that it is about. */
export function reasonScrubber(state: ParseState): (reason: string, rejected: readonly unknown[]) => string {
  let maskSecrets: ((text: string) => string) | undefined;
  return (reason, rejected) => {
    maskSecrets ??= secretMaskerOf(state);
    const maskRejected = maskerFor(rejected.flatMap(textsOfRejected).filter(Boolean));
    // Masking comes before shortening, so that the cut leaves no piece of a secret that is too short to recognize.
    const masked = maskSecrets(maskRejected(reason.slice(0, MAX_REASON_LENGTH * 2)));
    return escapeLines(shorten(masked, MAX_REASON_LENGTH));
  };
}
