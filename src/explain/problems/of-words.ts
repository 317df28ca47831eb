// What can be wrong with a word that is no option.
import type { Finding } from '../../engine/finding.js';
import { DEEPEST, type Level, type Walk } from '../../engine/walk.js';
import { quote } from '../../text/quote.js';
import { adviseOnSubcommand, mistypedCommandTip } from './command-advice.js';
import { typedName } from './subject.js';
import type { Advice, Tellers } from './telling.js';

function adviseOnArgument(
  { at = 0, text = '', mode }: Finding<'unexpected-argument'>,
  walk: Walk,
  level: Level,
): Advice {
  const { scope } = level;
  const tip = mistypedCommandTip(walk, level);
  if (tip) return { tip };
  const before = scope.words.get(walk.words[at - 1] ?? '');
  if (mode === 'terminated' && scope.subcommands?.has(text))
    return { tip: "no word after '--' is a subcommand; put it before" };
  if (mode === 'positionals' && scope.words.get(text)) return { tip: 'options go before the first argument' };
  if (mode !== 'options' || !before || (before.field.kind === 'param' ? before.field.most : !scope.syntax.flagValues))
    return {};
  const name = typedName(before, scope);
  const isValue =
    before.field.kind === 'param' || (!before.isNegated && /^(true|false|yes|no|on|off|\d+)$/i.test(text));
  return isValue && before.isLong
    ? { tip: `to give it to '${name}', write ${quote(name + scope.syntax.separator + text)}` }
    : {};
}

/** The tellers of faults in arguments and subcommands. */
export const ofWords: Tellers<
  'unexpected-argument' | 'unknown-subcommand' | 'ambiguous-subcommand' | 'too-deep' | 'invalid-unicode'
> = {
  'unexpected-argument': (finding, walk, level) => ({
    code: 'unexpected-argument',
    say: (shown) => `unexpected argument ${shown}`,
    advise: () => adviseOnArgument(finding, walk, level),
  }),
  'unknown-subcommand': ({ kind: code, text = '' }, _, { scope, placed }) => ({
    code,
    say: (shown) => `unknown command ${shown}`,
    advise: () => adviseOnSubcommand(scope, text, placed),
  }),
  'ambiguous-subcommand': ({ kind: code, fitting }) => ({
    code,
    say: (shown) => `${shown} fits more than one command`,
    advise: () => ({ suggestions: fitting.filter(({ options }) => !options.hidden).map(({ names }) => names[0]) }),
  }),
  'too-deep': () => ({
    code: 'unexpected-argument',
    say: (shown) => `${shown} nests commands more than ${DEEPEST} deep`,
  }),
  'invalid-unicode': ({ kind: code }) => ({ code, say: (shown) => `${shown} is not valid Unicode` }),
};
