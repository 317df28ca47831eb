// What changed in one aspect of a field. format/field-keys.ts says which key has which.
import { defaultValue } from '../../table/field-value.js';
import { findLong, negationOf } from '../../table/lookup.js';
import { isShort } from '../../table/names.js';
import { spell } from '../../table/spelling.js';
import { escapeControls, quote } from '../../text/quote.js';
import { isObject } from '../../values/value-type.js';
import { writeInitial } from '../initial.js';
import type { Seen } from './pairs.js';
import { changed, shown, without, type Diff } from './verdicts.js';

const typed = (name: string, { field, scope }: Seen): string => quote(spell(name, field, scope.syntax) ?? name);

/** An option's names, or a positional's place. */
export const diffNames: Diff<Seen> = (before, after, say) => {
  for (const name of without(before.names, after.names)) {
    const heir = isShort(name) ? after.scope.shorts.get(name) : findLong(after.scope, name);
    if (heir?.field !== after.field)
      say(true, `the name ${typed(name, before)} ${heir ? 'now means another option' : 'was removed'}`);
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
  for (const name of without(before.names, without(before.names, after.names))) {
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

/** What it holds, and how many. */
export const diffType = changed<Seen>('type', ({ field: { kind, action, type, shape } }) => {
  if (kind === 'flag') return action === 'set' ? 'a boolean' : `a ${action}`;
  const name = typeof type === 'string' ? type : 'a custom type';
  return shape === 'one' ? name : `a ${shape} of ${name}`;
});

/** The words that it takes at each use. */
export const diffArity = changed<Seen>('arity', ({ field: { least, most }, options }) => {
  if (options.arity === 'rest') return "'rest'";
  return least === most ? String(most) : `${least} ${most === Infinity ? 'or more' : `to ${most}`}`;
});

/** What it holds when nothing sets it. A spec does not say what a secret's values are, so their absence is no change. */
export const diffDefault = changed<Seen>('default', ({ field }) => {
  if (field.secret || field.required) return undefined;
  const value = defaultValue(field, field.initial) ?? (field.kind === 'flag' ? false : undefined);
  const { initial } = writeInitial(field, value);
  const sorted = isObject(initial) && Object.fromEntries(Object.entries(initial).sort(([a], [b]) => (a < b ? -1 : 1)));
  return shown(sorted || initial);
});

/** The values that it accepts. */
export const diffChoices: Diff<Seen> = (before, after, say) => {
  if (before.field.secret || after.field.secret) return;
  const { label } = before;
  const [was, is] = [before, after].map(({ field }) => field.choices?.map(({ text }) => text));
  if (!is) return was && say(false, `${label} is no longer limited to choices`);
  if (!was) return say(true, `${label} is now limited to the choices ${is.map(quote).join(', ')}`);
  for (const choice of without(was, is)) say(true, `the choice ${quote(choice)} of ${label} was removed`);
  for (const choice of without(is, was)) say(false, `the choice ${quote(choice)} of ${label} was added`);
};

/** One bound, which breaks when it gets tighter. */
export function diffBound(bound: 'min' | 'max'): Diff<Seen> {
  const open = bound === 'min' ? -Infinity : Infinity;
  return ({ options: { [bound]: was }, label }, { options: { [bound]: is } }, say) => {
    const [isHigher, isLower] = [(is ?? open) > (was ?? open), (is ?? open) < (was ?? open)];
    if (!isHigher && !isLower) return;
    say(
      bound === 'min' ? isHigher : isLower,
      `the ${bound} of ${label} changed from ${was ?? 'none'} to ${is ?? 'none'}`,
    );
  };
}
