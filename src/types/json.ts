import { throwSchemaError } from '../errors.js';
import { isObject } from '../values/any-value.js';
import { toCustom } from '../values/custom.js';
import { InvalidValue, type ValueErrorDetails } from '../values/invalid-value.js';
import type { StandardSchema } from '../values/value-type.js';
import { alsoUncalled, refuse, type ReadyType } from './ready-type.js';

const DEEPEST = 500;
const HOW = `put keys and text in double quotes, and the whole in single ones: '{"name": "value"}'`;

/** Whether the number that JSON's digits become is another one. */
function isAltered(digits: string): boolean {
  const number = Number(digits);
  if (!Number.isFinite(number)) return true;
  const isLarge = /^-?\d+$/.test(digits) && !Number.isSafeInteger(number);
  return isLarge && String(number) !== digits && BigInt(number) !== BigInt(digits);
}

/** Refuses valid JSON that would be misread, or too deep to write again. */
function checkTokens(text: string): void {
  let depth = 0;
  for (const [token] of text.replace(/\\./g, '').matchAll(/"[^"]*"|[[\]{}]|-?\d[\d.e+-]*/gi)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    else if (token[0] !== '"' && isAltered(token))
      refuse('JSON whose numbers fit', 'a number in it is too large to keep its digits; put it in double quotes');
    if (depth > DEEPEST) refuse(`JSON that nests at most ${DEEPEST} deep`);
  }
}

function read(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser's own message quotes the text, which may hold a secret.
    refuse('JSON', /,\s*[\]}]\s*$/.test(text) ? 'leave out the comma before the last bracket' : HOW);
  }
  checkTokens(text);
  return value;
}

/** As `JSON.stringify`, which drops the sign of `-0` and throws on the `bigint` that a config file can hold. */
function format(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  if (Object.is(value, -0)) return '-0';
  if (Array.isArray(value)) return `[${Array.from(value, format).join(',')}]`;
  if (!isObject(value) || typeof value.toJSON === 'function') return JSON.stringify(value) ?? 'null';
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return `{${entries.map(([key, each]) => `${JSON.stringify(key)}:${format(each)}`).join(',')}}`;
}

function make<Value = unknown>(schema?: StandardSchema<Value>): ReadyType<Value> {
  if (schema !== undefined && typeof schema?.['~standard']?.validate !== 'function')
    throwSchemaError('json', 'pass it a Standard Schema, such as one of zod, valibot or arktype, or nothing');
  const check = (given: unknown): Value => {
    const value = schema ? toCustom(schema, given, 'json') : given;
    if (value instanceof InvalidValue)
      throw new Error((value.cause as ValueErrorDetails).reason ?? 'its schema refuses it');
    return value as Value;
  };
  return { parse: (text) => check(read(text)), fromConfig: check, format, placeholder: 'json', complete: 'none' };
}

/** JSON text, or a config value as it stands, checked by a Standard Schema if one is given. */
export const json = /* @__PURE__ */ alsoUncalled(make, /* @__PURE__ */ make());
