// Comparators for fields. ../format/field-keys.ts assigns them to keys.
import { hasNamedChoices } from '../../table/constraints.js';
import { defaultValue } from '../../table/field-value.js';
import { isSecret, valueFormatOf, type Field, type FieldChoice } from '../../table/field.js';
import { findInexact } from '../../table/names/inexact-lookup.js';
import { findLong } from '../../table/names/lookup.js';
import { isShortName, normalizeName } from '../../table/names/names.js';
import { negationOf } from '../../table/negation.js';
import type { OptionName } from '../../table/scope.js';
import { spellOption } from '../../table/names/spelling.js';
import { isValueAlias } from '../../table/value-aliases.js';
import { acceptedValueCount, hasOptionalValue, takesRemainingArgs } from '../../table/value-count.js';
import { escapeControls, quote } from '../../text/quote.js';
import { canonicalJson } from '../rule-values.js';
import {
  diffBoolean,
  diffText,
  diffVisibility,
  formatFieldJson,
  formatJson,
  without,
  type Comparator,
  type Report,
} from './comparators.js';
import type { FieldVersion } from './pairs.js';

const quoteOption = (name: string, { field, scope }: FieldVersion): string =>
  quote(spellOption(name, field, scope.syntax) ?? name);

/** The option that a name selects. Abbreviations do not count, because any new option can make one ambiguous. */
function findOption(name: string, { scope }: FieldVersion): OptionName | undefined {
  if (isShortName(name)) return scope.shorts.get(name);
  const exact = findLong(scope, name);
  if (exact || !scope.syntax.looseNames) return exact;
  const loose = findInexact(scope, name).filter((option) => normalizeName(option.name) === normalizeName(name));
  return loose.length === 1 ? loose[0] : undefined;
}

/** Compares an option's names, or a positional's position. */
export const diffNames: Comparator<FieldVersion> = (before, after, report) => {
  for (const name of before.names) {
    const [oldOption, newOption] = [findOption(name, before), findOption(name, after)];
    const label = `the name ${quoteOption(name, before)}`;
    if (!newOption) report(true, `${label} was removed`);
    else if (newOption.field !== after.field) report(true, `${label} now means another option`);
    else if (newOption.isNegated !== oldOption?.isNegated) report(true, `${label} now means the opposite`);
    else {
      diffAliasValue(label, oldOption, newOption, report);
      diffVisibility(label, oldOption.alias, newOption.alias, report);
    }
  }
  for (const name of without(after.names, before.names))
    report(false, `the name ${quoteOption(name, after)} was added`);
  diffPosition(before, after, report);
};

function diffPosition(before: FieldVersion, after: FieldVersion, report: Report): void {
  const [from, to] = [before.position, after.position];
  if (from === to) return;
  if (to === undefined) report(true, `${before.label} was removed from the command line`);
  else if (from === undefined) report(false, `${after.label} was added to the command line`);
  else report(true, `the order of positionals changed: ${before.label} moved from place ${from + 1} to ${to + 1}`);
}

/** Compares the `--no-NAME` forms. A change that comes only from the syntax is reported by `diffSyntax`. */
export const diffNegations: Comparator<FieldVersion> = (before, after, report, key) => {
  if (Reflect.get(before.options, key) === Reflect.get(after.options, key)) return;
  for (const name of before.names.filter((each) => after.names.includes(each))) {
    const [oldName, newName] = [before, after].map(({ scope }) => {
      const option = scope.longs.get(name);
      return option && negationOf(scope, option)?.name;
    });
    if (oldName && !findLong(after.scope, oldName))
      report(true, `the name ${quoteOption(oldName, before)} was removed`);
    if (newName && !findLong(before.scope, newName)) report(false, `the name ${quoteOption(newName, after)} was added`);
  }
};

/** Compares the environment variable, whether it comes from `env` or from `envPrefix`. */
export const diffEnvName: Comparator<FieldVersion> = ({ envName: oldName, label }, { envName: newName }, report) => {
  if (oldName === newName) return;
  if (oldName) report(true, `the variable ${escapeControls(oldName)} of ${label} was removed`);
  if (newName) report(false, `the variable ${escapeControls(newName)} of ${label} was added`);
};

/** Reports an option that became global. The opposite is reported as a removed option in each subcommand. */
export const diffGlobal: Comparator<FieldVersion> = (before, after, report) => {
  if (before.isOwn && after.isOwn && !before.options.global && after.options.global)
    report(false, `${after.label} is now global`);
};

/** An enum counts as a string, because users type the names of its members. */
function describeType(field: Field): string {
  const { type } = field;
  const { tupleFields } = valueFormatOf(field);
  if (tupleFields) return `(${tupleFields.map(describeType).join(', ')})`;
  if (hasNamedChoices(field)) return 'string';
  return typeof type === 'string' ? type : 'a custom type';
}

/** Compares the type and shape of the value. */
export const diffType = diffText<FieldVersion>('type', ({ field }) => {
  const { shape } = field;
  if (field.kind === 'flag') return field.action === 'set' ? 'a boolean' : `a ${field.action}`;
  return shape === 'single' ? describeType(field) : `a ${shape} of ${describeType(field)}`;
});

