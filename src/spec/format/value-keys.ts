// The keys that say which values a param or positional takes, in the order that `toSpec` writes them.
import { hasNamedChoices } from '../../table/constraints.js';
import { isListOrSet, isSecret, valueFormatOf, type Field, type FieldChoice } from '../../table/field.js';
import type { TypeOptions } from '../../table/literals.js';
import { quote } from '../../text/quote.js';
import { isReusable, typeNames, type ValueType } from '../../values/value-type.js';
import { diffBound, diffChoices, diffEnvSeparator, diffIgnoreCase, diffType } from '../diff/field.js';
import { diffLiterals } from '../diff/literals.js';
import type { FieldVersion } from '../diff/pairs.js';
import { diffText, diffBoolean } from '../diff/comparators.js';
import { valueToJson, NON_JSON_NUMBERS } from '../initial-value.js';
import type { ChoiceSpec, ParamSpec } from '../spec.js';
import { union, literal, listOf } from './validator.js';
import { objectWithKeys, type KeyValues, type SpecKey } from './spec-key.js';
import { helpKeys } from './shared-keys.js';
import { boolean, bound, choices, nonEmptyString, number, string } from './value-validators.js';

/** A key of a field that takes values. */
export type FieldKey = SpecKey<Field, FieldVersion>;

/** Replaces the parser of a custom type, because a spec cannot store code. */
const keepText = (text: string): string => text;

/** A replacement for a custom type, which formats its bounds as the spec recorded them. */
function customTypeStub({ min, max, minText, maxText, placeholder }: ParamSpec): ValueType {
  if ((minText ?? maxText) === undefined) return keepText;
  const format = (value: unknown): string => {
    const text = String(value);
    if (typeof value === 'string') return text;
    if (text === String(min)) return minText ?? text;
    return text === String(max) ? (maxText ?? text) : text;
  };
  return { parse: keepText, format, placeholder };
}

/** A secret enum counts as a custom type, because its names are left out of the spec. */
const hasCustomType = (field: Field): boolean =>
  typeof field.type !== 'string' ? !valueFormatOf(field).tupleFields : isSecret(field) && hasNamedChoices(field);

/** The choices that a spec can store, with their values as JSON. */
function storedChoices(field: Field): FieldChoice[] {
  return (isSecret(field) ? [] : (valueFormatOf(field).choices ?? [])).flatMap((choice) => {
    const { value, name, text } = choice;
    if (name !== undefined) return { ...choice, value: valueToJson(value) as string | number };
    if (isReusable(field.type)) return { ...choice, value: text };
    return typeof value === 'string' || Number.isFinite(value) ? choice : [];
  });
}

function writeChoiceDetails(field: Field): ChoiceSpec[] | undefined {
  const details = storedChoices(field).map(({ name, description, hidden }) => ({ name, description, hidden }));
  return details.some((each) => Object.values(each).some((value) => value !== undefined)) ? details : undefined;
}

function readChoices({ choices: values, choiceDetails, type }: ParamSpec): KeyValues {
  const isNumeric = type === 'number' || type === 'integer';
  const read = (value: string | number, index: number): unknown => ({
    ...choiceDetails?.[index],
    value: isNumeric && NON_JSON_NUMBERS.includes(value) ? Number(value) : value,
  });
  return { choices: choiceDetails ? values?.map(read) : values };
}

/** The key `min` or `max`. */
export const boundKey = (side: 'min' | 'max'): FieldKey => ({
  description: `The ${side === 'min' ? 'minimum' : 'maximum'} value. Write a bigint as a string of digits.`,
  validator: bound,
  diff: diffBound(side),
  write: ({ options: { [side]: value } }) =>
    typeof value === 'bigint' ? String(value) : Number.isFinite(value) ? value : undefined,
  read: ({ [side]: json }: ParamSpec) => ({ [side]: typeof json === 'string' ? BigInt(json) : json }),
});

const boundTextKey = (side: 'min' | 'max'): FieldKey => ({
  description: `${side} as formatted by the custom type, such as 5s for 5000.`,
  validator: string,
  diff: 'ignored',
  write: (field, table) =>
    boundKey(side).write?.(field, table) === undefined ? undefined : valueFormatOf(field).boundLabels?.[side],
});

const placeholder = { description: 'The name of the value in help.', validator: string, diff: 'ignored' } as const;
const typeName = literal(...typeNames);

const choiceValue = { description: 'The value that the field gets.', validator: union(string, number) };

const literals = {
  description: "Strings that a numeric type also accepts, as in number | 'auto'.",
  validator: listOf(
    objectWithKeys('a literal', { value: { ...choiceValue, validator: string }, description: helpKeys.description }, [
      'value',
    ]),
  ),
};

const elementChoice = objectWithKeys(
  "a tuple element's choice",
  {
    value: choiceValue,
    name: { description: 'The text that selects the choice.', validator: string },
    description: helpKeys.description,
  },
  ['value'],
);

