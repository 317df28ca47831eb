// Writes the arguments that give one option its value. Each candidate is checked with the parser's own `parseOptionArg`.
import { looksLikeOption, parseOptionArg } from '../engine/argv/option-arg.js';
import type { OptionUse } from '../engine/argv/option-use.js';
import { longPrefixes } from '../syntax/split-option.js';
import { aliasGroupFor } from '../table/alias-groups.js';
import { copyValue, parseValue } from '../table/field-value.js';
import { isCounter, type Field, type FlagField, type OptionField, type ParamField } from '../table/field.js';
import { formatValue } from '../table/format-value.js';
import { isShortName } from '../table/names/names.js';
import { NEGATION } from '../table/negation.js';
import { specialAliasesOf } from '../table/option-table.js';
import type { Scope } from '../table/scope.js';
import { isValueAlias } from '../table/value-aliases.js';
import { hasOptionalValue, isGreedy, takesRemainingArgs } from '../table/value-count.js';

/** A higher count is written as `--verbose=11`, if the syntax allows that. */
const MAX_PREFERRED_REPEATS = 10;
/** A flag is never repeated more often than this. */
const MAX_REPEATS = 1e6;

/** What one argument must mean. */
interface WantedUse {
  /** The value joined to the name. */
  inlineValue?: string;
  isNegated?: boolean;
  accepts?: (use: OptionUse) => boolean;
}

/** The arguments that give an option `value` instead of `initial`, or `undefined` if the syntax cannot express that. */
export function optionArgs(scope: Scope, field: OptionField, value: unknown, initial: unknown): string[] | undefined {
  if (field.kind === 'param') return paramArgs(scope, field, value) ?? valueAliasArgs(scope, field, value);
  return isCounter(field) ? counterArgs(scope, field, value, initial) : flagArgs(scope, field, value, initial);
}

/** Like `formatValue`, but `null` becomes the text that the field's custom type parses as `null`, if there is one. */
export function valueTexts(field: Field, value: unknown): string[] {
  if (value !== null || field.shape !== 'single' || typeof field.type === 'string') return formatValue(field, value);
  try {
    const text = (field.options.format ?? String)(value as never);
    return parseValue(field, text) === null ? [text] : [];
  } catch {
    // The `format` function does not expect `null`, so it means that the field is unset.
    return [];
  }
}

/** Finds an argument that is exactly one use of `field`. Hidden and deprecated aliases are the last resort. */
function findArg(scope: Scope, field: OptionField, wanted: WantedUse = {}): string | undefined {
  const specialNames = specialAliasesOf(field).flatMap((alias) => (isValueAlias(alias) ? [] : alias.name));
  return findArgNamed(scope, field, field.names, wanted) ?? findArgNamed(scope, field, specialNames, wanted);
}

function findArgNamed(
  scope: Scope,
  field: OptionField,
  names: readonly string[],
  wanted: WantedUse = {},
): string | undefined {
  const { inlineValue, isNegated = false, accepts } = wanted;
  return spellings(scope, field, names, wanted).find((arg) => {
    const { uses: [use, secondUse] = [], error } = parseOptionArg(scope, arg) ?? {};
    if (!use || secondUse || error) return false;
    const { option } = use;
    const matches = option.field === field && option.isNegated === isNegated && use.inlineValue === inlineValue;
    // Under `abbreviations` or `sharedNames`, a spelling may select another of the field's names.
    const isSameMeaning = names.includes(option.name) || !isValueAlias(option.alias);
    return matches && isSameMeaning && (!accepts || accepts(use));
  });
}

/** The aliases that give a value: `--json` for a choice flag. A list may need one for each of its elements. */
function valueAliasArgs(scope: Scope, field: ParamField, value: unknown): string[] | undefined {
  const aliasFor = (wanted: unknown): string | undefined => {
    const { primaryName, names = [] } = aliasGroupFor(field, wanted) ?? {};
    return (
      findArgNamed(scope, field, primaryName === undefined ? [] : [primaryName]) ?? findArgNamed(scope, field, names)
    );
  };
  const whole = aliasFor(value);
  if (whole) return [whole];
  if (field.shape === 'single' || !value) return undefined;
  const args = Array.from(value as unknown[], (element) => aliasFor(copyValue(field, [element])));
  return args.length && !args.includes(undefined) ? (args as string[]) : undefined;
}

