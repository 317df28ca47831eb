import { toCustom } from './custom.js';
import { toDate } from './date.js';
import { InvalidValue } from './invalid-value.js';
import { toInteger, toNumber } from './number.js';
import type { Source } from './source.js';
import { toUrl } from './url.js';
import type { ResolvedType } from './value-type.js';

/** Converts text to a value of `type`, or returns an `InvalidValue`. `owner` names the field in a `SchemaError`. */
export function convert(type: ResolvedType, text: string, owner: string, source?: Source): unknown {
  switch (type) {
    case 'string':
      return text;
    case 'number':
      return toNumber(text.trim());
    case 'integer':
    case 'bigint':
      return toInteger(text.trim(), type);
    case 'boolean':
      return toBoolean(text.trim());
    case 'date':
      return toDate(text.trim());
    case 'url':
      return toUrl(text.trim());
    default:
      return toCustom(type, text, owner, source);
  }
}

function toBoolean(text: string): boolean | InvalidValue {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  if (/^(false|no|off|0)$/i.test(text)) return false;
  return new InvalidValue({ kind: 'format', type: 'boolean' });
}
