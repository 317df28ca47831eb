// The keys of the fields that take values, in the order that `toSpec` writes them.
import { isShort } from '../../table/names.js';
import type { Field } from '../../table/table.js';
import { quote } from '../../text/quote.js';
import { typeNames } from '../../values/value-type.js';
import {
  diffArity,
  diffBound,
  diffChoices,
  diffDefault,
  diffGlobal,
  diffNames,
  diffNegations,
  diffType,
  diffVariable,
} from '../diff/field.js';
import type { Seen } from '../diff/pairs.js';
import { changed, shown, switched } from '../diff/verdicts.js';
import type { FlagSpec, ParamSpec, PositionalSpec, WordsSpec } from '../spec.js';
import { either, exactly } from './checks.js';
import { arity, boolean, bound, choices, filled, held, number, text, texts } from './forms.js';
import type { Key, Keys } from './key.js';
import { aliases, helpKeys, writeName } from './shared-keys.js';

type FieldKey = Key<Field, Seen>;
type Some = Record<string, FieldKey>;

/** Stands in for a custom type, whose code is not in the spec. */
const asTyped = (word: string): string => word;

const name: FieldKey = {
  means: "Replaces the field's name. false: set by the environment and config only.",
  form: either(text, exactly(false)),
  diff: diffNames,
  write: writeName,
};

const optionKeys = {
  name,
  aliases: { ...aliases, diff: diffNames },
  keepNameOrder: {
    means: 'Help shows the names in the order given, instead of short ones first.',
    form: boolean,
    diff: 'prose',
    write: ({ keepsNameOrder, names }) =>
      (keepsNameOrder && names.some((each, at) => at > 0 && isShort(each) && !isShort(names[at - 1] as string))) ||
      undefined,
  },
  global: { means: 'Also accepted after any subcommand.', form: boolean, diff: diffGlobal },
} satisfies Some;

const sourcedKeys = {
  ...helpKeys,
  required: { means: 'Some source must set it.', form: boolean, diff: switched('required', 'on') },
  env: {
    means: 'The variable to read; false opts out of envPrefix.',
    form: either(filled, exactly(false)),
    diff: diffVariable,
  },
  requires: { means: 'Fields that must be given with it.', form: texts, diff: 'effect' },
  conflicts: { means: 'Fields that must not be given with it.', form: texts, diff: 'effect' },
} satisfies Some;

const boundKey = (side: 'min' | 'max'): FieldKey => ({
  means: `The ${side === 'min' ? 'lowest' : 'highest'} number accepted. Digits in a string are a bigint.`,
  form: bound,
  diff: diffBound(side),
  write: ({ options: { [side]: value } }) =>
    typeof value === 'bigint' ? String(value) : Number.isFinite(value) ? value : undefined,
  read: ({ [side]: json }: ParamSpec) => ({ [side]: typeof json === 'string' ? BigInt(json) : json }),
});

/** The keys that say which values a param or positional takes. */
export const valueKeys = {
  placeholder: { means: 'Stands for the value in help.', form: text, diff: 'prose' },
  type: {
    means: 'The type of each value. Default: that of choices, else of initial, else string.',
    form: exactly(...typeNames),
    diff: diffType,
    write: ({ type }) => (typeof type === 'string' ? type : undefined),
  },
  customType: {
    means: 'In place of type: it was code, which no spec holds.',
    form: exactly(true),
    diff: diffType,
    write: ({ type }) => typeof type !== 'string' || undefined,
    read: () => ({ type: asTyped }),
  },
  choices: {
    means: 'The only values accepted.',
    form: choices,
    diff: diffChoices,
    write({ choices: listed, secret }) {
      const values = listed
        ?.map(({ value }) => value)
        .filter((choice) => typeof choice === 'string' || Number.isFinite(choice));
      return secret || !values?.length ? undefined : values;
    },
  },
  min: boundKey('min'),
  max: boundKey('max'),
  multiple: {
    means: 'The field is a list.',
    form: boolean,
    diff: diffType,
    write: ({ shape }) => shape === 'list' || undefined,
  },
  map: {
    means: 'The field is a map, filled from KEY=VALUE.',
    form: boolean,
    diff: diffType,
    write: ({ shape }) => shape === 'map' || undefined,
  },
  separator: {
    means: 'Splits each value of a list.',
    form: filled,
    diff: changed('separator', ({ field: { separator } }) => (separator === undefined ? 'none' : quote(separator))),
  },
  secret: { means: 'Its value never appears in help, errors or manuals.', form: boolean, diff: switched('secret') },
  complete: { means: 'What Tab offers for the value.', form: exactly('file', 'directory'), diff: 'prose' },
} satisfies Some;

// initial.ts writes and reads these.
const initialKeys = {
  initial: {
    means:
      'The initial value: one value, a list, or a map as an object. null is none. A date, URL or bigint is its text, and so are Infinity, -Infinity, NaN and -0.',
    form: held,
    diff: diffDefault,
  },
  looseInitial: {
    means: "initial is not of the field's type, and is taken as written.",
    form: exactly(true),
    diff: diffDefault,
  },
} satisfies Some;

const flag = {
  ...optionKeys,
  ...sourcedKeys,
  count: { means: 'Adds 1 at each use.', form: boolean, diff: diffType },
  toggle: { means: 'Inverts the value at each use.', form: boolean, diff: diffType },
  negatable: { means: 'Accepts and shows --no-NAME; false refuses it.', form: boolean, diff: diffNegations },
  max: { ...boundKey('max'), means: 'The highest count.', form: number },
  initial: {
    means: 'The initial value. null is none.',
    form: either(boolean, number, exactly(null)),
    diff: diffDefault,
  },
} satisfies Keys<FlagSpec, Field, Seen>;

const param = {
  ...optionKeys,
  ...sourcedKeys,
  ...valueKeys,
  arity: {
    means: 'Words taken at each use.',
    form: arity,
    diff: diffArity,
    write: ({ options: { arity: words } }) =>
      typeof words === 'object' && words.max === Infinity ? { min: words.min } : words,
  },
  implicit: {
    means: "The text used when no value is joined to the name. A secret's is written empty.",
    form: text,
    diff: changed('implicit value', ({ options }) => (options.secret ? undefined : shown(options.implicit))),
    // Its text is the secret; that there is one decides whether the next word is taken.
    write: ({ secret, options: { implicit } }) => (secret && implicit ? '' : implicit),
  },
  ...initialKeys,
} satisfies Keys<ParamSpec, Field, Seen>;

const positional = {
  name,
  ...sourcedKeys,
  ...valueKeys,
  passthrough: {
    means: 'Its first word and all after it are taken untouched.',
    form: exactly(true, false, 'all'),
    diff: changed('passthrough', ({ options }) => String(options.passthrough ?? false)),
  },
  ...initialKeys,
} satisfies Keys<PositionalSpec, Field, Seen>;

const words = {
  initial: { means: 'The initial words. null is none.', form: either(texts, exactly(null)), diff: diffDefault },
} satisfies Keys<WordsSpec, Field, Seen>;

/** The keys that each kind of field may have beside `kind`. */
export const fieldKeys: Record<Field['kind'], Some> = { flag, param, positional, rest: words, unknown: words };

/** What is worth comparing between fields of two kinds. */
export const keysOfAnyKind: Some = { ...sourcedKeys, secret: valueKeys.secret, global: optionKeys.global };
