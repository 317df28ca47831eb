// What can be wrong with a word that is no option.
import type { ParseIssue } from '../../engine/issue.js';
import { MAX_DEPTH, type CommandState, type ParseState } from '../../engine/parse-state.js';
import { quote } from '../../text/quote.js';
import { adviseOnSubcommand, mistypedCommandTip } from './command-advice.js';
import { typedName } from './subject.js';
import type { Advice, MessageFormatters } from './message.js';

function adviseOnArgument(
  { index = 0, text = '', mode }: ParseIssue<'unexpected-argument'>,
  state: ParseState,
  command: CommandState,
): Advice {
  const { scope } = command;
  const tip = mistypedCommandTip(state, command);
  if (tip) return { tip };
  const before = scope.byArg.get(state.args[index - 1] ?? '');
  if (mode === 'terminated' && scope.subcommands?.has(text))
    return { tip: "no word after '--' is a subcommand; put it before" };
  if (mode === 'positionals' && scope.byArg.get(text)) return { tip: 'options go before the first argument' };
  if (
    mode !== 'options' ||
    !before ||
    (before.field.kind === 'param' ? before.field.maxValues : !scope.syntax.flagValues)
  )
    return {};
  const name = typedName(before, scope);
  const isValue =
    before.field.kind === 'param' || (!before.isNegated && /^(true|false|yes|no|on|off|\d+)$/i.test(text));
  return isValue && before.isLong
    ? { tip: `to give it to '${name}', write ${quote(name + scope.syntax.separator + text)}` }
    : {};
}

/** The tellers of faults in arguments and subcommands. */
export const ofWords: MessageFormatters<
  'unexpected-argument' | 'unknown-subcommand' | 'ambiguous-subcommand' | 'too-deep' | 'invalid-unicode'
> = {
  'unexpected-argument': (issue, state, command) => ({
    code: 'unexpected-argument',
    format: (shown) => `unexpected argument ${shown}`,
    suggest: () => adviseOnArgument(issue, state, command),
  }),
  'unknown-subcommand': ({ kind: code, text = '' }, _, { scope, positionalCount }) => ({
    code,
    format: (shown) => `unknown command ${shown}`,
    suggest: () => adviseOnSubcommand(scope, text, positionalCount),
  }),
  'ambiguous-subcommand': ({ kind: code, candidates: fitting }) => ({
    code,
    format: (shown) => `${shown} fits more than one command`,
    suggest: () => ({ suggestions: fitting.filter(({ options }) => !options.hidden).map(({ names }) => names[0]) }),
  }),
  'too-deep': () => ({
    code: 'unexpected-argument',
    format: (shown) => `${shown} nests commands more than ${MAX_DEPTH} deep`,
  }),
  'invalid-unicode': ({ kind: code }) => ({ code, format: (shown) => `${shown} is not valid Unicode` }),
};
