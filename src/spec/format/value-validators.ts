// Validators for the values of a spec's keys.
import { dialects } from '../../syntax/dialects.js';
import { syntaxChoices } from '../../syntax/syntax-choices.js';
import { defaultSyntax, type Syntax } from '../../syntax/syntax.js';
import { isObject } from '../../values/any-value.js';
import {
  definition,
  union,
  literal,
  listOf,
  objectOf,
  pairOf,
  recordOf,
  primitive,
  type Validator,
} from './validator.js';

const isString = (value: unknown): value is string => typeof value === 'string';

/** Any string. */
export const string = primitive('a string', { type: 'string' }, isString);
/** A string of at least one character. */
export const nonEmptyString = primitive(
  'a string that is not empty',
  { type: 'string', minLength: 1 },
  (value) => isString(value) && value !== '',
);
/** A finite number. */
export const number = primitive('a number', { type: 'number' }, Number.isFinite);
/** `true` or `false`. */
export const boolean = primitive('true or false', { type: 'boolean' }, (value) => typeof value === 'boolean');
/** A list of strings. */
export const strings = listOf(string);
/** The values that a field accepts. */
export const choices = listOf(union(string, number), 1);

/** An integer of at least `min`. */
export const integerFrom = (min: number): Validator =>
  primitive(
    `a whole number from ${min}`,
    { type: 'integer', minimum: min },
    (value) => Number.isInteger(value) && (value as number) >= min,
  );

/** A `min` or `max`. */
export const bound = definition('bound', () =>
  union(
    number,
    primitive(
      'a bigint as a string of digits',
      { type: 'string', pattern: '^-?[0-9]+$' },
      (value) => isString(value) && /^-?\d+$/.test(value),
    ),
  ),
);

const scalar = definition('value', () => union(string, number, boolean));

/** A field's initial value: a single value, a list or a map. */
export const initialValue = union(scalar, listOf(scalar), recordOf(scalar), literal(null));

/** A value in an implication or an `equals` rule. */
export const ruleValue = definition('namedValue', () =>
  union(scalar, listOf(union(scalar, listOf(scalar))), recordOf(scalar)),
);

/** How many arguments a param takes at each use. */
export const arity = union(
  integerFrom(1),
  literal('rest', 'optional'),
  objectOf('an arity', { min: integerFrom(0), max: integerFrom(1) }, ['min']),
);

/** A condition on fields. */
export const rule: Validator = definition('rule', () => {
  const rules = listOf(rule, 1);
  const combinators = objectOf('a rule', {
    allOf: rules,
    anyOf: rules,
    oneOf: rules,
    atMostOneOf: rules,
    allOrNoneOf: rules,
    not: rule,
    equals: pairOf("a field's name and a value", string, ruleValue),
  });
  const conditional = objectOf('a rule with if', { if: rule, then: rule }, ['if', 'then']);
  return union(
    { ...string, expected: "a field's name" },
    {
      ...conditional,
      expected: 'an object with if and then',
      matches: (value) => isObject(value) && (value.if ?? value.then) !== undefined,
    },
    {
      ...combinators,
      expected: 'an object with one key, such as anyOf',
      toJsonSchema: (addDefinition) => ({
        ...combinators.toJsonSchema(addDefinition),
        minProperties: 1,
        maxProperties: 1,
      }),
      matches: (value) => isObject(value) && Object.values(value).filter((part) => part !== undefined).length === 1,
    },
  );
});

/** Some keys of a syntax, or the name of a dialect. */
export const syntax = definition('syntax', () => {
  const validators = Object.keys(defaultSyntax).map((key) => {
    const values = syntaxChoices[key as keyof Syntax];
    return [key, values ? literal(...values) : boolean];
  });
  const keys = objectOf('syntax', {
    ...Object.fromEntries(validators),
    longPrefix: union(nonEmptyString, listOf(nonEmptyString, 1), literal(false)),
    shortPrefix: union(nonEmptyString, literal(false)),
    separator: nonEmptyString,
  });
  return union(keys, literal(...Object.keys(dialects)));
});

/** The `arity` of a positional. */
export const listLength = union(
  integerFrom(1),
  objectOf('an arity', { min: integerFrom(0), max: integerFrom(1) }, ['min']),
);
