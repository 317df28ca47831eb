// The keys that say which values a param or positional takes, in the order that `toSpec` writes them.
import { hasNamedChoices } from '../../table/constraints.js';
import { isListOrSet, isSecret, valueFormatOf, type Field, type FieldChoice } from '../../table/field.js';
import { quote } from '../../text/quote.js';
import { isReusable, typeNames, type ValueType } from '../../values/value-type.js';
import { diffBound, diffChoices, diffEnvSeparator, diffIgnoreCase, diffType } from '../diff/field.js';
import type { Seen } from '../diff/pairs.js';
import { changed, switched } from '../diff/verdicts.js';
import { jsonOf, NUMBERS_THAT_JSON_LACKS } from '../initial.js';
import type { ChoiceSpec, ParamSpec } from '../spec.js';
import { either, exactly, listOf } from './checks.js';
import { formOf, type Entries, type Key } from './key.js';
import { helpKeys } from './shared-keys.js';
import { boolean, bound, choices, filled, text } from './value-forms.js';

/** A key of a field that takes values. */
export type FieldKey = Key<Field, Seen>;

/** Stands in for a custom type, whose code is not in the spec. */
const asTyped = (word: string): string => word;

/** A custom type that shows its bounds as the spec has them. */
function standInType({ min, max, minText, maxText, placeholder }: ParamSpec): ValueType {
  if ((minText ?? maxText) === undefined) return asTyped;
  const isAt = (value: unknown, json: unknown): boolean => typeof value !== 'string' && String(value) === String(json);
  const format = (value: unknown): string =>
    (isAt(value, min) ? minText : isAt(value, max) ? maxText : undefined) ?? String(value);
  return { parse: asTyped, format, placeholder };
}

/** A secret enum's names are left out, so its words can only be taken as they are. */
const isCustom = (field: Field): boolean =>
  typeof field.type !== 'string' ? !valueFormatOf(field).tupleFields : isSecret(field) && hasNamedChoices(field);

/** The choices that a spec can hold, each with the value that it has there. */
function storedChoices(field: Field): FieldChoice[] {
  return (isSecret(field) ? [] : (valueFormatOf(field).choices ?? [])).flatMap((choice) => {
    const { value, name, text: typed } = choice;
    if (name !== undefined) return { ...choice, value: jsonOf(value) as string | number };
    if (isReusable(field.type)) return { ...choice, value: typed };
    return typeof value === 'string' || Number.isFinite(value) ? choice : [];
  });
}

function writeChoiceDetails(field: Field): ChoiceSpec[] | undefined {
  const details = storedChoices(field).map(({ name, description, hidden }) => ({ name, description, hidden }));
  return details.some((each) => Object.values(each).some((value) => value !== undefined)) ? details : undefined;
}

function readChoices({ choices: values, choiceDetails, type }: ParamSpec): Entries {
  const isNumeric = type === 'number' || type === 'integer';
  const read = (value: string | number, at: number): unknown => ({
    ...choiceDetails?.[at],
    value: isNumeric && NUMBERS_THAT_JSON_LACKS.includes(value) ? Number(value) : value,
  });
  return { choices: choiceDetails ? values?.map(read) : values };
}

/** `min` or `max`. */
export const boundKey = (side: 'min' | 'max'): FieldKey => ({
  means: `The ${side === 'min' ? 'lowest' : 'highest'} number accepted. Digits in a string are a bigint.`,
  form: bound,
  diff: diffBound(side),
  write: ({ options: { [side]: value } }) =>
    typeof value === 'bigint' ? String(value) : Number.isFinite(value) ? value : undefined,
  read: ({ [side]: json }: ParamSpec) => ({ [side]: typeof json === 'string' ? BigInt(json) : json }),
});

const boundText = (side: 'min' | 'max'): FieldKey => ({
  means: `${side} as its custom type writes it.`,
  form: text,
  diff: 'prose',
  write: (field, table) =>
    boundKey(side).write?.(field, table) === undefined ? undefined : valueFormatOf(field).boundLabels?.[side],
});

