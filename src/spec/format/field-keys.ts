// The keys of the fields that take values, in the order that `toSpec` writes them.
import { isMerged, isOption, isSecret, type Field } from '../../table/field.js';
import { isShortName } from '../../table/names/names.js';
import { specialAliasesOf } from '../../table/option-table.js';
import { isValueAlias } from '../../table/value-aliases.js';
import { hasOptionalValue } from '../../table/value-count.js';
import { diffFallbackValue, diffListLength } from '../diff/collections.js';
import { diffBoolean, diffText, formatJson } from '../diff/comparators.js';
import {
  diffArity,
  diffDefault,
  diffEnvName,
  diffGlobal,
  diffNames,
  diffNegations,
  diffPrompt,
  diffType,
} from '../diff/field.js';
import type { FieldVersion } from '../diff/pairs.js';
import { readRuleValue, writeAliasValue, writeImpliedValues } from '../rule-values.js';
import type { FlagSpec, ParamSpec, PositionalSpec, WordsSpec } from '../spec.js';
import { aliases, helpKeys, markedAliases, standalone, writeAlias, writeName } from './shared-keys.js';
import { objectWithKeys, type SpecKeys } from './spec-key.js';
import { listOf, literal, recordOf, union } from './validator.js';
import { boundKey, valueKeys, type FieldKey } from './value-keys.js';
import {
  arity,
  boolean,
  initialValue,
  listLength,
  nonEmptyString,
  number,
  ruleValue,
  string,
  strings,
} from './value-validators.js';

type FieldKeys = Record<string, FieldKey>;

/** `'optional'` has a key of its own, and JSON has no `Infinity`. */
function writeArity(field: Field): unknown {
  const { arity: count } = field.options;
  if (hasOptionalValue(field)) return undefined;
  return typeof count === 'object' && count.max === Infinity ? { min: count.min } : count;
}

/** Whether `@Opt` put a short name after a long one, so that the default order would differ. */
function hasCustomNameOrder(field: Field): boolean {
  if (!isOption(field) || !field.keepsNameOrder) return false;
  const firstLong = field.names.findIndex((each) => !isShortName(each));
  return firstLong >= 0 && field.names.slice(firstLong).some(isShortName);
}

const name: FieldKey = {
  description:
    'The name on the command line, instead of the property name. With false, only the environment and config can set the field.',
  validator: union(string, literal(false)),
  diff: diffNames,
  write: writeName,
};

const optionKeys = {
  name,
  aliases: { ...aliases, diff: diffNames },
  markedAliases: { ...markedAliases, diff: diffNames },
  keepNameOrder: {
    description: 'Help lists the names in the order given, instead of short names first.',
    validator: boolean,
    diff: 'ignored',
    write: (field) => hasCustomNameOrder(field) || undefined,
  },
  global: { description: 'Also accepted after any subcommand.', validator: boolean, diff: diffGlobal },
  standalone,
} satisfies FieldKeys;

const commonKeys = {
  ...helpKeys,
  required: {
    description: 'It must be given on the command line, in the environment or in config.',
    validator: boolean,
    diff: diffBoolean('required', 'on'),
  },
  env: {
    description: 'The environment variable to read. false opts out of envPrefix.',
    validator: union(nonEmptyString, literal(false)),
    diff: diffEnvName,
  },
  requires: { description: 'Fields that must be given with it.', validator: strings, diff: 'indirect' },
  conflicts: { description: 'Fields that must not be given with it.', validator: strings, diff: 'indirect' },
  implies: {
    description:
      'Values that other fields get when this one is given, unless they are given too. Values of secrets are left out.',
    validator: recordOf(ruleValue),
    diff: 'indirect',
    write: writeImpliedValues,
    read: ({ implies = {} }: FlagSpec) => ({
      implies: Object.fromEntries(Object.entries(implies).map(([key, json]) => [key, readRuleValue(json)])),
    }),
  },
  defaultText: {
    description: 'The text that help shows as the default, instead of initial. false shows no default.',
    validator: union(string, literal(false)),
    diff: 'ignored',
    write: (field) => (isSecret(field) ? undefined : field.options.defaultText),
    read: ({ secret, defaultText }: ParamSpec) => (secret ? {} : { defaultText }),
  },
  prompt: {
    description: 'true, or the question to ask. The prompts plugin asks for the value if it is not given.',
    validator: union(boolean, string),
    diff: diffPrompt,
  },
} satisfies FieldKeys;

const negatable: FieldKey = {
  description: 'true accepts --no-NAME and shows it in help. false rejects it.',
  validator: boolean,
  diff: diffNegations,
};

// ../initial-value.ts writes and reads these keys.
const initialKeys = {
  initial: {
    description:
      'The initial value: a single value, a list, or an object for a map. null means no value. Tuples are flattened into one list. Dates, URLs, bigints, Infinity, -Infinity, NaN and -0 are written as strings.',
    validator: initialValue,
    diff: diffDefault,
  },
  looseInitial: {
    description: "initial does not have the field's type, and is used without conversion.",
    validator: literal(true),
    diff: diffDefault,
  },
} satisfies FieldKeys;

