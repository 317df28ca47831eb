// What changed in one aspect of a field. format/field-keys.ts says which key has which.
import { hasNamedChoices } from '../../table/constraints.js';
import { defaultValue } from '../../table/field-value.js';
import { isSecret, valueFormatOf, type Field } from '../../table/field.js';
import { findInexact } from '../../table/inexact-lookup.js';
import { findLong } from '../../table/lookup.js';
import { isShortName, normalizeName } from '../../table/names.js';
import { negationOf } from '../../table/negation.js';
import type { OptionName } from '../../table/scope.js';
import { spellOption } from '../../table/spelling.js';
import { acceptedValueCount } from '../../table/value-count.js';
import { escapeControls, quote } from '../../text/quote.js';
import { typedJson } from '../named-values.js';
import type { Seen } from './pairs.js';
import { changed, diffMarks, shown, shownValue, switched, without, type Diff } from './verdicts.js';

const typed = (name: string, { field, scope }: Seen): string => quote(spellOption(name, field, scope.syntax) ?? name);

/** What a name selects in a command. An abbreviation does not count, since any new name may end it. */
function optionSelectedBy(name: string, { scope }: Seen): OptionName | undefined {
  if (isShortName(name)) return scope.shorts.get(name);
  const exact = findLong(scope, name);
  if (exact || !scope.syntax.looseNames) return exact;
  const loose = findInexact(scope, name).filter((option) => normalizeName(option.name) === normalizeName(name));
  return loose.length === 1 ? loose[0] : undefined;
}

/** An option's names, or a positional's place. */
export const diffNames: Diff<Seen> = (before, after, say) => {
  for (const name of before.names) {
    const [old, heir] = [optionSelectedBy(name, before), optionSelectedBy(name, after)];
    const label = `the name ${typed(name, before)}`;
    if (heir?.field !== after.field) say(true, `${label} ${heir ? 'now means another option' : 'was removed'}`);
    else if (heir.isNegated !== old?.isNegated) say(true, `${label} now means the opposite`);
    else diffMarks(label, old.alias, heir.alias, say);
  }
  for (const name of without(after.names, before.names)) say(false, `the name ${typed(name, after)} was added`);
  const [{ label, place: was }, { place: is }] = [before, after];
  if (was === is) return;
  if (is === undefined) say(true, `${label} was removed from the command line`);
  else if (was === undefined) say(false, `${after.label} was added to the command line`);
  else say(true, `the order of positionals changed: ${label} moved from place ${was + 1} to ${is + 1}`);
};

/** The `no-` forms, where they are not merely the syntax's doing. */
export const diffNegations: Diff<Seen> = (before, after, say) => {
  if (before.options.negatable === after.options.negatable) return;
  for (const name of before.names.filter((each) => after.names.includes(each))) {
    const [was, is] = [before, after].map(({ scope }) => {
      const option = scope.longs.get(name);
      return option && negationOf(scope, option)?.name;
    });
    if (was && !findLong(after.scope, was)) say(true, `the name ${typed(was, before)} was removed`);
    if (is && !findLong(before.scope, is)) say(false, `the name ${typed(is, after)} was added`);
  }
};

/** Its variable, whether named or derived. */
export const diffVariable: Diff<Seen> = ({ variable: was, label }, { variable: is }, say) => {
  if (was === is) return;
  if (was) say(true, `the variable ${escapeControls(was)} of ${label} was removed`);
  if (is) say(false, `the variable ${escapeControls(is)} of ${label} was added`);
};

/** Subcommands notice the loss of a global option by themselves. */
export const diffGlobal: Diff<Seen> = (before, after, say) => {
  if (before.isOwn && after.isOwn && !before.options.global && after.options.global)
    say(false, `${after.label} is now global`);
};

/** The members of an enum are typed as words, whatever they stand for. */
function typeText(field: Field): string {
  const { type } = field;
  const parts = valueFormatOf(field).tupleFields;
  if (parts) return `(${parts.map(typeText).join(', ')})`;
  if (hasNamedChoices(field)) return 'string';
  return typeof type === 'string' ? type : 'a custom type';
}