/** Every argument that might be the wanted use under one of `names`, with long names first. */
function spellings({ syntax }: Scope, field: OptionField, names: readonly string[], wanted: WantedUse): string[] {
  const { inlineValue, isNegated } = wanted;
  const [longPrefix = ''] = longPrefixes(syntax);
  const suffixes = inlineValue === undefined ? [''] : [syntax.separator + inlineValue, inlineValue];
  const negatingNames = specialAliasesOf(field).flatMap(({ name, negates }) => (isNegated && negates ? name : []));
  const allNames = [...names, ...negatingNames];
  return [...allNames.filter((name) => !isShortName(name)), ...allNames.filter(isShortName)].flatMap((name) => {
    // The usual prefix comes first. An assignment such as `if=file` has none.
    const prefixes = [isShortName(name) ? syntax.shortPrefix || '' : longPrefix, longPrefix, ''];
    const negation = isNegated && !negatingNames.includes(name) ? NEGATION : '';
    return prefixes.flatMap((prefix) => suffixes.map((suffix) => prefix + negation + name + suffix));
  });
}

/** `--color=false` or `--verbose=11`, if the syntax lets a flag have a value. */
function flagWithValue(scope: Scope, field: FlagField, value: unknown): string | undefined {
  return scope.syntax.flagValues ? findArg(scope, field, { inlineValue: String(value) }) : undefined;
}

function repeatFlag(scope: Scope, field: FlagField, times: number): string[] | undefined {
  const arg = findArg(scope, field);
  const isRepeatable = arg && Number.isInteger(times) && times > 0 && times <= MAX_REPEATS;
  return isRepeatable ? Array<string>(times).fill(arg) : undefined;
}

function counterArgs(scope: Scope, field: FlagField, value: unknown, initial: unknown): string[] | undefined {
  const times = Number(value) - Number(initial ?? 0);
  const withValue = times > 0 && times <= MAX_PREFERRED_REPEATS ? undefined : flagWithValue(scope, field, value);
  return withValue ? [withValue] : repeatFlag(scope, field, times);
}

function flagArgs(scope: Scope, field: FlagField, value: unknown, initial: unknown): string[] | undefined {
  const isToggle = field.action === 'toggle';
  const needsOneUse = isToggle ? !value !== !initial : value;
  if (needsOneUse) return repeatFlag(scope, field, 1);
  const negation = value ? undefined : findArg(scope, field, { isNegated: true });
  const explicit = negation ?? flagWithValue(scope, field, value);
  if (explicit) return [explicit];
  const arg = findArg(scope, field);
  if (arg && scope.syntax.spacedFlagValues) return [arg, String(value)];
  // Two uses of a toggle cancel out, but still count as giving it.
  return isToggle ? repeatFlag(scope, field, 2) : undefined;
}

function paramArgs(scope: Scope, field: ParamField, value: unknown): string[] | undefined {
  const texts = valueTexts(field, value);
  const isCleared = value === false || (!texts.length && field.shape !== 'single');
  const negation = isCleared && findArg(scope, field, { isNegated: true });
  if (negation) return [negation];
  if (value === true && hasOptionalValue(field) && field.options.implicit === undefined)
    return oneUse(scope, field, []);
  return texts.length ? valueArgs(scope, field, texts) : emptyValueArgs(scope, field);
}

/** The arguments for an empty list, without `--no-NAME`: `--tag ''`, or `--tag` alone if it needs no values. */
function emptyValueArgs(scope: Scope, field: ParamField): string[] | undefined {
  if (field.minValues === 0) return field.shape === 'single' ? undefined : oneUse(scope, field, []);
  return field.separator ? joinedUses(scope, field, []) : undefined;
}

function valueArgs(scope: Scope, field: ParamField, texts: string[]): string[] | undefined {
  // With a separator, an empty argument means no values, so an empty value must be joined to others: `a,,b`.
  if (field.separator && texts.includes('')) return joinedUses(scope, field, texts);
  if (takesRemainingArgs(field)) {
    // `--exec=a --exec=b` is preferred, because it does not take the arguments after it.
    const accepts = (use: OptionUse): boolean => use.skipsOptional && allowsInlineValue(scope, field, use);
    const args = texts.map((inlineValue) => findArg(scope, field, { inlineValue, accepts }));
    return args.includes(undefined) ? oneUse(scope, field, texts) : (args as string[]);
  }
  // Repeating an entry of a map or set changes nothing, so it can fill up the last use.
  const ignoresRepeats = field.shape === 'map' || field.shape === 'set';
  while (ignoresRepeats && texts.length % (field.minValues || 1)) texts.push(texts.at(-1) as string);
  return splitIntoUses(scope, field, texts) ?? (field.separator ? joinedUses(scope, field, texts) : undefined);
}