/** A secret's choices are left out, as they are for a field. */
function writeElements(field: Field): TypeOptions['elements'] {
  const { elements } = field.options as TypeOptions;
  return isSecret(field) ? elements?.map((element) => ({ literals: element.literals })) : elements;
}

/** The keys that params and positionals share. */
export const valueKeys = {
  placeholder,
  type: {
    description: 'The type of each value. Defaults to the type of choices, then to that of initial, then to string.',
    validator: typeName,
    diff: diffType,
    write: (field) => (typeof field.type === 'string' && !hasCustomType(field) ? field.type : undefined),
  },
  customType: {
    description: 'The field has a custom type, whose code a spec cannot store. Cannot be used with type.',
    validator: literal(true),
    diff: diffType,
    write: (field) => hasCustomType(field) || undefined,
    read: (field: ParamSpec) => ({ type: customTypeStub(field) }),
  },
  tuple: {
    description: 'The type of each element of a tuple, where an object means a custom type. Cannot be used with type.',
    validator: listOf(union(typeName, objectWithKeys("a tuple's custom type", { placeholder })), 1),
    diff: diffType,
    write: (field) =>
      valueFormatOf(field).tupleFields?.map(({ type, options }) =>
        typeof type === 'string' ? type : { placeholder: options.placeholder },
      ),
    read: ({ tuple, multiple = false }: ParamSpec) => ({
      type: tuple?.map((part) => (typeof part === 'string' ? part : { ...part, parse: keepText })),
      multiple,
    }),
  },
  choices: {
    description: 'The only values accepted.',
    validator: choices,
    diff: diffChoices,
    write(field) {
      const values = storedChoices(field).map(({ value }) => value);
      return values.length ? values : undefined;
    },
    read: readChoices,
  },
  choiceDetails: {
    description: 'Details for each entry of choices, in the same order.',
    validator: listOf(
      objectWithKeys('a choice', {
        name: {
          description: 'The text that selects the choice, such as the name of an enum member.',
          validator: string,
        },
        description: helpKeys.description,
        hidden: helpKeys.hidden,
      }),
    ),
    diff: diffChoices,
    write: writeChoiceDetails,
  },
  literals: { ...literals, diff: diffLiterals, read: ({ literals }: TypeOptions) => ({ literals }) },
  elements: {
    description: 'The choices and literals of each element of tuple, in the same order.',
    validator: listOf(
      objectWithKeys("a tuple's element", {
        choices: {
          description: 'The only values accepted.',
          validator: listOf(union(string, number, elementChoice), 1),
        },
        literals,
      }),
    ),
    diff: diffLiterals,
    write: writeElements,
    read: ({ elements }: TypeOptions) => ({ elements }),
  },
  ignoreCase: {
    description: 'Choices are matched case-insensitively.',
    validator: boolean,
    diff: diffIgnoreCase,
    write(field) {
      const { literals, elements } = field.options as TypeOptions;
      return storedChoices(field).length || (literals ?? elements) ? field.options.ignoreCase : undefined;
    },
  },
  min: boundKey('min'),
  minText: boundTextKey('min'),
  max: boundKey('max'),
  maxText: boundTextKey('max'),
  multiple: {
    description: 'The field is a list.',
    validator: boolean,
    diff: diffType,
    write: (field) => isListOrSet(field) || undefined,
  },
  set: {
    description: 'The list is a Set.',
    validator: boolean,
    diff: diffType,
    write: ({ shape }) => shape === 'set' || undefined,
  },
  map: {
    description: 'The field is a map, filled from KEY=VALUE.',
    validator: boolean,
    diff: diffType,
    write: ({ shape }) => shape === 'map' || undefined,
  },
  separator: {
    description: 'Splits one argument into the elements of a list or tuple.',
    validator: nonEmptyString,
    diff: diffText('separator', ({ options: { separator } }) => (separator === undefined ? 'none' : quote(separator))),
  },
  envSeparator: {
    description:
      'Splits the environment variable of a list. Defaults to separator, or a comma. false turns splitting off.',
    validator: union(nonEmptyString, literal(false)),
    diff: diffEnvSeparator,
  },
  secret: {
    description: 'The value is never shown in help, errors or manuals.',
    validator: boolean,
    diff: diffBoolean('secret'),
  },
  complete: {
    description: "What shell completion suggests for the value. For 'none', write noCompletion.",
    validator: literal('file', 'directory', 'none'),
    diff: 'ignored',
    write: ({ options: { complete } }) => (complete === 'none' ? undefined : complete),
  },
  noCompletion: {
    description: 'Shell completion suggests nothing, not even file names.',
    validator: literal(true),
    diff: 'ignored',
    write: ({ options }) => options.complete === 'none' || undefined,
    read: () => ({ complete: 'none' }),
  },
} satisfies Record<string, FieldKey>;
