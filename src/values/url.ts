// @lazy-chunk values
import { InvalidValue } from './invalid-value.js';

/** `C:\data` and `localhost:8080`, in which `URL` takes the drive or host for a scheme. A few schemes do start with digits. */
const LACKS_SCHEME = /^([a-z]:(?!\/\/)|(?!(tel|sms|mms|fax|callto|facetime|sips?|geo|pmid):)[^:/]+:\d{1,5}($|[/?#]))/i;

/** Reads an absolute URL. */
export function toUrl(text: string): URL | InvalidValue {
  return URL.canParse(text) && !LACKS_SCHEME.test(text)
    ? new URL(text)
    : new InvalidValue({ kind: 'spelling', type: 'url' });
}
