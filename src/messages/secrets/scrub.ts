// Takes secrets out of text that the program wrote: a validator's reason, or the message of an error.
import type { ParseState } from '../../engine/parse-state.js';
import { holderOf, isSecret, readField } from '../../table/field.js';
import { formatValue } from '../../table/format-value.js';
import { escapeLines, shorten } from '../../text/quote.js';
import { isMap, tagOf } from '../../values/any-value.js';
import { attempt, maskerFor } from './mask.js';

const LONGEST_REASON = 1000;

/** Every text inside a value: the elements of a list, the values of a map or object, the parts of a URL. */
function textsIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return [String(value)];
  if (typeof value !== 'object' || !value || seen.has(value) || seen.add(value).size > 10_000) return [];
  if (ArrayBuffer.isView(value)) return [String(value)];
  if (tagOf(value) === 'URL') return [String(value), (value as URL).password, ...(value as URL).searchParams.values()];
  const parts = isMap(value) || tagOf(value) === 'Set' ? [...(value as Set<unknown>).values()] : Object.values(value);
  return parts.flatMap((part) => textsIn(part, seen));
}

function secretsOf({ commands, secretOffsets, args }: ParseState): string[] {
  const typed = Array.from(secretOffsets ?? [], ([index, offset]) => args[index]?.slice(offset) ?? '');
  const held = commands.flatMap(({ scope, values, instance }) =>
    scope.table.fields
      .filter((field) => isSecret(field))
      .flatMap((field) =>
        [values[field.index], readField(holderOf(instance, field), field.key)].flatMap((value) => [
          ...textsIn(value),
          ...attempt(() => formatValue(field, value).filter((text) => !/^(true|false|\[object \w+\])$/.test(text)), []),
        ]),
      ),
  );
  return [...new Set([...typed, ...held])].filter(Boolean);
}

/** Returns the function that masks a walk's secrets in any text. */
export function secretMaskerOf(state: ParseState): (text: string) => string {
  return maskerFor(secretsOf(state));
}

/** Returns the function that makes a validator's words safe to print, given the secret that it refused, if any. */
export function scrubber(state: ParseState): (reason: string, refused?: string) => string {
  let mask: ((text: string) => string) | undefined;
  return (reason, refused) => {
    // Masked before it is cut, so that the cut leaves no stub of a secret.
    const text = reason.slice(0, LONGEST_REASON * 2);
    const masked = (mask ??= secretMaskerOf(state))(refused ? maskerFor([refused, refused.trim()])(text) : text);
    return escapeLines(shorten(masked, LONGEST_REASON));
  };
}
