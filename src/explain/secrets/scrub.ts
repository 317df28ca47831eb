import type { Walk } from '../../engine/walk.js';
import { holderOf } from '../../table/table.js';
import { textsOfValue } from '../../table/value-texts.js';
import { escapeLines, MASK, shorten } from '../../text/quote.js';

const LONGEST_REASON = 1000;
/** A reason that shares this many characters in a row with a secret is taken to quote it. */
const TELLING_RUN = 4;
/** Past this many searches for a secret, reasons are left out: many of each would take quadratic time. */
const MOST_SEARCHES = 1e6;

/** Returns the function that makes a validator's words safe to print, given the secret that it refused, if any. */
export function scrubber({ levels }: Walk): (reason: string, refused?: string) => string {
  const secrets = levels.flatMap(({ scope, values, instance }) =>
    scope.table.fields
      .filter((field) => field.secret)
      .flatMap((field) => textsOfValue(field, values[field.slot] ?? holderOf(instance, field)[field.key])),
  );
  let searches = 0;
  return (reason, refused) => {
    if (!refused && (searches += secrets.length) > MOST_SEARCHES) return '';
    let text = reason;
    for (const secret of refused ? [refused, refused.trim()] : secrets)
      if (secret) text = text.replaceAll(secret, MASK);
    text = shorten(text, LONGEST_REASON);
    const secret = refused?.toLowerCase();
    for (let at = TELLING_RUN; secret && at <= text.length; at++) {
      if (secret.includes(text.slice(at - TELLING_RUN, at).toLowerCase())) return '';
    }
    return escapeLines(text);
  };
}