/** What it holds, and how many. */
export const diffType = changed<Seen>('type', ({ field }) => {
  const { shape } = field;
  if (field.kind === 'flag') return field.action === 'set' ? 'a boolean' : `a ${field.action}`;
  return shape === 'single' ? typeText(field) : `a ${shape} of ${typeText(field)}`;
});

/** The words that it takes at each use. */
export const diffArity = changed<Seen>('arity', ({ field, options }) => {
  const { minValues, maxValues } = acceptedValueCount(field);
  if (options.arity === 'rest' || options.arity === 'optional') return quote(options.arity);
  return minValues === maxValues
    ? String(maxValues)
    : `${minValues} ${maxValues === Infinity ? 'or more' : `to ${maxValues}`}`;
});

/** What it holds when nothing sets it. A spec does not say what a secret's values are, so their absence is no change. */
export const diffDefault = changed<Seen>('default', ({ field }) => {
  if (isSecret(field) || field.required || field.options.defaultText !== undefined) return undefined;
  const value = defaultValue(field, field.initial) ?? (field.kind === 'flag' ? false : undefined);
  return shownValue(typedJson(field, value));
});

/** The values that it accepts. */
export const diffChoices: Diff<Seen> = (before, after, say) => {
  if (isSecret(before.field) || isSecret(after.field)) return;
  const { label } = before;
  const [was, is] = [valueFormatOf(before.field).choices, valueFormatOf(after.field).choices];
  if (!is) return was && say(false, `${label} is no longer limited to choices`);
  if (!was) return say(true, `${label} is now limited to the choices ${is.map(({ text }) => quote(text)).join(', ')}`);
  const fold = (text: string): string => (after.options.ignoreCase ? text.toLowerCase() : text);
  const heirs = new Map(is.map((choice) => [fold(choice.text), choice]));
  const labelOf = (text: string): string => `the choice ${quote(text)} of ${label}`;
  for (const choice of was) {
    const heir = heirs.get(fold(choice.text));
    if (!heir) say(true, `${labelOf(choice.text)} was removed`);
    else {
      const isRenumbered = typeof choice.value === 'number' && choice.name !== undefined && choice.value !== heir.value;
      if (isRenumbered)
        say(false, `the value of ${labelOf(choice.text)} changed from ${choice.value} to ${shown(heir.value)}`);
      diffMarks(labelOf(choice.text), choice, heir, say);
    }
  }
  const known = new Set(was.map(({ text }) => fold(text)));
  for (const { text } of is) if (!known.has(fold(text))) say(false, `${labelOf(text)} was added`);
};

/** Letter case matters only among choices. */
export const diffIgnoreCase: Diff<Seen> = (before, after, say, key) => {
  if (valueFormatOf(before.field).choices && valueFormatOf(after.field).choices)
    switched('matched in any letter case', 'off')(before, after, say, key);
};

/** What splits its variable. */
export const diffEnvSeparator: Diff<Seen> = (before, after, say, key) => {
  const textOf = ({ variable, options: { separator = ',', envSeparator = separator } }: Seen): string | undefined =>
    variable && (envSeparator ? quote(envSeparator) : 'none');
  if (before.options.envSeparator !== after.options.envSeparator)
    changed('envSeparator', textOf)(before, after, say, key);
};

/** A required field that is no longer asked for fails where a question did. */
export const diffPrompt: Diff<Seen> = (before, after, say) => {
  const { required } = after.field;
  const [was, is] = [before, after].map(({ options: { prompt = required } }) => prompt !== false);
  if (was !== is) say(required && !is, `${before.label} is ${is ? 'now' : 'no longer'} asked for`);
};

/** One bound, which breaks when it gets tighter. */
export function diffBound(bound: 'min' | 'max'): Diff<Seen> {
  const open = bound === 'min' ? -Infinity : Infinity;
  const textOf = ({ field, options }: Seen): string =>
    escapeControls(String(valueFormatOf(field).boundLabels?.[bound] ?? options[bound] ?? 'none'));
  return (before, after, say) => {
    const [was, is] = [before.options[bound], after.options[bound]];
    const [isHigher, isLower] = [(is ?? open) > (was ?? open), (is ?? open) < (was ?? open)];
    if (!isHigher && !isLower) return;
    say(
      bound === 'min' ? isHigher : isLower,
      `the ${bound} of ${before.label} changed from ${textOf(before)} to ${textOf(after)}`,
    );
  };
}
