// What can be wrong with an option or its value, each with its sentence.
import { listChoices } from '../../table/field-value.js';
import type { OptionName } from '../../compiler/option-index.js';
import { placeholderOf } from '../../table/spelling.js';
import type { Field } from '../../table/table.js';
import { didYouMean } from '../../text/nearest.js';
import { quote } from '../../text/quote.js';
import { refusalMessage, type Refusal } from '../../values/refusal.js';
import { adviseOnOption } from '../../explain/problems/advice.js';
import type { Advice, Finding } from '../finding.js';
import { mendDash, type Fault } from './recognize.js';
import { subjectOf, typedName } from '../../explain/problems/subject.js';
import type { Walk } from '../walk.js';

/** The finding for a refused value from any source. */
export function refusalFinding(field: Field, subject: string, refusal: Refusal, shownAs?: string): Finding {
  const { tip, suggestions, expected, reason } = refusal;
  return {
    code: 'invalid-value',
    field,
    text: refusal.text,
    say: (shown, scrub) =>
      refusalMessage(subject, field.secret ? shown : (shownAs ?? shown), { expected, reason: reason && scrub(reason) }),
    advise: () => ({ tip, suggestions: suggestions ?? refusal.suggest?.() }),
  };
}

/** A value that does not convert, or that a check refuses. */
export function reportRefusal(walk: Walk, field: Field, refusal: Refusal, at: number, option?: OptionName): void {
  const { scope } = walk.level;
  const subject = option?.name ? `'${typedName(option, scope)}'` : subjectOf(field, scope);
  walk.report({ ...refusalFinding(field, subject, refusal), at });
}

/** A param that got no value, too few, or none that was joined. Returns false, for "it lacks its value". */
export function reportMissingValue(
  walk: Walk,
  option: OptionName,
  at: number,
  got: 'none' | 'short' | 'unjoined' | 'clustered',
): false {
  const { scope } = walk.level;
  const { syntax } = scope;
  const { field } = option;
  const name = typedName(option, scope);
  const { least, most } = field;
  const wanted = least > 1 ? `${most > least ? 'at least ' : ''}${least} values` : 'a value';
  const next = got === 'clustered' || got === 'short' ? undefined : walk.peek();
  const nextAt = walk.at;
  if (got === 'unjoined' || got === 'clustered') walk.doubtfulAt = nextAt;
  if (got === 'unjoined' && field.secret && next !== undefined) (walk.secretAt ??= new Map()).set(nextAt, 0);
  const joiner = option.isLong
    ? syntax.longValue !== 'next' && syntax.separator
    : syntax.shortEquals
      ? syntax.separator
      : syntax.shortValue === 'rest' && '';
  const advise = (): Advice => {
    if (got === 'clustered') return { tip: `write '${name}' last in its word, and the value after it` };
    if (next !== undefined && joiner !== false && !field.secret && !walk.secretAt?.has(nextAt)) {
      const mended = name + joiner + next;
      return {
        tip: `to use ${quote(next)} as the value, write ${quote(mended)}`,
        suggestions: least > 1 ? [] : [mended],
      };
    }
    const choices = listChoices(field);
    if (choices) return { tip: `give ${choices}` };
    return {
      tip: `write '${name}${got === 'unjoined' ? joiner : ' '}<${placeholderOf(field)}>${least > 1 ? '...' : ''}'`,
    };
  };
  const how = got === 'unjoined' ? ` joined with '${syntax.separator}'` : '';
  walk.report({ code: 'missing-value', at, field, say: () => `'${name}' needs ${wanted}${how}`, advise });
  return false;
}

/** A value joined to an option that takes none there. */
export function reportUnexpectedValue(walk: Walk, option: OptionName, at: number): void {
  const { field } = option;
  const name = typedName(option, walk.level.scope);
  const isFlag = field.kind === 'flag';
  walk.report({
    code: 'unexpected-value',
    at,
    field,
    say: () => `'${name}' takes ${isFlag ? 'no value' : 'its value as the next word'}`,
    advise: () => ({ tip: `write '${name}${isFlag ? "' alone" : ` <${placeholderOf(field)}>'`}` }),
  });
}

/** A one-value param given again, where the syntax refuses that. */
export function reportRepeat(walk: Walk, option: OptionName, earlier: number, at: number): void {
  // A defaults file is there to be overridden.
  if (walk.originOf(earlier).index === undefined && walk.originOf(at).index !== undefined) return;
  const name = typedName(option, walk.level.scope);
  walk.report({ code: 'repeated-option', at, field: option.field, say: () => `'${name}' can be given only once` });
}

/** What ended an option word early. */
export function reportFault(walk: Walk, fault: Fault, at: number): void {
  const { level } = walk;
  const { scope } = level;
  const { code, options, typed, end } = fault;
  const word = walk.words[at] as string;
  const option = options[0] as OptionName;
  if (code === 'unexpected-value') return reportUnexpectedValue(walk, option, at);
  if (code === 'missing-value') {
    const holder = walk.levels[option.depth];
    if (holder && !option.field.exit) holder.sources[option.field.slot] = at;
    reportMissingValue(walk, option, at, 'clustered');
    (walk.findings?.at(-1) as Finding).valueAt = end;
    return;
  }
  // The next word may be its value, unless it has one.
  if (!word.includes(scope.syntax.separator)) walk.doubtfulAt = at + 1;
  const meant = options.map(({ field }) => field);
  const found = { code, at, text: typed, valueAt: end };
  if (code === 'unknown-option') {
    walk.report({
      ...found,
      say: (shown) => `unknown option ${shown}`,
      advise: () => adviseOnOption(walk, level, fault, at),
    });
  } else if (code === 'ambiguous-option') {
    const shown = options.filter(({ field }) => !field.options.hidden);
    const suggestions = shown.map((each) => (each.name.startsWith(typed) ? each.name : typedName(each, scope)));
    walk.report({
      ...found,
      say: (name) => `${name} fits more than one option`,
      advise: () => ({ suggestions, meant }),
    });
  } else {
    const advise = (): Advice => {
      const mended = mendDash(scope, word) as string;
      const suggestions = [walk.secretAt?.has(at) ? mended.slice(0, mended.length - (word.length - end)) : mended];
      return { suggestions, meant, tip: `${didYouMean(suggestions)} Type the hyphens anew: pasting can change them` };
    };
    walk.report({ ...found, text: word, say: (shown) => `${shown} starts with a dash that is not a hyphen`, advise });
  }
}
