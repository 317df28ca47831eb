// Finds the values that a param or positional could take.
import type { Candidate, Candidates } from '../declarations/options.js';
import type { ParseState } from '../engine/parse-state.js';
import type { Coroutine } from '../engine/coroutine.js';
import { visibleChoices } from '../table/constraints.js';
import { holderOf, isCounter, isSecret, valueFormatOf, type Field } from '../table/field.js';
import { visibleLiterals } from '../table/literals.js';
import { messageOf } from '../text/quote.js';
import { isPromise } from '../values/any-value.js';
import { isReusable } from '../values/value-type.js';
import type { CompletionContext } from './candidate.js';
import { instancesSoFar } from './options-so-far.js';

/** The field whose value is being typed. */
interface Target {
  field: Field;
  /** The depth of the command that declares it. */
  depth: number;
  /** Which element is being typed, for a tuple whose elements are separate arguments. */
  tupleIndex?: number;
}

/** The innermost value at the end of a word: `b` in `--tags=a,b`, `--set=key=b` or `--size=1xb`. */
interface PartialValue {
  /** The target's field, or that of the tuple element. */
  field: Field;
  /** The value as far as it is typed. */
  typed: string;
  /** The earlier elements of a list in the same word. */
  earlierElements: string[];
  /** The separator before the next element of a tuple, if one must follow. */
  suffix: string;
}

/** Returns the word to type for a value, or `undefined` if the parser would read that word as something else. */
type ToWord = (word: string) => string | undefined;

type Completer = (prefix: string, optionsSoFar: object) => Candidates | PromiseLike<Candidates>;

function* callCompleter(
  state: ParseState,
  { field, depth }: Target,
  complete: Completer,
  typed: string,
): Coroutine<Candidate[]> {
  try {
    const holder = holderOf((yield* instancesSoFar(state))[depth] as object, field);
    const returned = complete(typed, holder);
    const result = (isPromise(returned) ? yield returned : returned) as Candidates;
    if (typeof result !== 'object' || !result || !(Symbol.iterator in result))
      throw new TypeError('it must return a list of candidates');
    return Array.from(result, (each) =>
      typeof each === 'object'
        ? { value: String(each.value), description: each.description && String(each.description) }
        : { value: String(each) },
    );
  } catch (error) {
    // The other candidates are still useful.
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
  return kind !== 'flag' && !valueFormatOf(field).choices && (type === 'string' || typeof type !== 'string');
}

const hasCompleterOfType = ({ type, options }: Field): boolean =>
  isReusable(type) && type.complete === options.complete;

/** A field's `complete` option. Its choices take precedence over one that only comes from its type. */
function completerOf(field: Field): Field['options']['complete'] {
  return valueFormatOf(field).choices && hasCompleterOfType(field) ? undefined : field.options.complete;
}

/** Finds the value being typed at the end of `text`, unless nothing can be completed there. */
function findPartialValue({ field, tupleIndex }: Target, text: string): PartialValue | undefined {
  const { separator, tupleFields } = valueFormatOf(field);
  const earlierElements = separator ? text.split(separator) : [text];
  let typed = earlierElements.pop() as string;
  // A map's choices and paths are its values. Only the field's own completer can know its keys.
  const completesKeys = typeof field.options.complete === 'function' && !hasCompleterOfType(field);
  if (field.shape === 'map' && !completesKeys) {
    if (!typed.includes('=')) return undefined;
    typed = typed.slice(typed.indexOf('=') + 1);
  }
  if (!tupleFields) return { field, typed, earlierElements, suffix: '' };

  const tupleSeparator = field.options.separator ?? '';
  const parts = tupleSeparator ? typed.split(tupleSeparator) : [typed];
  const index = tupleIndex ?? parts.length - 1;
  const elementField = tupleFields[index];
  const suffix = index < tupleFields.length - 1 ? tupleSeparator : '';
  return elementField && { field: elementField, typed: parts.at(-1) as string, earlierElements, suffix };
}

/** Adds the values of a field, for the text that starts at `offset` in the word. */
export function* addFieldValues(
  context: CompletionContext,
  target: Target,
  offset: number,
  toWord: ToWord,
): Coroutine<void> {
  const { state, word } = context;
  const partial = findPartialValue(target, word.slice(offset));
  if (!partial) return;
  const prefix = word.slice(0, word.length - partial.typed.length);
  const complete = completerOf(target.field) ?? completerOf(partial.field);

  const foldCase = (text: string): string => (target.field.options.ignoreCase ? text.toLowerCase() : text);
  const usedValues = partial.earlierElements.map(foldCase);
  const add = ({ value: text, description }: Candidate): void => {
    const { typed, suffix } = partial;
    if (foldCase(text.slice(0, typed.length)) !== foldCase(typed) || usedValues.includes(foldCase(text))) return;
    const isUnfinished = !!complete && /[/=]$/.test(text);
    const value = toWord(prefix + text + (isUnfinished ? '' : suffix));
    if (value === undefined) return;
    const insertText = text.startsWith(typed) ? undefined : word + value.slice(word.length);
    const noSpace = isUnfinished || suffix !== '';
    context.candidates.push({ value, description, insertText, displayOffset: prefix.length, noSpace });
  };

  if (typeof complete === 'function')
    (yield* callCompleter(state, target, complete as Completer, partial.typed)).forEach(add);
  else if (complete === 'file' || complete === 'directory') context.paths.push({ kind: complete, prefix });
  else if (!complete && !isSecret(target.field)) {
    if (isFreeText(partial.field)) context.freeTextPrefix ??= prefix;
    knownValues(partial.field).forEach(add);
  }
}
