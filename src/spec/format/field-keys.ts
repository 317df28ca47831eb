// The keys of the fields that take values, in the order that `toSpec` writes them.
import { isOption, isSecret, type Field } from '../../table/field.js';
import { isShortName } from '../../table/names.js';
import {
  diffArity,
  diffDefault,
  diffGlobal,
  diffNames,
  diffNegations,
  diffPrompt,
  diffType,
  diffVariable,
} from '../diff/field.js';
import type { Seen } from '../diff/pairs.js';
import { changed, shown, switched } from '../diff/verdicts.js';
import { readNamed, writeImplies } from '../named-values.js';
import type { FlagSpec, ParamSpec, PositionalSpec, WordsSpec } from '../spec.js';
import { either, exactly, recordOf } from './checks.js';
import type { Keys } from './key.js';
import { aliases, helpKeys, markedAliases, standalone, writeName } from './shared-keys.js';
import { arity, boolean, filled, held, named, number, text, texts } from './value-forms.js';
import { boundKey, valueKeys, type FieldKey } from './value-keys.js';

type Some = Record<string, FieldKey>;

const name: FieldKey = {
  means: "Replaces the field's name. false: set by the environment and config only.",
  form: either(text, exactly(false)),
  diff: diffNames,
  write: writeName,
};

const optionKeys = {
  name,
  aliases: { ...aliases, diff: diffNames },
  markedAliases: { ...markedAliases, diff: diffNames },
  keepNameOrder: {
    means: 'Help shows the names in the order given, instead of short ones first.',
    form: boolean,
    diff: 'prose',
    write: (field) =>
      (isOption(field) &&
        field.keepsNameOrder &&
        field.names.some((each, at) => at > 0 && isShortName(each) && !isShortName(field.names[at - 1] as string))) ||
      undefined,
  },
  global: { means: 'Also accepted after any subcommand.', form: boolean, diff: diffGlobal },
  standalone,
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
  implies: {
    means: 'When it is given, these fields get these values, unless a source gave them one. A secret is left out.',
    form: recordOf(named),
    diff: 'effect',
    write: writeImplies,
    read: ({ implies = {} }: FlagSpec) => ({
      implies: Object.fromEntries(Object.entries(implies).map(([key, json]) => [key, readNamed(json)])),
    }),
  },
  defaultText: {
    means: 'Stands for the default, in place of initial; false for nothing.',
    form: either(text, exactly(false)),
    diff: 'prose',
    write: (field) => (isSecret(field) ? undefined : field.options.defaultText),
    read: ({ secret, defaultText }: ParamSpec) => (secret ? {} : { defaultText }),
  },
  prompt: {
    means: 'true, or the question: with the plugin prompts, it is asked for when no source gives it.',
    form: either(boolean, text),
    diff: diffPrompt,
  },
} satisfies Some;

const negatable: FieldKey = {
  means: 'Accepts and shows --no-NAME; false refuses it.',
  form: boolean,
  diff: diffNegations,
};

// initial.ts writes and reads these.
const initialKeys = {
  initial: {
    means:
      'The initial value: one value, a list, or a map as an object. null is none. The values of tuples are one list. A date, URL or bigint is its text, and so are Infinity, -Infinity, NaN and -0.',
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
  negatable,
  optional: { means: 'It stays undefined until a source sets it.', form: boolean, diff: switched('unset by default') },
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
    means: "Words taken at each use. 'optional' is written as optionalValue.",
    form: arity,
    diff: diffArity,
    write({ options: { arity: words } }) {
      if (words === 'optional') return undefined;
      return typeof words === 'object' && words.max === Infinity ? { min: words.min } : words;
    },
  },
  optionalValue: {
    means: 'In place of arity: one value if it is there, else implicit, else true.',
    form: exactly(true),
    diff: diffArity,
    write: ({ options }) => options.arity === 'optional' || undefined,
    read: () => ({ arity: 'optional' }),
  },
  negatable,
  implicit: {
    means: "The text used when no value is joined to the name. A secret's is written empty.",
    form: text,
    diff: changed('implicit value', ({ options }) => (options.secret ? undefined : shown(options.implicit))),
    // Its text is the secret; that there is one decides whether the next word is taken.
    write: (field) => (isSecret(field) && field.options.implicit ? '' : field.options.implicit),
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
