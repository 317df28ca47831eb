// @lazy-chunk values
import { InvalidValue } from './invalid-value.js';

/** Matches `C:\data` and `localhost:8080`, whose drive or host `URL` would take for a scheme, but not `tel:123`. */
const LACKS_SCHEME = /^([a-z]:(?!\/\/)|(?!(tel|sms|mms|fax|callto|facetime|sips?|geo|pmid):)[^:/]+:\d{1,5}($|[/?#]))/i;

/** Reads an absolute URL. */
export function toUrl(text: string): URL | InvalidValue {
  return URL.canParse(text) && !LACKS_SCHEME.test(text)
    ? new URL(text)
    : new InvalidValue({ kind: 'format', type: 'url' });
}