const flag = {
  ...optionKeys,
  ...commonKeys,
  count: { description: 'Adds 1 at each use.', validator: boolean, diff: diffType },
  toggle: { description: 'Inverts the value at each use.', validator: boolean, diff: diffType },
  negatable,
  optional: {
    description: 'The field stays undefined unless it is given.',
    validator: boolean,
    diff: diffBoolean('unset by default'),
  },
  max: { ...boundKey('max'), description: 'The maximum count.', validator: number },
  initial: {
    description: 'The initial value. null means no value.',
    validator: union(boolean, number, literal(null)),
    diff: diffDefault,
  },
} satisfies SpecKeys<FlagSpec, Field, FieldVersion>;

const valueAliases: FieldKey = {
  description:
    'Names that take no value and give a fixed one. A flag with choices is a param with name: false and one for each choice.',
  validator: listOf(
    objectWithKeys(
      'an alias with a value',
      {
        name: { description: 'The name.', validator: string },
        value: {
          description: "The value that it gives. A secret's is written as an empty string.",
          validator: ruleValue,
        },
        hidden: helpKeys.hidden,
        deprecated: helpKeys.deprecated,
      },
      ['name', 'value'],
    ),
  ),
  diff: diffNames,
  write(field) {
    const aliases = specialAliasesOf(field).filter(isValueAlias);
    if (!aliases.length) return undefined;
    return aliases.map((alias) => ({ ...writeAlias(alias), value: writeAliasValue(field, alias.value) }));
  },
};

const fallbackValue: FieldKey = {
  description: 'For a map, the value of a key that is given without =. For a secret, it is written as an empty string.',
  validator: string,
  diff: diffFallbackValue,
  write: (field) => (isSecret(field) && field.options.fallbackValue ? '' : field.options.fallbackValue),
};

const param = {
  ...optionKeys,
  valueAliases,
  ...commonKeys,
  ...valueKeys,
  fallbackValue,
  greedyValues: {
    description: "It takes the next argument even if that looks like an option. It overrides the syntax's key.",
    validator: boolean,
    diff: diffText('greedyValues', ({ options }) => String(options.greedyValues ?? 'that of the syntax')),
  },
  arity: {
    description: "How many arguments each use takes. For 'optional', write optionalValue.",
    validator: arity,
    diff: diffArity,
    write: writeArity,
  },
  optionalValue: {
    description:
      'The value may be omitted, in which case the field gets implicit, or else true. Cannot be used with arity.',
    validator: literal(true),
    diff: diffArity,
    write: (field) => hasOptionalValue(field) || undefined,
    read: () => ({ arity: 'optional' }),
  },
  negatable,
  merge: {
    description: 'A list, set or map combines the values of all sources, instead of taking only the strongest.',
    validator: boolean,
    // Either way, the same command line and config then give other values.
    diff: (before, after, report, key) =>
      diffBoolean('merged across sources', isMerged(after.field) ? 'on' : 'off')(before, after, report, key),
  },
  implicit: {
    description: 'The value used when none is joined to the name. For a secret, it is written as an empty string.',
    validator: string,
    diff: diffText('implicit value', ({ field, options }) =>
      isSecret(field) ? undefined : formatJson(options.implicit),
    ),
    // A secret's text is left out. The key stays, because it decides whether the option takes the next argument.
    write: (field) => (isSecret(field) && field.options.implicit ? '' : field.options.implicit),
  },
  ...initialKeys,
} satisfies SpecKeys<ParamSpec, Field, FieldVersion>;

const positional = {
  name,
  ...commonKeys,
  ...valueKeys,
  fallbackValue,
  arity: {
    description: 'How many values the list takes, if it gets any.',
    validator: listLength,
    diff: diffListLength,
    write: writeArity,
  },
  passthrough: {
    description: 'Its first argument and all that follow are taken as they are, even if they look like options.',
    validator: literal(true, false, 'all'),
    diff: diffText('passthrough', ({ options }) => String(options.passthrough ?? false)),
  },
  ...initialKeys,
} satisfies SpecKeys<PositionalSpec, Field, FieldVersion>;

const catchAll = {
  initial: {
    description: 'The initial arguments. null means no value.',
    validator: union(strings, literal(null)),
    diff: diffDefault,
  },
} satisfies SpecKeys<Omit<WordsSpec, 'values'>, Field, FieldVersion>;

const unknown = {
  ...catchAll,
  values: {
    description: 'An unknown option without a joined value also takes the next argument.',
    validator: boolean,
    diff: diffText('values option', ({ options }) => String(!!options.values)),
  },
} satisfies SpecKeys<WordsSpec, Field, FieldVersion>;

/** The keys that each kind of field may have, apart from `kind`. */
export const fieldKeys: Record<Field['kind'], FieldKeys> = {
  flag,
  param,
  positional,
  rest: catchAll,
  unknown,
};

/** The keys that `diffSpecs` still compares when the kind of a field has changed. */
export const keysOfAnyKind: FieldKeys = { ...commonKeys, secret: valueKeys.secret, global: optionKeys.global };