const placeholder = { means: 'Stands for the value in help.', form: text, diff: 'prose' } as const;
const typeName = exactly(...typeNames);

/** The keys that params and positionals share. */
export const valueKeys = {
  placeholder,
  type: {
    means: 'The type of each value. Default: that of choices, else of initial, else string.',
    form: typeName,
    diff: diffType,
    write: (field) => (typeof field.type === 'string' && !isCustom(field) ? field.type : undefined),
  },
  customType: {
    means: 'In place of type: it was code, which no spec holds.',
    form: exactly(true),
    diff: diffType,
    write: (field) => isCustom(field) || undefined,
    read: (field: ParamSpec) => ({ type: standInType(field) }),
  },
  tuple: {
    means: 'In place of type: the type of each value of a tuple. An object stands for a custom type.',
    form: listOf(either(typeName, formOf("a tuple's custom type", { placeholder })), 1),
    diff: diffType,
    write: (field) =>
      valueFormatOf(field).tupleFields?.map(({ type, options }) =>
        typeof type === 'string' ? type : { placeholder: options.placeholder },
      ),
    read: ({ tuple, multiple = false }: ParamSpec) => ({
      type: tuple?.map((part) => (typeof part === 'string' ? part : { ...part, parse: asTyped })),
      multiple,
    }),
  },
  choices: {
    means: 'The only values accepted.',
    form: choices,
    diff: diffChoices,
    write(field) {
      const values = storedChoices(field).map(({ value }) => value);
      return values.length ? values : undefined;
    },
    read: readChoices,
  },
  choiceDetails: {
    means: 'More on each of choices, in their order.',
    form: listOf(
      formOf('a choice', {
        name: { means: 'What is typed for it, as for a member of an enum.', form: text },
        description: helpKeys.description,
        hidden: helpKeys.hidden,
      }),
    ),
    diff: diffChoices,
    write: writeChoiceDetails,
  },
  ignoreCase: {
    means: 'Choices match in any letter case.',
    form: boolean,
    diff: diffIgnoreCase,
    write: (field) => (storedChoices(field).length ? field.options.ignoreCase : undefined),
  },
  min: boundKey('min'),
  minText: boundText('min'),
  max: boundKey('max'),
  maxText: boundText('max'),
  multiple: {
    means: 'The field is a list.',
    form: boolean,
    diff: diffType,
    write: (field) => isListOrSet(field) || undefined,
  },
  set: {
    means: 'The list is a Set.',
    form: boolean,
    diff: diffType,
    write: ({ shape }) => shape === 'set' || undefined,
  },
  map: {
    means: 'The field is a map, filled from KEY=VALUE.',
    form: boolean,
    diff: diffType,
    write: ({ shape }) => shape === 'map' || undefined,
  },
  separator: {
    means: 'Splits each value of a list, or the one word of a tuple.',
    form: filled,
    diff: changed('separator', ({ options: { separator } }) => (separator === undefined ? 'none' : quote(separator))),
  },
  envSeparator: {
    means: "Splits a list's variable, in place of separator or commas; false for nothing.",
    form: either(filled, exactly(false)),
    diff: diffEnvSeparator,
  },
  secret: { means: 'Its value never appears in help, errors or manuals.', form: boolean, diff: switched('secret') },
  complete: {
    means: "What Tab offers for the value. 'none' is written as noCompletion.",
    form: exactly('file', 'directory', 'none'),
    diff: 'prose',
    write: ({ options: { complete } }) => (complete === 'none' ? undefined : complete),
  },
  noCompletion: {
    means: 'Tab offers nothing, not even file names.',
    form: exactly(true),
    diff: 'prose',
    write: ({ options }) => options.complete === 'none' || undefined,
    read: () => ({ complete: 'none' }),
  },
} satisfies Record<string, FieldKey>;
