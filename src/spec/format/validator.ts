// Composable validators for the JSON of a spec. Each reports the path of an invalid value, and can describe itself as
// JSON Schema.
import { didYouMean, closestMatches } from '../../text/closest-matches.js';
import { joinList, quote } from '../../text/quote.js';
import { isObject } from '../../values/any-value.js';
import { throwSpecError, formatPath, type SpecPath } from './spec-error.js';

/** Adds a validator to the `definitions` of a JSON Schema, and returns a `$ref` to it. */
export type AddDefinition = (name: string, validator: Validator) => object;

/** Validates one JSON value. */
export interface Validator {
  /** What an error message says the value must be: `a string`. */
  expected: string;
  toJsonSchema(addDefinition: AddDefinition): object;
  /** Whether the value has the right type, without looking at its elements or properties. */
  matches(value: unknown): boolean;
  /** Validates the elements or properties of a value that matches. */
  validateChildren?(value: never, path: SpecPath): void;
}

/** Deeper than any real program, but not deep enough to overflow the stack. */
const MAX_PATH_LENGTH = 1000;

/** Throws unless `value` is valid. The message never shows the value, since it may be a secret. */
export function validate(validator: Validator, value: unknown, path: SpecPath): void {
  if (path.length > MAX_PATH_LENGTH)
    throwSpecError(`${formatPath(path.slice(0, 6))}…`, 'it contains itself, or nests too deep');
  if (!validator.matches(value))
    throwSpecError(path, `${value === undefined ? 'it is missing; give' : 'it must be'} ${validator.expected}`);
  validator.validateChildren?.(value as never, path);
}

/** A validator for a value that has no elements or properties. */
export const primitive = (expected: string, schema: object, fits: Validator['matches']): Validator => ({
  expected,
  toJsonSchema: () => schema,
  matches: fits,
});

/** A named definition in the JSON Schema. It is created on first use, so it can be recursive. */
export function definition(name: string, make: () => Validator): Validator {
  let cached: Validator | undefined;
  const validator = (): Validator => (cached ??= make());
  return {
    get expected() {
      return validator().expected;
    },
    toJsonSchema: (addDefinition) => addDefinition(name, validator()),
    matches: (value) => validator().matches(value),
    validateChildren: (value, path) => validator().validateChildren?.(value, path),
  };
}

/** One of these exact values. */
export function literal(...values: readonly unknown[]): Validator {
  const labels = values.map((value) => (typeof value === 'string' ? quote(value) : String(value)));
  const schema = values.length > 1 ? { enum: values } : { const: values[0] };
  return primitive(joinList(labels, 'or'), schema, (value) => values.includes(value));
}

/** Validates with the first of these validators that matches. */
export function union(...validators: Validator[]): Validator {
  return {
    expected: validators.map(({ expected }) => expected).join(', or '),
    toJsonSchema: (addDefinition) => ({ anyOf: validators.map((validator) => validator.toJsonSchema(addDefinition)) }),
    matches: (value) => validators.some((validator) => validator.matches(value)),
    validateChildren: (value, path) =>
      validators.find((validator) => validator.matches(value))?.validateChildren?.(value, path),
  };
}

/** A list of at least `min` elements. */
export function listOf(element: Validator, min: 0 | 1 = 0): Validator {
  return {
    expected: min ? 'a list that is not empty' : 'a list',
    toJsonSchema: (addDefinition) => ({
      type: 'array',
      items: element.toJsonSchema(addDefinition),
      minItems: min || undefined,
    }),
    matches: (value) => Array.isArray(value) && value.length >= min,
    validateChildren(list: unknown[], path) {
      for (const [index, value] of list.entries()) validate(element, value, [...path, index]);
    },
  };
}

/** A list of two elements, each with its own validator. */
export function pairOf(what: string, ...elements: [Validator, Validator]): Validator {
  return {
    expected: `a list of ${what}`,
    toJsonSchema: (addDefinition) => ({
      type: 'array',
      items: elements.map((each) => each.toJsonSchema(addDefinition)),
      minItems: 2,
      maxItems: 2,
    }),
    matches: (value) => Array.isArray(value) && value.length === 2,
    validateChildren: (list: unknown[], path) =>
      elements.forEach((each, index) => validate(each, list[index], [...path, index])),
  };
}

/** An object with any keys. */
export function recordOf(element: Validator): Validator {
  return {
    expected: 'an object',
    toJsonSchema: (addDefinition) => ({ type: 'object', additionalProperties: element.toJsonSchema(addDefinition) }),
    matches: isObject,
    validateChildren(record: object, path) {
      for (const [key, value] of Object.entries(record)) validate(element, value, [...path, key]);
    },
  };
}

/** An object with only these keys. `noun` names it in error messages: `a flag`. */
export function objectOf(noun: string, keys: Readonly<Record<string, Validator>>, required: string[] = []): Validator {
  return {
    expected: 'an object',
    toJsonSchema: (addDefinition) => ({
      type: 'object',
      required: required.length ? required : undefined,
      additionalProperties: false,
      properties: Object.fromEntries(
        Object.entries(keys).map(([key, validator]) => [key, validator.toJsonSchema(addDefinition)]),
      ),
    }),
    matches: isObject,
    validateChildren(object: Record<string, unknown>, path) {
      for (const key of new Set([...Object.keys(object), ...required])) {
        if (object[key] === undefined && !required.includes(key)) continue;
        if (!Object.hasOwn(keys, key)) {
          const suggestions = closestMatches(key, Object.keys(keys));
          throwSpecError(
            [...path, key],
            `${noun} has no key ${quote(key)}; ${suggestions.length ? didYouMean(suggestions) : 'remove it'}`,
          );
        }
        validate(keys[key] as Validator, object[key], [...path, key]);
      }
    },
  };
}
