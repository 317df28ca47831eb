// What can be wrong with an option.
import type { ParseIssue } from '../../engine/issue.js';
import type { ParseState } from '../../engine/parse-state.js';
import { choiceTexts } from '../../table/constraints.js';
import { isSecret } from '../../table/field.js';
import { isHiddenName } from '../../table/scope-names.js';
import type { Scope } from '../../table/scope.js';
import { placeholderOf } from '../../table/spelling.js';
import { acceptedValueCount } from '../../table/value-count.js';
import { didYouMean } from '../../text/closest-matches.js';
import { quote } from '../../text/quote.js';
import { formatChoices } from '../../values/describe-invalid-value.js';
import { valueSyntax } from '../help/usage.js';
import type { Advice, MessageFormatters } from './message.js';
import { adviseOnOption } from './option-advice.js';
import { typedName } from './subject.js';

function adviseOnLack(
  { option, reason: got, nextIndex }: ParseIssue<'missing-value'>,
  state: ParseState,
  scope: Scope,
): Advice {
  const { syntax } = scope;
  const { field } = option;
  const name = typedName(option, scope);
  if (got === 'clustered') return { tip: `write '${name}' last in its word, and the value after it` };
  const next = state.args[nextIndex];
  const joiner = option.isLong
    ? syntax.longValue !== 'next' && syntax.separator
    : syntax.shortEquals
      ? syntax.separator
      : syntax.shortValue === 'rest' && '';
  if (next !== undefined && joiner !== false && !isSecret(field) && !state.secretOffsets?.has(nextIndex)) {
    const mended = name + joiner + next;
    return {
      tip: `to use ${quote(next)} as the value, write ${quote(mended)}`,
      suggestions: acceptedValueCount(field).minValues > 1 ? [] : [mended],
    };
  }
  const choices = formatChoices(choiceTexts(field));
  if (choices) return { tip: `give ${choices}` };
  return { tip: `write '${name}${valueSyntax(option, scope)}'` };
}

/** The tellers of faults in options. */
export const ofOptions: MessageFormatters<
  | 'unknown-option'
  | 'ambiguous-option'
  | 'lookalike-dash'
  | 'missing-value'
  | 'unexpected-value'
  | 'repeated-option'
  | 'text-after-flag'
> = {
  'unknown-option': ({ kind: code, error, index }, state, command) => ({
    code,
    format: (shown) => `unknown option ${shown}`,
    suggest: () => adviseOnOption(state, command, error, index as number),
  }),
  'ambiguous-option': ({ kind: code, error: { options, typed } }, _, { scope }) => ({
    code,
    format: (shown) => `${shown} fits more than one option`,
    suggest: () => ({
      suggestions: options
        .filter((each) => !isHiddenName(each))
        .map((each) => (each.name.startsWith(typed) ? each.name : typedName(each, scope))),
      meant: options.map(({ field }) => field),
    }),
  }),
  'lookalike-dash': ({ kind: code, error, index, text = '' }, state) => ({
    code,
    format: (shown) => `${shown} starts with a dash that is not a hyphen`,
    suggest() {
      const { corrected: mended = '' } = error;
      const suggestions = [
        state.secretOffsets?.has(index as number)
          ? mended.slice(0, mended.length - (text.length - error.nameEnd))
          : mended,
      ];
      const tip = `${didYouMean(suggestions)} Type the hyphens anew: pasting can change them`;
      return { suggestions, meant: error.options.map(({ field }) => field), tip };
    },
  }),
  'missing-value'(issue, state, { scope }) {
    const { minValues, maxValues } = acceptedValueCount(issue.option.field);
    const wanted = minValues > 1 ? `${maxValues > minValues ? 'at least ' : ''}${minValues} values` : 'a value';
    const how = issue.reason === 'unjoined' ? ` joined with '${scope.syntax.separator}'` : '';
    return {
      code: 'missing-value',
      format: () => `'${typedName(issue.option, scope)}' needs ${wanted}${how}`,
      suggest: () => adviseOnLack(issue, state, scope),
    };
  },
  'unexpected-value'({ kind: code, option }, _, { scope }) {
    const name = typedName(option, scope);
    const isFlag = option.field.kind === 'flag' || option.isNegated;
    return {
      code,
      format: () => `'${name}' takes ${isFlag ? 'no value' : 'its value as the next word'}`,
      suggest: () => ({ tip: `write '${name}${isFlag ? "' alone" : ` <${placeholderOf(option.field)}>'`}` }),
    };
  },
  'repeated-option': ({ kind: code, option }, _, { scope }) => ({
    code,
    format: () => `'${typedName(option, scope)}' can be given only once`,
  }),
  'text-after-flag': () => ({
    code: 'unexpected-value',
    format: (shown) => `${shown} is followed by more on its line`,
    suggest: () => ({ tip: 'give each option and each argument a line of its own' }),
  }),
};
