// The words that give one option a value. The walk's own reading of a word decides whether it will do.
import { looksLikeOption, parseOptionArg } from '../engine/argv/option-arg.js';
import type { OptionUse } from '../engine/argv/option-use.js';
import { longPrefixes } from '../syntax/split-option.js';
import { parseValue } from '../table/field-value.js';
import { isCounter, valueFormatOf, type Field, type FlagField } from '../table/field.js';
import { formatValue } from '../table/format-value.js';
import { isShortName } from '../table/names.js';
import { NEGATION } from '../table/negation.js';
import { specialAliasesOf } from '../table/option-table.js';
import type { Scope } from '../table/scope.js';
import { acceptedValueCount, hasOptionalValue, takesRemainingArgs } from '../table/value-count.js';

/** A count beyond the first is written as a number, where the syntax has flag values; one beyond the second, never. */
const FEW_REPEATS = 10;
const MOST_REPEATS = 1e6;

/** As `formatValue`, and for `null` the text that the field's own type reads as that, as JSON does. */
export function textsToGive(field: Field, value: unknown): string[] {
  if (value !== null || field.shape !== 'single' || typeof field.type === 'string') return formatValue(field, value);
  try {
    const text = (field.options.format ?? String)(value as never);
    return parseValue(field, text) === null ? [text] : [];
  } catch {
    // Its `format` was not written for `null`, which then means unset.
    return [];
  }
}

/** The first word that names `field` alone and gives it `text`, long names first. A marked alias is the last resort. */
function wordFor(
  scope: Scope,
  field: Field,
  text: string | undefined,
  fits: (use: OptionUse) => boolean,
  negation = '',
  names = field.names,
): string | undefined {
  const { syntax } = scope;
  // Each name is tried with each prefix, its usual one first. An assignment has none.
  const [long = ''] = longPrefixes(syntax);
  const negating =
    (negation &&
      specialAliasesOf(field)
        .filter(({ negates }) => negates)
        .map(({ name }) => name)) ||
    [];
  for (const isLong of [true, false]) {
    for (const name of [...names, ...negating]) {
      if (isShortName(name) === isLong) continue;
      for (const prefix of [isLong ? long : syntax.shortPrefix || '', long, '']) {
        for (const tail of text === undefined ? [''] : [syntax.separator + text, text]) {
          const arg = prefix + (negating.includes(name) ? '' : negation) + name + tail;
          const { uses: [use, another] = [], error: fault } = parseOptionArg(scope, arg) ?? {};
          const isMeant =
            use?.option.field === field && use.option.isNegated === !!negation && use.inlineValue === text;
          if (isMeant && !fault && !another && fits(use)) return arg;
        }
      }
    }
  }
  const marked = names === field.names && specialAliasesOf(field).map(({ name }) => name);
  return marked ? wordFor(scope, field, text, fits, negation, marked) : undefined;
}

function flagWords(scope: Scope, field: FlagField, value: unknown, initial: unknown): string[] | undefined {
  const arg = wordFor(scope, field, undefined, () => true);
  const joined = wordFor(scope, field, String(value), () => scope.syntax.flagValues);
  let times = 1;
  let single: string | undefined;
  if (isCounter(field)) {
    times = Number(value) - Number(initial ?? 0);
    if (!(times > 0 && times <= FEW_REPEATS)) single = joined;
  } else if (!value || (field.action === 'toggle' && initial)) {
    times = field.action !== 'toggle' ? 0 : !value === !initial ? 2 : 1;
    if (times !== 1) single = wordFor(scope, field, undefined, () => !value, NEGATION) ?? joined;
    if (times !== 1 && !single && arg && scope.syntax.spacedFlagValues) return [arg, String(value)];
  }
  if (single) return [single];
  const isRepeatable = arg && Number.isInteger(times) && times > 0 && times <= MOST_REPEATS;
  return isRepeatable ? Array<string>(times).fill(arg) : undefined;
}

/** Whether a param takes `text` as the word at `place` among its values. */
function takes(scope: Scope, field: Field, text: string, place: number): boolean {
  if (takesRemainingArgs(field)) return true;
  if (place < acceptedValueCount(field).minValues) return scope.syntax.greedyValues || !looksLikeOption(scope, text);
  return (
    place < acceptedValueCount(field).maxValues &&
    !scope.subcommands?.has(text) &&
    (text.length < 2 || !parseOptionArg(scope, text))
  );
}

const canJoin = ({ syntax }: Scope, { option }: OptionUse): boolean =>
  !(syntax.longValue === 'next' && option.isLong && acceptedValueCount(option.field).maxValues);

