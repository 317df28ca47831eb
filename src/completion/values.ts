// What could stand as the value of a param or positional.
import type { Candidate, Candidates } from '../declarations/options.js';
import type { Walk } from '../engine/walk.js';
import { holderOf, type Field } from '../table/table.js';
import { messageOf } from '../text/quote.js';
import type { Answer } from './offer.js';
import { instancesSoFar } from './options-so-far.js';
import { waitFor, type Steps } from './steps.js';

/** One press of Tab: the walk over the words before `word`, and the answer as it grows. */
export interface Tab extends Answer {
  walk: Walk;
  word: string;
}

/** A field, and the depth of the command that declares it. */
export interface Target {
  field: Field;
  depth: number;
}

type Completer = (prefix: string, optionsSoFar: object) => Candidates | PromiseLike<Candidates>;

function* askCompleter({ walk }: Tab, { field, depth }: Target, prefix: string): Steps<Candidate[]> {
  try {
    const holder = holderOf(instancesSoFar(walk)[depth] as object, field);
    const given = yield* waitFor((field.options.complete as Completer)(prefix, holder));
    if (typeof given !== 'object' || !given || !(Symbol.iterator in given))
      throw new TypeError('it must return a list of candidates');
    return Array.from(given, (each) =>
      typeof each === 'object'
        ? { value: String(each.value), description: each.description && String(each.description) }
        : { value: String(each) },
    );
  } catch (error) {
    // The other candidates are still worth having.
    walk.settings?.warn?.(`the completer of ${field.owner} failed${field.secret ? '' : `: ${messageOf(error)}`}`);
    return [];
  }
}

function knownValues({ choices, secret, type, kind, action }: Field): Candidate[] {
  const isBoolean = kind === 'flag' ? action !== 'count' : type === 'boolean';
  if (secret) return [];
  if (!choices) return isBoolean ? [{ value: 'true' }, { value: 'false' }] : [];
  return choices.filter(({ hidden }) => !hidden).map(({ text, description }) => ({ value: text, description }));
}

function isFreeText({ options, secret, type, kind }: Field): boolean {
  return kind !== 'flag' && !secret && !options.choices && (type === 'string' || typeof type !== 'string');
}

/**
 * Offers the values of a field for the text from offset `start` of the word on. `spell` gives the word to type for
 * one, or nothing if the parser would read that word as something else.
 */
export function* offerValues(
  tab: Tab,
  target: Target,
  start: number,
  spell: (word: string) => string | undefined,
): Steps<void> {
  const { word } = tab;
  const { separator, shape, options } = target.field;
  const listed = separator ? word.slice(start).split(separator) : [word.slice(start)];
  let prefix = listed.pop() as string;
  const isCustom = typeof options.complete === 'function';
  // A map's choices and paths are its values; only a completer can know its keys.
  if (shape === 'map' && !isCustom) {
    if (!prefix.includes('=')) return;
    prefix = prefix.slice(prefix.indexOf('=') + 1);
  }
  const head = word.slice(0, word.length - prefix.length);
  if (typeof options.complete === 'string') {
    if (options.complete !== 'none') tab.paths.push({ kind: options.complete, head });
    return;
  }
  if (!isCustom && isFreeText(target.field)) tab.textHead ??= head;
  for (const { value: text, description } of isCustom
    ? yield* askCompleter(tab, target, prefix)
    : knownValues(target.field)) {
    const value = text.startsWith(prefix) && !listed.includes(text) ? spell(head + text) : undefined;
    if (value !== undefined)
      tab.offers.push({ value, description, headLength: head.length, isOpen: isCustom && /[/=]$/.test(text) });
  }
}
