// The messages for arguments that are not options: positionals and subcommands.
import { takesFlagValue } from '../../engine/argv/options.js';
import type { ParseIssue } from '../../engine/issue.js';
import { MAX_DEPTH, type CommandState, type ParseState } from '../../engine/parse-state.js';
import type { ValueCount } from '../../table/field.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { acceptedValueCount, listLengthOf, takesValue } from '../../table/value-count.js';
import { quote } from '../../text/quote.js';
import { formatMinCount, formatValueCount } from '../../values/describe-invalid-value.js';
import { adviseOnSubcommand, mistypedCommandTip } from './command-advice.js';
import type { Advice, MessageFormatters } from './message.js';
import { subjectOf, typedName } from './subject.js';

function adviseOnArgument(
  { index = 0, text = '', mode }: ParseIssue<'unexpected-argument'>,
  state: ParseState,
  command: CommandState,
): Advice {
  const { scope } = command;
  const tip = mistypedCommandTip(state, command);
  if (tip) return { tip };
  if (mode === 'terminated' && scope.subcommands?.has(text))
    return { tip: "no argument after '--' is a subcommand; put it before" };
  if (mode === 'positionals' && scope.byArg.get(text)) return { tip: 'options go before the first argument' };
  const previous = mode === 'options' && scope.byArg.get(state.args[index - 1] ?? '');
  if (!previous || !previous.isLong || !wouldTakeJoined(previous, text, scope)) return adviseOnFullList(scope);
  const name = typedName(previous, scope);
  return { tip: `to give it to '${name}', write ${quote(name + scope.syntax.separator + text)}` };
}

function adviseOnFullList(scope: Scope): Advice {
  const list = scope.table.positionals[scope.table.listPosition];
  return list?.listLength ? { tip: `${subjectOf(list, scope)} takes ${formatValueCount(list.listLength)}` } : {};
}

/** Whether an option takes this text only when it is joined to it: `--color=never`, `--force=yes`. */
function wouldTakeJoined(option: OptionName, text: string, { syntax }: Scope): boolean {
  if (takesValue(option)) return acceptedValueCount(option.field).maxValues === 0;
  return takesFlagValue(option, syntax) && /^(true|false|yes|no|on|off|\d+)$/i.test(text);
}

/** The messages for errors in positionals and subcommands. */
export const argumentMessages: MessageFormatters<
  | 'unexpected-argument'
  | 'too-few-values'
  | 'unknown-subcommand'
  | 'ambiguous-subcommand'
  | 'too-deep'
  | 'invalid-unicode'
> = {
  'unexpected-argument': (issue, state, command) => ({
    code: 'unexpected-argument',
    format: (quoted) => `unexpected argument ${quoted}`,
    suggest: () => adviseOnArgument(issue, state, command),
  }),
  'too-few-values': ({ field, count }, _, { scope }) => {
    const needed = formatMinCount(listLengthOf(field) as ValueCount);
    return { code: 'missing-value', format: () => `${subjectOf(field, scope)} needs ${needed}, not ${count}` };
  },
  'unknown-subcommand': ({ kind: code, text = '' }, _, { scope, positionalCount }) => ({
    code,
    format: (quoted) => `unknown command ${quoted}`,
    suggest: () => adviseOnSubcommand(scope, text, positionalCount),
  }),
  'ambiguous-subcommand': ({ kind: code, candidates }) => ({
    code,
    format: (quoted) => `${quoted} fits more than one command`,
    suggest: () => ({ suggestions: candidates.filter(({ options }) => !options.hidden).map(({ names }) => names[0]) }),
  }),
  'too-deep': () => ({
    code: 'unexpected-argument',
    format: (quoted) => `${quoted} nests commands more than ${MAX_DEPTH} deep`,
  }),
  'invalid-unicode': ({ kind: code }) => ({ code, format: (quoted) => `${quoted} is not valid Unicode` }),
};