/** One use of a param with these values. */
function useWords(scope: Scope, field: Field, texts: readonly string[]): string[] | undefined {
  const [first, ...others] = texts;
  if (!others.every((text, index) => takes(scope, field, text, index + 1))) return undefined;
  // After a value joined with the separator, only what `min` still needs is taken.
  const needsMore = texts.length > Math.max(acceptedValueCount(field).minValues, 1);
  const takesNext = first !== undefined && takes(scope, field, first, 0);
  const canPart = ({ option }: OptionUse): boolean =>
    !(takesNext && scope.syntax.longValue === 'joined' && option.isLong);
  const joined =
    first !== undefined && wordFor(scope, field, first, (use) => !(use.isClosed && needsMore) && canJoin(scope, use));
  const arg = (!joined || needsMore) && wordFor(scope, field, undefined, canPart);
  if (arg && takesNext) return [arg, ...texts];
  if (joined) return [joined, ...others];
  // With no way to write the value, it may yet be the implicit one.
  return arg && (first === undefined || field.options.implicit !== undefined) ? [arg] : undefined;
}

/** The values as uses of a param, each as short as its arity and the later ones allow. */
function usesWords(scope: Scope, field: Field, texts: readonly string[]): string[] | undefined {
  const minValues = Math.max(acceptedValueCount(field).minValues, 1);
  const maxValues = Math.max(Math.min(acceptedValueCount(field).maxValues, minValues * 2 - 1), 1);
  // From the end: the use that starts at each place, if uses can cover all that follows it.
  const uses: ({ words: string[]; end: number } | undefined)[] = new Array<undefined>(texts.length);
  for (let index = texts.length; index--;) {
    for (let end = index + minValues; end <= index + maxValues && !uses[index]; end++) {
      const args = (uses[end] || end === texts.length) && useWords(scope, field, texts.slice(index, end));
      if (args) uses[index] = { words: args, end };
    }
  }
  const args: string[][] = [];
  for (let use = uses[0]; use; use = uses[use.end]) args.push(use.words);
  return uses[0] && args.flat();
}

/** The values as the fewest words that one use needs, joined with the list's separator. */
function packed(scope: Scope, field: Field, texts: readonly string[]): string[] {
  const args: string[] = [];
  let end = texts.length;
  for (let index = end; --index > 0 && args.length < acceptedValueCount(field).minValues - 1;) {
    // Two values are enough to tell whether a word looks like an option.
    const start = texts.slice(index, Math.min(end, index + 2)).join(valueFormatOf(field).separator);
    // An empty value cannot be a word of its own, here or at the front.
    if (!start || (index === 1 && !texts[0]) || !takes(scope, field, start, 0)) continue;
    args.unshift(texts.slice(index, end).join(valueFormatOf(field).separator));
    end = index;
  }
  // An empty word adds no value, and makes up the number.
  while (args.length < acceptedValueCount(field).minValues - 1) args.push('');
  return [texts.slice(0, end).join(valueFormatOf(field).separator), ...args];
}

function paramWords(scope: Scope, field: Field, value: unknown): string[] | undefined {
  const texts = textsToGive(field, value);
  const negation =
    (value === false || (!texts.length && field.shape !== 'single')) &&
    wordFor(scope, field, undefined, () => true, NEGATION);
  if (negation) return [negation];
  if (value === true && hasOptionalValue(field) && field.options.implicit === undefined)
    return useWords(scope, field, []);
  // An empty word stands for no values, so an empty value needs others beside it.
  if (valueFormatOf(field).separator && (texts.length ? texts.includes('') : acceptedValueCount(field).minValues > 0))
    return usesWords(scope, field, packed(scope, field, texts));
  if (!texts.length)
    return acceptedValueCount(field).minValues || field.shape === 'single' ? undefined : useWords(scope, field, texts);
  if (takesRemainingArgs(field)) {
    // Joined values leave the later words free for other things.
    const args = texts.map((text) => wordFor(scope, field, text, (use) => use.isClosed && canJoin(scope, use)));
    return args.includes(undefined) ? useWords(scope, field, texts) : (args as string[]);
  }
  // An entry or a set's element said twice changes nothing, and can make up the number.
  while ((field.shape === 'map' || field.shape === 'set') && texts.length % (acceptedValueCount(field).minValues || 1))
    texts.push(texts.at(-1) as string);
  return (
    usesWords(scope, field, texts) ??
    (valueFormatOf(field).separator ? usesWords(scope, field, packed(scope, field, texts)) : undefined)
  );
}

/** The words that take a flag or param from `initial` to `value`; `undefined` if the syntax has none. */
export function optionWords(scope: Scope, field: Field, value: unknown, initial: unknown): string[] | undefined {
  return field.kind === 'flag' ? flagWords(scope, field, value, initial) : paramWords(scope, field, value);
}
