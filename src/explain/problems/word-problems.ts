// What can be wrong with a word that is no option, each with its sentence.
import type { Subcommand } from '../../table/table.js';
import { quote } from '../../text/quote.js';
import { adviseOnSubcommand, isImplied } from './advice.js';
import type { Advice, Finding } from '../../engine/finding.js';
import { typedName } from './subject.js';
import type { Walk } from '../../engine/walk.js';

/** A positional word with no room. */
export function reportUnexpectedArgument(walk: Walk, at: number): void {
  const { level, mode } = walk;
  const text = walk.words[at] as string;
  const advise = (): Advice => {
    const { scope } = level;
    // `biuld a`: the default subcommand took a mistyped command for its first word.
    const [meant] =
      (scope.parent &&
        isImplied(walk, level) &&
        adviseOnSubcommand(scope.parent, walk.words[level.start] ?? '').suggestions) ||
      [];
    if (meant) return { tip: `did you mean the command '${meant}'?` };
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
  };
  walk.report({ code: 'unexpected-argument', at, text, say: (shown) => `unexpected argument ${shown}`, advise });
}

function reportLost(walk: Walk, at: number, finding: Pick<Finding, 'code' | 'say' | 'advise'>): void {
  // `help remtoe` is about that word alone.
  if (walk.mode === 'help') walk.findings = undefined;
  walk.lostAt = at;
  walk.mode = 'options';
  walk.report({ ...finding, at, text: walk.words[at] });
}

/** A word that should be a subcommand and is none. */
export function reportUnknownSubcommand(walk: Walk, at: number): void {
  const { scope } = walk.level;
  reportLost(walk, at, {
    code: 'unknown-subcommand',
    say: (shown) => `unknown command ${shown}`,
    advise: () => adviseOnSubcommand(scope, walk.words[at] as string),
  });
}

/** An abbreviation that fits several subcommands. */
export function reportAmbiguousSubcommand(walk: Walk, fitting: readonly Subcommand[], at: number): void {
  const suggestions = fitting.filter(({ options }) => !options.hidden).map(({ names }) => names[0]);
  reportLost(walk, at, {
    code: 'ambiguous-subcommand',
    say: (shown) => `${shown} fits more than one command`,
    advise: () => ({ suggestions }),
  });
}

/** A subcommand past the deepest nesting. */
export function reportTooDeep(walk: Walk, deepest: number, at: number): void {
  reportLost(walk, at, {
    code: 'unexpected-argument',
    say: (shown) => `${shown} nests commands more than ${deepest} deep`,
  });
}
