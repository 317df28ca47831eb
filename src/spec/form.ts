// The form of a version 1 spec. spec.schema.json says the same to other tools.
import { dialects } from '../syntax/dialects.js';
import { syntaxChoices } from '../syntax/syntax-choices.js';
import { defaultSyntax, type Syntax } from '../syntax/syntax.js';
import { isObject, typeNames } from '../values/value-type.js';
import { either, exactly, fault, listOf, objectOf, recordOf, simple, verify, type Check } from './checks.js';
import type { Spec } from './spec.js';

/** The version that `toSpec` writes, and the latest that `fromSpec` reads. */
export const VERSION = 1;

const text = simple('a string', (value) => typeof value === 'string');
const filled = simple('a string that is not empty', (value) => typeof value === 'string' && value !== '');
const number = simple('a number', Number.isFinite);
const boolean = simple('true or false', (value) => typeof value === 'boolean');
const wholeFrom = (least: number): Check =>
  simple(`a whole number from ${least}`, (value) => Number.isInteger(value) && (value as number) >= least);
const bound = either(
  number,
  simple('a bigint as a string of digits', (value) => typeof value === 'string' && /^-?\d+$/.test(value)),
);
const texts = listOf(text);
const choices = listOf(either(text, number), 1);
const scalar = either(text, number, boolean);

const ruleObject: Check = {
  expected: 'an object with one key, such as anyOf',
  fits: (value) => isObject(value) && Object.values(value).filter((part) => part !== undefined).length === 1,
  inspect: (value, path) => verify(combinators, value, path),
};
const rule = either(simple("a field's name", text.fits), ruleObject);
const rules = listOf(rule, 1);
const combinators = objectOf('a rule', {
  allOf: rules,
  anyOf: rules,
  oneOf: rules,
  atMostOneOf: rules,
  allOrNoneOf: rules,
  not: rule,
});

const syntax = objectOf('syntax', {
  ...Object.fromEntries(
    Object.keys(defaultSyntax).map((key) => {
      const values = syntaxChoices[key as keyof Syntax];
      return [key, values ? exactly(...values) : boolean];
    }),
  ),
  longPrefix: either(filled, listOf(filled, 1), exactly(false)),
  shortPrefix: either(filled, exactly(false)),
  separator: filled,
});

const command: Check = { expected: 'an object', fits: isObject, inspect: (value, path) => verify(nested, value, path) };
const help = { description: text, heading: text, hidden: boolean, deprecated: either(boolean, text) };
const sourced = {
  ...help,
  required: boolean,
  env: either(filled, exactly(false)),
  requires: texts,
  conflicts: texts,
};
const named = { name: either(text, exactly(false)) };
const option = { aliases: texts, keepNameOrder: boolean, global: boolean };
const valued = {
  placeholder: text,
  type: exactly(...typeNames),
  customType: exactly(true),
  choices,
  min: bound,
  max: bound,
  multiple: boolean,
  map: boolean,
  separator: filled,
  secret: boolean,
  complete: exactly('file', 'directory'),
};
const valuedInitial = {
  initial: either(scalar, listOf(scalar), recordOf(scalar), exactly(null)),
  looseInitial: exactly(true),
};
const words = { initial: either(texts, exactly(null)) };

/** The keys that each kind of field may have beside `kind`, in the order that `toSpec` writes them. */
export const fieldKeys = {
  flag: {
    ...named,
    ...option,
    ...sourced,
    count: boolean,
    toggle: boolean,
    negatable: boolean,
    max: number,
    initial: either(boolean, number, exactly(null)),
  },
  param: {
    ...named,
    ...option,
    ...sourced,
    ...valued,
    arity: either(
      wholeFrom(1),
      exactly('rest'),
      objectOf('an arity', { min: wholeFrom(0), max: wholeFrom(1) }, ['min']),
    ),
    implicit: text,
    ...valuedInitial,
  },
  positional: { ...named, ...sourced, ...valued, passthrough: exactly(true, false, 'all'), ...valuedInitial },
  subcommand: { name: text, aliases: texts, ...help, default: boolean, command },
  group: { prefix: text, heading: text, global: boolean, command },
  rest: words,
  unknown: words,
};

const kind = exactly(...Object.keys(fieldKeys));
const field: Check = {
  expected: 'an object',
  fits: isObject,
  inspect(value: { kind: keyof typeof fieldKeys }, path) {
    verify(kind, value.kind, [...path, 'kind']);
    const keys = { kind, ...fieldKeys[value.kind] };
    verify(objectOf(`a field of the kind ${value.kind}`, keys, 'command' in keys ? ['command'] : []), value, path);
  },
};

/** The keys of an entry of `pluginParams`. */
export const pluginParamKeys = {
  name: filled,
  description: text,
  heading: text,
  hidden: boolean,
  placeholder: text,
  choices,
};

/** The keys of a command, in the order that `toSpec` writes them. */
export const commandKeys = {
  name: text,
  version: text,
  description: text,
  examples: either(text, texts),
  epilog: text,
  usage: text,
  help: boolean,
  syntax: either(syntax, exactly(...Object.keys(dialects))),
  envPrefix: text,
  subcommandRequired: boolean,
  subcommandAt: wholeFrom(0),
  rules: listOf(rule),
  pluginParams: listOf(objectOf("a plugin's param", pluginParamKeys, ['name'])),
  order: texts,
  fields: recordOf(field),
};

// A whole spec may stand as another's subcommand.
const nested = objectOf('a command', { $schema: text, spec: exactly(VERSION), ...commandKeys });

/** Checks a spec's form, and returns a copy that later changes to the original cannot reach. */
export function checkedSpec(spec: unknown): Spec {
  if (!isObject(spec)) fault([], `it must be an object${typeof spec === 'string' ? '; parse the JSON first' : ''}`);
  // First, since any other fault may only be a key of the later version.
  if (Number.isInteger(spec.spec) && (spec.spec as number) > VERSION) {
    fault(
      ['spec'],
      `version ${spec.spec as number} is later than ${VERSION}, which this release reads; upgrade argclass`,
    );
  }
  verify(simple(`the format's version, ${VERSION}`, exactly(VERSION).fits), spec.spec, ['spec']);
  verify(nested, spec, []);
  return JSON.parse(JSON.stringify(spec)) as Spec;
}
