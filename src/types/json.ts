import { throwSchemaError } from '../errors.js';
import { isObject } from '../values/any-value.js';
import { toCustom } from '../values/custom.js';
import { InvalidValue, type ValueErrorDetails } from '../values/invalid-value.js';
import type { StandardSchema } from '../values/value-type.js';
import { withDefaultType, throwInvalid, type ReadyType } from './ready-type.js';

const MAX_DEPTH = 500;
const SYNTAX_TIP = `put keys and text in double quotes, and the whole in single ones: '{"name": "value"}'`;

/** Whether a JSON number changes its value when it is read as a `number`. */
function losesPrecision(digits: string): boolean {
  const number = Number(digits);
  if (!Number.isFinite(number)) return true;
  const isLarge = /^-?\d+$/.test(digits) && !Number.isSafeInteger(number);
  return isLarge && String(number) !== digits && BigInt(number) !== BigInt(digits);
}

/** Rejects valid JSON that would be misread, or that nests too deep for `format`. */
function checkTokens(text: string): void {
  let depth = 0;
  for (const [token] of text.replace(/\\./g, '').matchAll(/"[^"]*"|[[\]{}]|-?\d[\d.e+-]*/gi)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    else if (token[0] !== '"' && losesPrecision(token))
      throwInvalid('JSON whose numbers fit', 'a number in it is too large to keep its digits; put it in double quotes');
    if (depth > MAX_DEPTH) throwInvalid(`JSON that nests at most ${MAX_DEPTH} deep`);
  }
}

function parseJsonText(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser's own message quotes the text, which may hold a secret.
    throwInvalid('JSON', /,\s*[\]}]\s*$/.test(text) ? 'leave out the comma before the last bracket' : SYNTAX_TIP);
  }
  checkTokens(text);
  return value;
}

/** Like `JSON.stringify`, but keeps the sign of `-0`, and accepts the `bigint` that a config file can hold. */
function format(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  if (Object.is(value, -0)) return '-0';
  if (Array.isArray(value)) return `[${Array.from(value, format).join(',')}]`;
  if (!isObject(value) || typeof value.toJSON === 'function') return JSON.stringify(value) ?? 'null';
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return `{${entries.map(([key, each]) => `${JSON.stringify(key)}:${format(each)}`).join(',')}}`;
}

function createJson<Value = unknown>(schema?: StandardSchema<Value>): ReadyType<Value> {
  if (schema !== undefined && typeof schema?.['~standard']?.validate !== 'function')
    throwSchemaError('json', 'pass it a Standard Schema, such as one of zod, valibot or arktype, or nothing');
  const check = (given: unknown): Value => {
    const value = schema ? toCustom(schema, given, 'json') : given;
    if (value instanceof InvalidValue)
      throw new Error((value.cause as ValueErrorDetails).reason ?? 'its schema rejects it');
    return value as Value;
  };
  return {
    parse: (text) => check(parseJsonText(text)),
    fromConfig: check,
    format,
    placeholder: 'json',
    complete: 'none',
  };
}

/** JSON text, or a config value as it stands, checked by a Standard Schema if one is given. */
export const json = /* @__PURE__ */ withDefaultType(createJson, /* @__PURE__ */ createJson());