/** Compares how many arguments each use takes. */
export const diffArity = diffText<FieldVersion>('arity', ({ field }) => {
  if (takesRemainingArgs(field)) return quote('rest');
  if (hasOptionalValue(field)) return quote('optional');
  const { minValues, maxValues } = acceptedValueCount(field);
  if (minValues === maxValues) return String(maxValues);
  return maxValues === Infinity ? `${minValues} or more` : `${minValues} to ${maxValues}`;
});

/** Compares the default value. A spec leaves out a secret's default, so its absence is not a change. */
export const diffDefault = diffText<FieldVersion>('default', ({ field }) => {
  if (isSecret(field) || field.required || field.options.defaultText !== undefined) return undefined;
  const value = defaultValue(field, field.initial) ?? (field.kind === 'flag' ? false : undefined);
  return formatFieldJson(canonicalJson(field, value));
});

/** Compares the choices. */
export const diffChoices: Comparator<FieldVersion> = (before, after, report) => {
  if (isSecret(before.field) || isSecret(after.field)) return;
  const { label } = before;
  const [oldChoices, newChoices] = [valueFormatOf(before.field).choices, valueFormatOf(after.field).choices];
  if (!newChoices) {
    if (oldChoices) report(false, `${label} is no longer limited to choices`);
    return;
  }
  if (!oldChoices) {
    report(true, `${label} is now limited to the choices ${newChoices.map(({ text }) => quote(text)).join(', ')}`);
    return;
  }
  const foldCase = (text: string): string => (after.options.ignoreCase ? text.toLowerCase() : text);
  const labelOf = (text: string): string => `the choice ${quote(text)} of ${label}`;
  const newByText = new Map(newChoices.map((choice) => [foldCase(choice.text), choice]));
  for (const choice of oldChoices)
    diffChoice(labelOf(choice.text), choice, newByText.get(foldCase(choice.text)), report);
  const oldTexts = new Set(oldChoices.map(({ text }) => foldCase(text)));
  for (const { text } of newChoices) if (!oldTexts.has(foldCase(text))) report(false, `${labelOf(text)} was added`);
};

function diffChoice(label: string, before: FieldChoice, after: FieldChoice | undefined, report: Report): void {
  if (!after) return report(true, `${label} was removed`);
  const isRenumbered = typeof before.value === 'number' && before.name !== undefined && before.value !== after.value;
  if (isRenumbered) report(false, `the value of ${label} changed from ${before.value} to ${formatJson(after.value)}`);
  diffVisibility(label, before, after, report);
}

/** Compares `ignoreCase`, which only matters for a field with choices. */
export const diffIgnoreCase: Comparator<FieldVersion> = (before, after, report, key) => {
  if (valueFormatOf(before.field).choices && valueFormatOf(after.field).choices)
    diffBoolean('matched in any letter case', 'off')(before, after, report, key);
};

/** Compares the separator of the environment variable. */
export const diffEnvSeparator: Comparator<FieldVersion> = (before, after, report, key) => {
  const textOf = ({
    envName,
    options: { separator = ',', envSeparator = separator },
  }: FieldVersion): string | undefined => envName && (envSeparator ? quote(envSeparator) : 'none');
  if (before.options.envSeparator !== after.options.envSeparator)
    diffText('envSeparator', textOf)(before, after, report, key);
};

/** Removing the prompt of a required field is breaking, because a missing value is then an error. */
export const diffPrompt: Comparator<FieldVersion> = (before, after, report) => {
  const { required } = after.field;
  const [prompted, prompts] = [before, after].map(({ options: { prompt = required } }) => prompt !== false);
  if (prompted !== prompts)
    report(required && !prompts, `${before.label} is ${prompts ? 'now' : 'no longer'} asked for`);
};

/** Compares `min` or `max`. A tighter bound is breaking. */
export function diffBound(bound: 'min' | 'max'): Comparator<FieldVersion> {
  const unbounded = bound === 'min' ? -Infinity : Infinity;
  const textOf = ({ field, options }: FieldVersion): string =>
    escapeControls(String(valueFormatOf(field).boundLabels?.[bound] ?? options[bound] ?? 'none'));
  return (before, after, report) => {
    const [oldBound, newBound] = [before.options[bound] ?? unbounded, after.options[bound] ?? unbounded];
    const [isHigher, isLower] = [newBound > oldBound, newBound < oldBound];
    if (!isHigher && !isLower) return;
    report(
      bound === 'min' ? isHigher : isLower,
      `the ${bound} of ${before.label} changed from ${textOf(before)} to ${textOf(after)}`,
    );
  };
}

/** Reports a name that gives another value than before, or that starts or stops taking one. */
function diffAliasValue(label: string, before: OptionName, after: OptionName, report: Report): void {
  const [oldValue, newValue] = [before, after].map(({ field, alias }) => {
    if (!isValueAlias(alias)) return undefined;
    const isMasked = isSecret(before.field) || isSecret(after.field);
    return isMasked ? 'a fixed value' : formatFieldJson(canonicalJson(field, alias.value));
  });
  if (oldValue === newValue) return;
  if (newValue !== undefined)
    report(true, `${label} now gives ${newValue}${oldValue ? ` instead of ${oldValue}` : ''}`);
  else report(true, `${label} no longer gives ${oldValue}`);
}
