// The forms that the values of keys have.
import { dialects } from '../../syntax/dialects.js';
import { syntaxChoices } from '../../syntax/syntax-choices.js';
import { defaultSyntax, type Syntax } from '../../syntax/syntax.js';
import { isObject } from '../../values/any-value.js';
import { defined, either, exactly, listOf, objectOf, pairOf, recordOf, simple, type Check } from './checks.js';

const isText = (value: unknown): value is string => typeof value === 'string';

/** Any string. */
export const text = simple('a string', { type: 'string' }, isText);
/** A string with something in it. */
export const filled = simple(
  'a string that is not empty',
  { type: 'string', minLength: 1 },
  (value) => isText(value) && value !== '',
);
/** A number that JSON has. */
export const number = simple('a number', { type: 'number' }, Number.isFinite);
/** `true` or `false`. */
export const boolean = simple('true or false', { type: 'boolean' }, (value) => typeof value === 'boolean');
/** A list of strings. */
export const texts = listOf(text);
/** The values that a field accepts. */
export const choices = listOf(either(text, number), 1);

/** A whole number, at least `least`. */
export const wholeFrom = (minValues: number): Check =>
  simple(
    `a whole number from ${minValues}`,
    { type: 'integer', minimum: minValues },
    (value) => Number.isInteger(value) && (value as number) >= minValues,
  );

/** A `min` or `max`. */
export const bound = defined('bound', () =>
  either(
    number,
    simple(
      'a bigint as a string of digits',
      { type: 'string', pattern: '^-?[0-9]+$' },
      (value) => isText(value) && /^-?\d+$/.test(value),
    ),
  ),
);

const scalar = defined('value', () => either(text, number, boolean));

/** All that a field holds: one value, a list or a map. */
export const held = either(scalar, listOf(scalar), recordOf(scalar), exactly(null));

/** A value that `implies` or `equals` names. */
export const named = defined('namedValue', () =>
  either(scalar, listOf(either(scalar, listOf(scalar))), recordOf(scalar)),
);

/** The words that a param takes at each use. */
export const arity = either(
  wholeFrom(1),
  exactly('rest', 'optional'),
  objectOf('an arity', { min: wholeFrom(0), max: wholeFrom(1) }, ['min']),
);

/** A condition on fields. */
export const rule: Check = defined('rule', () => {
  const rules = listOf(rule, 1);
  const combinators = objectOf('a rule', {
    allOf: rules,
    anyOf: rules,
    oneOf: rules,
    atMostOneOf: rules,
    allOrNoneOf: rules,
    not: rule,
    equals: pairOf("a field's name and a value", text, named),
  });
  const conditional = objectOf('a rule with if', { if: rule, then: rule }, ['if', 'then']);
  return either(
    { ...text, expected: "a field's name" },
    {
      ...conditional,
      expected: 'an object with if and then',
      fits: (value) => isObject(value) && (value.if ?? value.then) !== undefined,
    },
    {
      ...combinators,
      expected: 'an object with one key, such as anyOf',
      schema: (define) => ({ ...combinators.schema(define), minProperties: 1, maxProperties: 1 }),
      fits: (value) => isObject(value) && Object.values(value).filter((part) => part !== undefined).length === 1,
    },
  );
});

/** Some keys of a syntax, or the name of a dialect. */
export const syntax = defined('syntax', () => {
  const forms = Object.keys(defaultSyntax).map((key) => {
    const values = syntaxChoices[key as keyof Syntax];
    return [key, values ? exactly(...values) : boolean];
  });
  const keys = objectOf('syntax', {
    ...Object.fromEntries(forms),
    longPrefix: either(filled, listOf(filled, 1), exactly(false)),
    shortPrefix: either(filled, exactly(false)),
    separator: filled,
  });
  return either(keys, exactly(...Object.keys(dialects)));
});
