// Small checks on JSON, each of which knows where in the spec it stands, and how a JSON Schema says it.
import { didYouMean, closestMatches } from '../../text/closest-matches.js';
import { joinList, quote } from '../../text/quote.js';
import { isObject } from '../../values/any-value.js';
import { fault, pathText, type Path } from './fault.js';

/** Puts a form among a JSON Schema's definitions, and gives the reference to it. */
export type Define = (name: string, check: Check) => object;

/** One form that a value may have. */
export interface Check {
  /** For a message: `a string`. */
  expected: string;
  schema(define: Define): object;
  /** Whether the value is of this form at a glance. */
  fits(value: unknown): boolean;
  /** Checks the parts of a value that fits. */
  inspect?(value: never, path: Path): void;
}

/** Far past any real program, and short of the stack's end. */
const LONGEST_PATH = 1000;

/** Throws unless `value` has the form. The value itself is never shown, since it may be a secret. */
export function verify(check: Check, value: unknown, path: Path): void {
  if (path.length > LONGEST_PATH) fault(`${pathText(path.slice(0, 6))}…`, 'it contains itself, or nests too deep');
  if (!check.fits(value))
    fault(path, `${value === undefined ? 'it is missing; give' : 'it must be'} ${check.expected}`);
  check.inspect?.(value as never, path);
}

/** A form without parts. */
export const simple = (expected: string, schema: object, fits: Check['fits']): Check => ({
  expected,
  schema: () => schema,
  fits,
});

/** A form with a name, which is made at its first use, and so may contain itself. */
export function defined(name: string, make: () => Check): Check {
  let made: Check | undefined;
  const check = (): Check => (made ??= make());
  return {
    get expected() {
      return check().expected;
    },
    schema: (define) => define(name, check()),
    fits: (value) => check().fits(value),
    inspect: (value, path) => check().inspect?.(value, path),
  };
}

/** One of these exact values. */
export function exactly(...values: readonly unknown[]): Check {
  const shown = values.map((value) => (typeof value === 'string' ? quote(value) : String(value)));
  const schema = values.length > 1 ? { enum: values } : { const: values[0] };
  return simple(joinList(shown, 'or'), schema, (value) => values.includes(value));
}

/** The first of these forms that fits. */
export function either(...checks: Check[]): Check {
  return {
    expected: checks.map(({ expected }) => expected).join(', or '),
    schema: (define) => ({ anyOf: checks.map((check) => check.schema(define)) }),
    fits: (value) => checks.some((check) => check.fits(value)),
    inspect: (value, path) => checks.find((check) => check.fits(value))?.inspect?.(value, path),
  };
}

/** A list of at least `least` elements. */
export function listOf(element: Check, minValues: 0 | 1 = 0): Check {
  return {
    expected: minValues ? 'a list that is not empty' : 'a list',
    schema: (define) => ({ type: 'array', items: element.schema(define), minItems: minValues || undefined }),
    fits: (value) => Array.isArray(value) && value.length >= minValues,
    inspect(list: unknown[], path) {
      for (const [at, value] of list.entries()) verify(element, value, [...path, at]);
    },
  };
}

/** A list of two elements, each of its own form. */
export function pairOf(what: string, ...elements: [Check, Check]): Check {
  return {
    expected: `a list of ${what}`,
    schema: (define) => ({
      type: 'array',
      items: elements.map((each) => each.schema(define)),
      minItems: 2,
      maxItems: 2,
    }),
    fits: (value) => Array.isArray(value) && value.length === 2,
    inspect: (list: unknown[], path) => elements.forEach((each, at) => verify(each, list[at], [...path, at])),
  };
}

/** An object with any keys. */
export function recordOf(element: Check): Check {
  return {
    expected: 'an object',
    schema: (define) => ({ type: 'object', additionalProperties: element.schema(define) }),
    fits: isObject,
    inspect(record: object, path) {
      for (const [key, value] of Object.entries(record)) verify(element, value, [...path, key]);
    },
  };
}

/** An object with only these keys. `noun` says what it is: `a flag`. */
export function objectOf(noun: string, keys: Readonly<Record<string, Check>>, required: string[] = []): Check {
  return {
    expected: 'an object',
    schema: (define) => ({
      type: 'object',
      required: required.length ? required : undefined,
      additionalProperties: false,
      properties: Object.fromEntries(Object.entries(keys).map(([key, check]) => [key, check.schema(define)])),
    }),
    fits: isObject,
    inspect(object: Record<string, unknown>, path) {
      for (const key of new Set([...Object.keys(object), ...required])) {
        if (object[key] === undefined && !required.includes(key)) continue;
        if (!Object.hasOwn(keys, key)) {
          const near = closestMatches(key, Object.keys(keys));
          fault([...path, key], `${noun} has no key ${quote(key)}; ${near.length ? didYouMean(near) : 'remove it'}`);
        }
        verify(keys[key] as Check, object[key], [...path, key]);
      }
    },
  };
}
