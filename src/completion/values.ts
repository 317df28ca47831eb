// What could stand as the value of a param or positional.
import type { Candidate, Candidates } from '../declarations/options.js';
import type { ParseState } from '../engine/parse-state.js';
import { visibleChoices } from '../table/constraints.js';
import { holderOf, isCounter, isSecret, valueFormatOf, type Field } from '../table/field.js';
import { visibleLiterals } from '../table/literals.js';
import { messageOf } from '../text/quote.js';
import { isReusable } from '../values/value-type.js';
import type { Answer } from './offer.js';
import { instancesSoFar } from './options-so-far.js';
import { waitFor, type Steps } from './steps.js';

/** One press of Tab: the walk over the words before `word`, and the answer as it grows. */
export interface Tab extends Answer {
  walk: ParseState;
  word: string;
}

/** A field, and the depth of the command that declares it. */
interface Target {
  field: Field;
  depth: number;
  /** Which word of a tuple is being typed. */
  place?: number;
}

type Completer = (prefix: string, optionsSoFar: object) => Candidates | PromiseLike<Candidates>;

function* askCompleter(
  { walk: state }: Tab,
  { field, depth }: Target,
  complete: Completer,
  prefix: string,
): Steps<Candidate[]> {
  try {
    const holder = holderOf((yield* instancesSoFar(state))[depth] as object, field);
    const given = yield* waitFor(complete(prefix, holder));
    if (typeof given !== 'object' || !given || !(Symbol.iterator in given))
      throw new TypeError('it must return a list of candidates');
    return Array.from(given, (each) =>
      typeof each === 'object'
        ? { value: String(each.value), description: each.description && String(each.description) }
        : { value: String(each) },
    );
  } catch (error) {
    // The other candidates are still worth having.
    state.settings?.warn?.(`the completer of ${field.owner} failed${isSecret(field) ? '' : `: ${messageOf(error)}`}`);
    return [];
  }
}

function knownValues(field: Field): Candidate[] {
  const { type, kind } = field;
  const { choices } = valueFormatOf(field);
  const isBoolean = kind === 'flag' ? !isCounter(field) : type === 'boolean';
  if (!choices) return isBoolean ? [{ value: 'true' }, { value: 'false' }] : [...visibleLiterals(field)];
  return visibleChoices(field).map(({ text, description }) => ({ value: text, description }));
}

function isFreeText(field: Field): boolean {
  const { type, kind } = field;
  const { choices } = valueFormatOf(field);
  return kind !== 'flag' && !choices && (type === 'string' || typeof type !== 'string');
}

/** A field's `complete`, unless that is only its type's: its choices say more. */
function completeOf(field: Field): Field['options']['complete'] {
  const {
    options: { complete },
    type,
  } = field;
  const { choices } = valueFormatOf(field);
  return choices && isReusable(type) && type.complete === complete ? undefined : complete;
}

/**
 * Offers the values of a field for the text from offset `start` of the word on. `spellOption` gives the word to type for
 * one, or nothing if the parser would read that word as something else.
 */
export function* offerValues(
  tab: Tab,
  target: Target,
  start: number,
  spell: (word: string) => string | undefined,
): Steps<void> {
  const { word } = tab;
  const { shape, options } = target.field;
  const { separator, tupleFields: parts } = valueFormatOf(target.field);
  const secret = isSecret(target.field);
  const listed = separator ? word.slice(start).split(separator) : [word.slice(start)];
  let prefix = listed.pop() as string;
  const own = completeOf(target.field);
  // A map's choices and paths are its values; only the field's own completer can know its keys.
  const knowsKeys = typeof own === 'function' && !(isReusable(target.field.type) && target.field.type.complete === own);
  if (shape === 'map' && !knowsKeys) {
    if (!prefix.includes('=')) return;
    prefix = prefix.slice(prefix.indexOf('=') + 1);
  }
  const joiner = parts && options.separator;
  const earlier = joiner ? prefix.split(joiner) : [prefix];
  prefix = earlier.pop() as string;
  const place = target.place ?? earlier.length;
  const field = parts ? parts[place] : target.field;
  if (!field) return;
  const complete = own ?? completeOf(field);
  const head = word.slice(0, word.length - prefix.length);
  if (typeof complete === 'string') {
    if (complete !== 'none') tab.paths.push({ kind: complete, head });
    return;
  }
  if (secret && !complete) return;
  if (!complete && isFreeText(field)) tab.textHead ??= head;
  const candidates = complete ? yield* askCompleter(tab, target, complete as Completer, prefix) : knownValues(field);
  const fold = (text: string): string => (options.ignoreCase ? text.toLowerCase() : text);
  const taken = listed.map(fold);
  const tail = joiner && place < parts.length - 1 ? joiner : '';
  for (const { value: text, description } of candidates) {
    const fits = fold(text.slice(0, prefix.length)) === fold(prefix) && !taken.includes(fold(text));
    const isOpen = !!complete && /[/=]$/.test(text);
    const value = fits ? spell(head + text + (isOpen ? '' : tail)) : undefined;
    if (value === undefined) continue;
    const continued = text.startsWith(prefix) ? undefined : word + value.slice(word.length);
    tab.offers.push({ value, description, continued, headLength: head.length, isOpen: isOpen || !!tail });
  }
}