/** Whether a param would take `text` as a separate argument, at `position` among the values of one use. */
function takesAsValue(scope: Scope, field: ParamField, text: string, position: number): boolean {
  if (takesRemainingArgs(field)) return true;
  if (position < field.minValues) return isGreedy(field, scope.syntax) || !looksLikeOption(scope, text);
  if (position >= field.maxValues || scope.subcommands?.has(text)) return false;
  return text.length < 2 || !parseOptionArg(scope, text);
}

function allowsInlineValue({ syntax }: Scope, field: ParamField, { option }: OptionUse): boolean {
  return !(syntax.longValue === 'next' && option.isLong && field.maxValues);
}

/** One use of a param with these values: `--name=value` if possible, or else `--name value`. */
function oneUse(scope: Scope, field: ParamField, texts: readonly string[]): string[] | undefined {
  const [first, ...others] = texts;
  if (first === undefined) {
    const bare = findArg(scope, field);
    return bare ? [bare] : undefined;
  }
  if (!others.every((text, index) => takesAsValue(scope, field, text, index + 1))) return undefined;
  // After `--name=value`, a param only takes as many more values as its minimum needs.
  const exceedsMin = texts.length > Math.max(field.minValues, 1);
  const joined = findArg(scope, field, {
    inlineValue: first,
    accepts: (use) => !(use.skipsOptional && exceedsMin) && allowsInlineValue(scope, field, use),
  });
  if (joined && !exceedsMin) return [joined, ...others];
  const takesFirst = takesAsValue(scope, field, first, 0);
  const name = findArg(scope, field, {
    accepts: ({ option }) => !(takesFirst && scope.syntax.longValue === 'joined' && option.isLong),
  });
  if (name && takesFirst) return [name, ...texts];
  if (joined) return [joined, ...others];
  // The value cannot be written, but it may be the implicit one. The trial parse will tell.
  return name && field.options.implicit !== undefined ? [name] : undefined;
}

/** Splits the values into uses of the param. Each use takes as few as it can while leaving a valid rest. */
function splitIntoUses(scope: Scope, field: ParamField, texts: readonly string[]): string[] | undefined {
  const minValues = Math.max(field.minValues, 1);
  const maxValues = Math.max(Math.min(field.maxValues, minValues * 2 - 1), 1);
  // Working backwards, `uses[start]` is the use that begins there, if all the values after it can be written too.
  const uses = new Array<{ args: string[]; end: number } | undefined>(texts.length);
  for (let start = texts.length - 1; start >= 0; start--) {
    for (let end = start + minValues; end <= start + maxValues && !uses[start]; end++) {
      const args = (uses[end] || end === texts.length) && oneUse(scope, field, texts.slice(start, end));
      if (args) uses[start] = { args, end };
    }
  }
  const args: string[][] = [];
  for (let use = uses[0]; use; use = uses[use.end]) args.push(use.args);
  return uses[0] && args.flat();
}

/** Joins the values with the list's separator into as few arguments as one use needs: `--tag=a,b`. */
function joinedUses(scope: Scope, field: ParamField, texts: readonly string[]): string[] | undefined {
  const { separator, minValues } = field;
  const laterArgs: string[] = [];
  let end = texts.length;
  for (let start = end - 1; start > 0 && laterArgs.length < minValues - 1; start--) {
    // Two values are enough to tell whether an argument looks like an option.
    const prefix = texts.slice(start, Math.min(end, start + 2)).join(separator);
    // An empty value cannot be an argument by itself, either here or at the front.
    if (!prefix || (start === 1 && !texts[0]) || !takesAsValue(scope, field, prefix, 0)) continue;
    laterArgs.unshift(texts.slice(start, end).join(separator));
    end = start;
  }
  // An empty argument adds no value, so it can fill up the use.
  while (laterArgs.length < minValues - 1) laterArgs.push('');
  return splitIntoUses(scope, field, [texts.slice(0, end).join(separator), ...laterArgs]);
}
