// What can be wrong with an option.
import type { Finding } from '../../engine/finding.js';
import type { Walk } from '../../engine/walk.js';
import { isHiddenName } from '../../table/scope-names.js';
import type { Scope } from '../../table/scope.js';
import { placeholderOf } from '../../table/spelling.js';
import { choiceTexts } from '../../table/value-checks.js';
import { didYouMean } from '../../text/nearest.js';
import { quote } from '../../text/quote.js';
import { choicesPhrase } from '../../values/wording.js';
import { valueSyntax } from '../help/usage.js';
import { adviseOnOption } from './option-advice.js';
import { typedName } from './subject.js';
import type { Advice, Tellers } from './telling.js';

function adviseOnLack({ option, got, nextAt }: Finding<'missing-value'>, walk: Walk, scope: Scope): Advice {
  const { syntax } = scope;
  const { field } = option;
  const name = typedName(option, scope);
  if (got === 'clustered') return { tip: `write '${name}' last in its word, and the value after it` };
  const next = walk.words[nextAt];
  const joiner = option.isLong
    ? syntax.longValue !== 'next' && syntax.separator
    : syntax.shortEquals
      ? syntax.separator
      : syntax.shortValue === 'rest' && '';
  if (next !== undefined && joiner !== false && !field.secret && !walk.secretAt?.has(nextAt)) {
    const mended = name + joiner + next;
    return {
      tip: `to use ${quote(next)} as the value, write ${quote(mended)}`,
      suggestions: field.least > 1 ? [] : [mended],
    };
  }
  const choices = choicesPhrase(choiceTexts(field));
  if (choices) return { tip: `give ${choices}` };
  return { tip: `write '${name}${valueSyntax(option, scope)}'` };
}

/** The tellers of faults in options. */
export const ofOptions: Tellers<
  | 'unknown-option'
  | 'ambiguous-option'
  | 'lookalike-dash'
  | 'missing-value'
  | 'unexpected-value'
  | 'repeated-option'
  | 'overfed-flag'
> = {
  'unknown-option': ({ kind: code, fault, at }, walk, level) => ({
    code,
    say: (shown) => `unknown option ${shown}`,
    advise: () => adviseOnOption(walk, level, fault, at as number),
  }),
  'ambiguous-option': ({ kind: code, fault: { options, typed } }, _, { scope }) => ({
    code,
    say: (shown) => `${shown} fits more than one option`,
    advise: () => ({
      suggestions: options
        .filter((each) => !isHiddenName(each))
        .map((each) => (each.name.startsWith(typed) ? each.name : typedName(each, scope))),
      meant: options.map(({ field }) => field),
    }),
  }),
  'lookalike-dash': ({ kind: code, fault, at, text = '' }, walk) => ({
    code,
    say: (shown) => `${shown} starts with a dash that is not a hyphen`,
    advise() {
      const { mended = '' } = fault;
      const suggestions = [
        walk.secretAt?.has(at as number) ? mended.slice(0, mended.length - (text.length - fault.end)) : mended,
      ];
      const tip = `${didYouMean(suggestions)} Type the hyphens anew: pasting can change them`;
      return { suggestions, meant: fault.options.map(({ field }) => field), tip };
    },
  }),
  'missing-value'(finding, walk, { scope }) {
    const { least, most } = finding.option.field;
    const wanted = least > 1 ? `${most > least ? 'at least ' : ''}${least} values` : 'a value';
    const how = finding.got === 'unjoined' ? ` joined with '${scope.syntax.separator}'` : '';
    return {
      code: 'missing-value',
      say: () => `'${typedName(finding.option, scope)}' needs ${wanted}${how}`,
      advise: () => adviseOnLack(finding, walk, scope),
    };
  },
  'unexpected-value'({ kind: code, option }, _, { scope }) {
    const name = typedName(option, scope);
    const isFlag = option.field.kind === 'flag' || option.isNegated;
    return {
      code,
      say: () => `'${name}' takes ${isFlag ? 'no value' : 'its value as the next word'}`,
      advise: () => ({ tip: `write '${name}${isFlag ? "' alone" : ` <${placeholderOf(option.field)}>'`}` }),
    };
  },
  'repeated-option': ({ kind: code, option }, _, { scope }) => ({
    code,
    say: () => `'${typedName(option, scope)}' can be given only once`,
  }),
  'overfed-flag': () => ({
    code: 'unexpected-value',
    say: (shown) => `${shown} is followed by more on its line`,
    advise: () => ({ tip: 'give each option and each argument a line of its own' }),
  }),
};
