// Finds the words that must not be shown. A line with problems is not fully understood, so this errs towards hiding.
import { textsOfValue } from '../table/field-value.js';
import { outlineOf } from '../table/outline.js';
import { holderOf } from '../table/table.js';
import { nearest } from '../text/nearest.js';
import { escapeLines, shorten } from '../text/quote.js';
import type { Level, Walk } from './walk.js';

/** What stands for a secret. */
export const MASK = '***';

const LONGEST_REASON = 1000;
/** A reason that shares this many characters in a row with a secret is taken to quote it. */
const TELLING_RUN = 4;

/** Adds to `walk.secretAt` the words that could hold a secret though no secret field took them. */
export function markPossibleSecrets(walk: Walk): void {
  const { words, levels, lostAt, findings = [] } = walk;
  const outline = outlineOf((levels[0] as Level).scope.table);
  const declared = levels.flatMap(({ scope }) => scope.table.fields.filter((field) => field.secret));
  const secrets = [...declared, ...outline.options.filter(({ isSecret }) => isSecret)];
  if (!secrets.length && !(outline.isIncomplete && lostAt !== undefined)) return;

  const secretAt = (walk.secretAt ??= new Map<number, number>());
  const hide = (at: number, offset: number): void => {
    if (offset < (words[at]?.length ?? 0)) secretAt.set(at, Math.min(offset, secretAt.get(at) ?? offset));
  };
  const isKnown = (at: number): boolean =>
    levels.some(({ scope }) => scope.words.get(words[at] ?? '') || scope.subcommands?.has(words[at] as string));
  const hideValue = (at: number, nameEnd: number): void => {
    const word = words[at] as string;
    const joiner = /^[=:]?/.exec(word.slice(nameEnd, nameEnd + 1))?.[0] ?? '';
    hide(at, nameEnd + joiner.length);
    if ((!joiner || nameEnd + 1 === word.length) && !isKnown(at + 1)) hide(at + 1, 0);
  };

  // A secret's name in any dress, wherever it stands: after `--`, or taken as another option's value.
  const names = new Set(
    secrets.flatMap((secret) => ('kind' in secret && secret.kind === 'positional' ? [] : secret.names)),
  );
  words.forEach((word, at) => {
    const [head = '', prefix = '', name = ''] =
      /^([^\w\x80-\u2012\u2213-\uffff]{0,3})([^=:\s]{1,200})/.exec(word) ?? [];
    if (names.has(name) && (prefix || head !== word)) hideValue(at, head.length);
  });

  const longNames = [...names].filter((name) => name.length > 1);
  const hasSecretPositional = declared.some(({ kind }) => kind === 'positional');
  for (const { at, valueAt, code } of findings) {
    if (at === undefined) continue;
    if (valueAt !== undefined) {
      const typed = (words[at] as string).slice(0, Math.min(valueAt, 200));
      // An option that was not understood may be a secret's, even with its value glued on: `--tokenabc`.
      const start = typed.search(/\w/);
      const glued = longNames.find(
        (name) =>
          typed.length > start + name.length + 2 && nearest(typed.slice(start, start + name.length), [name]).length,
      );
      const stray = typed.slice(start).search(/[:\s]/);
      hideValue(
        at,
        glued ? start + glued.length - (typed.startsWith(glued, start) ? 0 : 1) : stray > 0 ? start + stray : valueAt,
      );
    }
    // `--jobs -tabc`: a secret's short name and value, taken as the value of another option.
    if (code === 'invalid-value' && words[at]?.[0] === '-' && names.has(words[at][1] as string)) hide(at, 2);
    const isStray = code === 'unexpected-argument' || code === 'unknown-subcommand';
    // The rest of a secret with a space in it, or a secret positional out of place.
    if (isStray && ((secretAt.has(at - 1) && code === 'unexpected-argument') || hasSecretPositional)) hide(at, 0);
    if (code === 'unknown-option' && hasSecretPositional && !words[at]?.startsWith('--')) hide(at, 1);
  }
  if (lostAt !== undefined) for (let at = lostAt + 1; at < words.length; at++) if (!isKnown(at)) hide(at, 0);
}

/** Returns the function that makes a validator's words safe to print, given the secret that it refused, if any. */
export function scrubber({ levels }: Walk): (reason: string, refused?: string) => string {
  const secrets = levels.flatMap(({ scope, values, instance }) =>
    scope.table.fields
      .filter((field) => field.secret)
      .flatMap((field) => textsOfValue(field, values[field.slot] ?? holderOf(instance, field)[field.key])),
  );
  return (reason, refused) => {
    let text = reason;
    for (const secret of refused ? [refused, refused.trim()] : secrets)
      if (secret) text = text.replaceAll(secret, MASK);
    text = shorten(text, LONGEST_REASON);
    const secret = refused?.toLowerCase();
    for (let at = TELLING_RUN; secret && at <= text.length; at++) {
      if (secret.includes(text.slice(at - TELLING_RUN, at).toLowerCase())) return '';
    }
    return escapeLines(text);
  };
}
