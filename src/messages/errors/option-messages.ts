// The messages for unknown options, and for options with a missing or unexpected value.
import type { ParseIssue } from '../../engine/issue.js';
import type { ParseState } from '../../engine/parse-state.js';
import type { Syntax } from '../../syntax/syntax.js';
import { choiceTexts } from '../../table/constraints.js';
import { isHiddenName } from '../../table/names/scope-names.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { fieldLabel, placeholderOf, valueAliasLabels } from '../../table/names/spelling.js';
import { isChoiceFlag } from '../../table/value-aliases.js';
import { acceptedValueCount, takesValue } from '../../table/value-count.js';
import { didYouMean } from '../../text/closest-matches.js';
import { joinList, quote } from '../../text/quote.js';
import { formatChoices, formatMinCount } from '../../values/describe-invalid-value.js';
import { valueSyntax } from '../help/usage.js';
import { mayShowAsValue } from '../secrets/redact.js';
import type { Advice, MessageFormatters } from './message.js';
import { adviseOnOption } from './option-advice.js';
import { typedName } from './subject.js';

function adviseOnMissingValue(
  { option, reason, nextIndex }: ParseIssue<'missing-value'>,
  state: ParseState,
  scope: Scope,
): Advice {
  const { field } = option;
  const name = typedName(option, scope);
  if (reason === 'clustered') return { tip: `write '${name}' last in its argument, and the value after it` };
  const next = state.args[nextIndex];
  const joiner = joinerOf(option, scope.syntax);
  if (next !== undefined && joiner !== undefined && mayShowAsValue(state, nextIndex, field)) {
    const corrected = name + joiner + next;
    return {
      tip: `to use ${quote(next)} as the value, write ${quote(corrected)}`,
      suggestions: acceptedValueCount(field).minValues > 1 ? [] : [corrected],
    };
  }
  const choices = formatChoices(choiceTexts(field));
  if (choices) return { tip: `give ${choices}` };
  return { tip: `write '${name}${valueSyntax(option, scope)}'` };
}

/** What joins a value to an option in one argument: `=`, nothing as in `-ofile`, or `undefined` if the syntax has no way. */
function joinerOf({ isLong }: OptionName, syntax: Syntax): string | undefined {
  if (isLong) return syntax.longValue === 'next' ? undefined : syntax.separator;
  if (syntax.shortEquals) return syntax.separator;
  return syntax.shortValue === 'rest' ? '' : undefined;
}

/** The messages for errors in options. */
export const optionMessages: MessageFormatters<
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
    format: (quoted) => `unknown option ${quoted}`,
    suggest: () => adviseOnOption(state, command, error, index as number),
  }),
  'ambiguous-option': ({ kind: code, error: { options, typed } }, _, { scope }) => ({
    code,
    format: (quoted) => `${quoted} fits more than one option`,
    suggest: () => ({
      suggestions: options
        .filter((each) => !isHiddenName(each))
        .map((each) => (each.name.startsWith(typed) ? each.name : typedName(each, scope))),
      intendedFields: options.map(({ field }) => field),
    }),
  }),
  'lookalike-dash': ({ kind: code, error, index, text = '' }, state) => ({
    code,
    format: (quoted) => `${quoted} starts with a dash that is not a hyphen`,
    suggest() {
      const { corrected = '' } = error;
      const hiddenLength = mayShowAsValue(state, index as number) ? 0 : text.length - error.nameEnd;
      const suggestions = [corrected.slice(0, corrected.length - hiddenLength)];
      const tip = `${didYouMean(suggestions)} Type the hyphens anew: pasting can change them`;
      return { suggestions, intendedFields: error.options.map(({ field }) => field), tip };
    },
  }),
  'missing-value'(issue, state, { scope }) {
    const count = acceptedValueCount(issue.option.field);
    const wanted = count.minValues > 1 ? formatMinCount(count) : 'a value';
    const how = issue.reason === 'unjoined' ? ` joined with '${scope.syntax.separator}'` : '';
    return {
      code: 'missing-value',
      format: () => `'${typedName(issue.option, scope)}' needs ${wanted}${how}`,
      suggest: () => adviseOnMissingValue(issue, state, scope),
    };
  },
  'unexpected-value'({ kind: code, option }, _, { scope }) {
    const name = typedName(option, scope);
    const isFlag = !takesValue(option);
    return {
      code,
      format: () => `'${name}' takes ${isFlag ? 'no value' : 'its value as the next argument'}`,
      suggest: () => ({ tip: `write '${name}${isFlag ? "' alone" : ` <${placeholderOf(option.field)}>'`}` }),
    };
  },
  'repeated-option': ({ kind: code, option }, _, { scope }) => ({
    code,
    format() {
      const { field } = option;
      const own = isChoiceFlag(field) ? undefined : fieldLabel(field, scope.syntax);
      const names = [...(own ? [own] : []), ...valueAliasLabels(field, scope.syntax)];
      if (names.length < 2) return `'${typedName(option, scope)}' can be given only once`;
      return `only one of ${joinList(names.map(quote), 'and')} can be given, and only once`;
    },
  }),
  'text-after-flag': () => ({
    code: 'unexpected-value',
    format: (quoted) => `${quoted} is followed by more on its line`,
    suggest: () => ({ tip: 'give each option and each argument a line of its own' }),
  }),
};
