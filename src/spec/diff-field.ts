// What changed in one field.
import { defaultValue } from '../table/field-value.js';
import { findLong, negationOf } from '../table/lookup.js';
import { isShort } from '../table/names.js';
import { spell } from '../table/spelling.js';
import { pathOf, type Field } from '../table/table.js';
import { escapeControls, quote } from '../text/quote.js';
import { isObject } from '../values/value-type.js';
import { placeOf, type Seen } from './diff-pairs.js';
import { writeInitial } from './initial.js';

/** Hears of one change. */
export type Say = (breaking: boolean, message: string) => void;

/** What a field is, by aspect. Any change in one is breaking. */
function aspectsOf(seen: Seen): Record<string, string> {
  const { type, shape, least, most, action, separator, options } = seen.field;
  if (seen.field.kind === 'flag') return { type: action === 'set' ? 'a boolean' : `a ${action}` };
  const name = typeof type === 'string' ? type : 'a custom type';
  return {
    type: shape === 'one' ? name : `a ${shape} of ${name}`,
    arity:
      options.arity === 'rest'
        ? "'rest'"
        : least === most
          ? String(most)
          : `${least} ${most === Infinity ? 'or more' : `to ${most}`}`,
    separator: separator === undefined ? 'none' : quote(separator),
    passthrough: String(options.passthrough ?? false),
  };
}

/** What a field holds when nothing sets it, as text that is equal only for equal values. */
function defaultText(field: Field): string {
  const value = defaultValue(field, field.initial) ?? (field.kind === 'flag' ? false : undefined);
  const { initial } = writeInitial(field, value);
  if (initial === undefined) return 'none';
  const sorted = isObject(initial) && Object.fromEntries(Object.entries(initial).sort(([a], [b]) => (a < b ? -1 : 1)));
  return escapeControls(JSON.stringify(sorted || initial));
}

/** The names of an option, with `no-` forms where they are not merely the syntax's doing. */
function diffNames(before: Seen, after: Seen, say: Say): void {
  const typed = (name: string, { field, scope }: Seen): string => quote(spell(name, field, scope.syntax) ?? name);
  for (const name of before.names.filter((each) => !after.names.includes(each))) {
    const heir = isShort(name) ? after.scope.shorts.get(name) : findLong(after.scope, name);
    if (heir?.field !== after.field)
      say(true, `the name ${typed(name, before)} ${heir ? 'now means another option' : 'was removed'}`);
  }
  for (const name of after.names.filter((each) => !before.names.includes(each))) {
    say(false, `the name ${typed(name, after)} was added`);
  }
  if (before.field.options.negatable === after.field.options.negatable) return;
  for (const name of before.names.filter((each) => after.names.includes(each))) {
    const [was, is] = [before, after].map(({ scope }) => {
      const option = scope.longs.get(name);
      return option && negationOf(scope, option)?.name;
    });
    if (was && !findLong(after.scope, was)) say(true, `the name ${typed(was, before)} was removed`);
    if (is && !findLong(before.scope, is)) say(false, `the name ${typed(is, after)} was added`);
  }
}

function diffChoices({ field, label }: Seen, after: Field, say: Say): void {
  const [was, is] = [field, after].map(({ options }) => options.choices?.map(String));
  if (!is) return was && say(false, `${label} is no longer limited to choices`);
  if (!was) return say(true, `${label} is now limited to the choices ${is.map(quote).join(', ')}`);
  for (const choice of was) if (!is.includes(choice)) say(true, `the choice ${quote(choice)} of ${label} was removed`);
  for (const choice of is) if (!was.includes(choice)) say(false, `the choice ${quote(choice)} of ${label} was added`);
}

function diffBounds({ field, label }: Seen, after: Field, say: Say): void {
  for (const [bound, open] of [
    ['min', -Infinity],
    ['max', Infinity],
  ] as const) {
    const [was, is] = [field.options[bound], after.options[bound]];
    const [isHigher, isLower] = [(is ?? open) > (was ?? open), (is ?? open) < (was ?? open)];
    if (!isHigher && !isLower) continue;
    say(
      bound === 'min' ? isHigher : isLower,
      `the ${bound} of ${label} changed from ${was ?? 'none'} to ${is ?? 'none'}`,
    );
  }
}

function diffValues(before: Seen, after: Seen, say: Say): void {
  const changed = (aspect: string, was: string, is: string): void => {
    if (was !== is) say(true, `the ${aspect} of ${before.label} changed from ${was} to ${is}`);
  };
  const [a, b] = [before.field, after.field];
  const [was, is] = [aspectsOf(before), aspectsOf(after)];
  for (const aspect of Object.keys(was)) changed(aspect, was[aspect] as string, is[aspect] as string);
  diffBounds(before, b, say);
  // A spec does not say what a secret's values are, so their absence is no change.
  if (a.secret || b.secret) return;
  diffChoices(before, b, say);
  const implicitOf = ({ options: { implicit } }: Field): string =>
    implicit === undefined ? 'none' : escapeControls(JSON.stringify(implicit));
  changed('implicit value', implicitOf(a), implicitOf(b));
  if (!a.required && !b.required) changed('default', defaultText(a), defaultText(b));
}

/** Says what is now, or no longer, hidden or deprecated. Neither stops a command line from working. */
export function diffMarks(label: string, before: object, after: object, say: Say): void {
  for (const mark of ['hidden', 'deprecated', 'secret']) {
    const [was, is] = [before, after].map((options) => !!Reflect.get(options, mark));
    if (was !== is) say(false, `${label} is ${is ? 'now' : 'no longer'} ${mark}`);
  }
}

/** Compares a field with the one that stands for it in the later spec. */
export function diffField(before: Seen, after: Seen, say: Say): void {
  const { label } = before;
  const [a, b] = [before.field, after.field];
  if (a.exit && !b.exit) say(true, `${label} is no longer the built-in option`);
  else if (a.kind !== b.kind) say(true, `the kind of ${label} changed from ${a.kind} to ${b.kind}`);
  else {
    diffNames(before, after, say);
    const [was, is] = [placeOf(before), placeOf(after)];
    if (was >= 0 && is < 0) say(true, `${label} was removed from the command line`);
    else if (was < 0 && is >= 0) say(false, `${after.label} was added to the command line`);
    else if (was !== is)
      say(true, `the order of positionals changed: ${label} moved from place ${was + 1} to ${is + 1}`);
    diffValues(before, after, say);
  }
  if (a.required !== b.required) say(b.required, `${label} is ${b.required ? 'now' : 'no longer'} required`);
  if (before.variable !== after.variable) {
    if (before.variable) say(true, `the variable ${escapeControls(before.variable)} of ${label} was removed`);
    if (after.variable) say(false, `the variable ${escapeControls(after.variable)} of ${label} was added`);
  }
  diffMarks(label, a.options, b.options, say);
  if (before.isOwn && after.isOwn && pathOf(a) !== pathOf(b) && !b.names.includes(pathOf(a))) {
    say(
      false,
      `the field of ${label}, which is its config key, changed from ${quote(pathOf(a))} to ${quote(pathOf(b))}`,
    );
  }
}
