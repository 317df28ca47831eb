// The JSON Schema of one field's value in a config file. It mirrors `storeConfigValue` in ../table/config-value.ts.
import { checkValueCount } from '../table/config-value.js';
import { isSecret, valueFormatOf, type Field, type FieldChoice } from '../table/field.js';
import { literalTexts, visibleLiterals, type TypeOptions } from '../table/literals.js';
import { canBeTurnedOff } from '../table/negation.js';
import { hasOptionalValue } from '../table/value-count.js';

/** A JSON Schema, or a part of one. */
export type JsonSchema = Record<string, unknown>;

/** The longest list for which the schema states a limit on the length. */
const MAX_CHECKED_LENGTH = 1000;

/** Text as a regular expression that matches it literally. */
export function escapePattern(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

/** The same, in any letter case. JSON Schema patterns have no flags. */
export function anyCasePattern(text: string): string {
  return Array.from(text, (letter) => {
    const upper = letter.toUpperCase();
    const lower = letter.toLowerCase();
    return upper === lower ? escapePattern(letter) : `(?:${[...new Set([lower, upper, letter])].join('|')})`;
  }).join('');
}

/** A schema that accepts what any of the alternatives accepts. */
export function anyOf(alternatives: readonly JsonSchema[]): JsonSchema {
  return alternatives.length === 1 ? (alternatives[0] as JsonSchema) : { anyOf: alternatives };
}

const matching = (pattern: string): JsonSchema => ({ type: 'string', pattern });

/** The alternatives for a field's whole value, apart from `null`. */
export function valueSchemas(field: Field): JsonSchema[] {
  return [
    ...shapeSchemas(field),
    ...(canBeTurnedOff(field) ? [{ const: false }] : []),
    ...(hasOptionalValue(field) ? [{ const: true }] : []),
  ];
}

function shapeSchemas(field: Field): JsonSchema[] {
  const element = elementSchemas(field);
  switch (field.shape) {
    case 'single':
      return element;
    case 'map': {
      const entry = matching(field.options.fallbackValue === undefined ? '^[^=]+=' : '^[^=]');
      return [{ type: 'object', additionalProperties: anyOf(element) }, { type: 'array', items: entry }, entry];
    }
    case 'list':
    case 'set':
      return listSchemas(field, [...element, ...joinedChoiceSchemas(field)]);
  }
}

/** An array, or one element in place of it. An array always counts as the list, so a single tuple must be nested. */
function listSchemas(field: Field, element: readonly JsonSchema[]): JsonSchema[] {
  const { minItems, maxItems } = lengthLimits(field);
  const list = { type: 'array', items: anyOf(element), maxItems };
  if (minItems > 1) return [{ ...list, minItems }, { const: [] }];
  return [list, ...element.filter(({ type }) => type !== 'array')];
}

/** The shortest and longest list that the parser accepts, apart from an empty one. */
function lengthLimits(field: Field): { minItems: number; maxItems?: number } {
  // With a separator, one item can hold any number of values.
  if (valueFormatOf(field).separator) return { minItems: 1 };
  const lengths = Array.from({ length: MAX_CHECKED_LENGTH }, (_, index) => index + 1);
  const accepted = lengths.filter((length) => !checkValueCount(field, new Array(length)));
  // A param can be repeated, so only a positional has a maximum.
  const hasMax = field.kind === 'positional' && accepted.at(-1) !== MAX_CHECKED_LENGTH;
  return { minItems: accepted[0] ?? MAX_CHECKED_LENGTH, maxItems: hasMax ? accepted.at(-1) : undefined };
}

/** Several choices in one string: `"a,b"`. */
function joinedChoiceSchemas(field: Field): JsonSchema[] {
  const { choices, separator } = valueFormatOf(field);
  if (!choices || !separator || isSecret(field)) return [];
  const choice = textPattern(
    field,
    choices.map(({ text }) => text),
  );
  return [matching(`^${choice}(?:${escapePattern(separator)}${choice})+$`)];
}

function textPattern({ options }: Field, texts: readonly string[]): string {
  return `(?:${texts.map(options.ignoreCase ? anyCasePattern : escapePattern).join('|')})`;
}

/** The alternatives for a single value, or for one element of a list or map. */
function elementSchemas(field: Field): JsonSchema[] {
  const { choices, tupleFields } = valueFormatOf(field);
  if (tupleFields) return tupleSchemas(field, tupleFields);
  if (choices && !isSecret(field)) return choiceSchemas(field, choices);
  // A secret enum is written by name, and the names must not be listed.
  if (choices?.some(({ name }) => name !== undefined)) return [{}];
  // Nor are a secret's literals listed, so any string may be one of them.
  if (isSecret(field) && (field.options as TypeOptions).literals) return [...typeSchemas(field), { type: 'string' }];
  const literals = visibleLiterals(field).map(({ value, description }) => ({ const: value, description }));
  if (literals.length && field.options.ignoreCase)
    return [...typeSchemas(field), ...literals, matching(`^${textPattern(field, literalTexts(field))}$`)];
  return [...typeSchemas(field), ...literals];
}

function tupleSchemas({ options: { separator } }: Field, elements: readonly Field[]): JsonSchema[] {
  const { length } = elements;
  const items = elements.map((element) => anyOf(elementSchemas(element)));
  const array = { type: 'array', items, minItems: length, maxItems: length };
  if (!separator) return [array];
  // The text form, such as `"3x4"`, is only checked for its number of elements.
  const delimiter = escapePattern(separator);
  const text = `(?:(?!${delimiter})[\\s\\S])*`;
  return [array, matching(`^${text}(?:${delimiter}${text}){${length - 1}}$`)];
}

/** Visible choices are listed, so that editors suggest them. All others are accepted without being suggested. */
function choiceSchemas(field: Field, choices: readonly FieldChoice[]): JsonSchema[] {
  const jsonOf = ({ name, value, text }: FieldChoice): unknown =>
    name === undefined && Number.isFinite(value) ? value : text;
  const visible = choices.filter(({ hidden }) => !hidden);
  const schemas: JsonSchema[] = [];
  if (visible.some(({ description }) => description))
    schemas.push(...visible.map((choice) => ({ const: jsonOf(choice), description: choice.description })));
  else if (visible.length) schemas.push({ enum: [...new Set(visible.map(jsonOf))] });

  const texts = choices.filter(({ hidden }) => hidden || field.options.ignoreCase).map(({ text }) => text);
  if (texts.length) schemas.push(matching(`^${textPattern(field, texts)}$`));
  for (const { name, value, hidden } of choices) {
    // A member of a numeric enum can also be given by its number.
    if (Number.isFinite(value) && (hidden || name !== undefined))
      schemas.push({ type: 'number', minimum: value, maximum: value });
  }
  return schemas;
}

function typeSchemas(field: Field): JsonSchema[] {
  const { min, max } = field.options;
  const bounds = { minimum: jsonBound(min), maximum: jsonBound(max) };
  switch (field.type) {
    case 'boolean':
      return [{ type: 'boolean' }];
    case 'string':
    case 'date':
    case 'url':
      return [{ type: 'string' }];
    case 'number':
    case 'integer':
      return [{ type: field.type, ...bounds }];
    case 'bigint':
      // A JSON number cannot hold a large one exactly.
      return [{ type: 'integer', ...bounds }, matching('^[+-]?[0-9]+$')];
    default:
      // A spec does not store a custom type's code, and with `fromConfig` that can accept any JSON value.
      return [{}];
  }
}

function jsonBound(bound: number | bigint | undefined): number | undefined {
  return Number.isFinite(Number(bound)) ? Number(bound) : undefined;
}
