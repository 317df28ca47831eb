// Likely slips in words: as a warning, or as the tip of the one problem that stands for all that a slip causes.
import type { Finding, Notice, Slip } from '../../engine/finding.js';
import type { Level, Walk } from '../../engine/walk.js';
import { negationOf } from '../../table/lookup.js';
import { namesInScope } from '../../table/scope-names.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { enumerate, escapeControls, quote } from '../../text/quote.js';
import { typedName } from './subject.js';

/** A slip, put into words. */
export interface ToldSlip {
  /** What happened, and what to type. */
  text: string;
  /** Whether a finding would not be there without it. */
  causes(finding: Finding): boolean;
}

const isStray = ({ kind }: Finding): boolean => kind === 'unexpected-argument' || kind === 'unknown-subcommand';

/** What to type in place of `--flag false`. */
function mendOfBoolean(option: OptionName, word: string, scope: Scope): string {
  const { flagValues, separator } = scope.syntax;
  const long = namesInScope(scope, option.field).find(({ isLong }) => isLong) ?? option;
  const isOn = (word.toLowerCase() === 'true') !== option.isNegated;
  if (option.field.action === 'count') return 'leave it out';
  if (flagValues && (long.isLong || scope.syntax.shortEquals))
    return `write '${typedName(long, scope)}${separator}${isOn}'`;
  const alone = isOn ? long : negationOf(scope, long);
  return alone ? `write '${typedName(alone, scope)}' alone` : 'leave both out';
}

/** Puts a slip into words. */
export function tellSlip(slip: Slip, walk: Walk): ToldSlip {
  const { scope } = walk.levels[slip.depth] as Level;
  if (slip.kind === 'taken-by-npm') {
    const names = slip.options.map((option) => typedName(option, scope));
    const mended = `npm ${slip.script === 'npx' ? 'exec' : `run ${slip.script}`} -- ${slip.script === 'npx' ? '… ' : ''}${names.join(' ')}`;
    const hasParam = slip.options.some(({ field }) => field.kind === 'param');
    return {
      text: `npm took ${enumerate(names.map(quote), 'and')} for itself; to pass options on, put '--' before them: ${escapeControls(mended)}`,
      causes: (finding) =>
        (hasParam && isStray(finding)) ||
        (finding.kind === 'missing-required' && slip.options.some(({ field }) => field === finding.field)),
    };
  }
  const { at } = slip;
  const word = walk.words[at] as string;
  const isLater = (finding: Finding): boolean => (finding.at ?? -1) >= at;
  const isMisread = (finding: Finding): boolean =>
    isLater(finding) && (isStray(finding) || (finding.kind === 'invalid-value' && finding.field.kind === 'positional'));
  if (slip.kind === 'spaced-boolean') {
    const text = `${quote(word)} after '${typedName(slip.option, scope)}' is read as an argument; ${mendOfBoolean(slip.option, word, scope)}`;
    return { text, causes: isMisread };
  }
  if (slip.kind === 'late-command') {
    return {
      text: `${quote(word)} is read as an argument of '${scope.path.at(-1)}'; to run that command, put it first`,
      causes: (finding) =>
        isMisread(finding) ||
        (isLater(finding) && finding.kind === 'unknown-option') ||
        (finding.kind === 'missing-required' && finding.depth === slip.depth),
    };
  }
  return {
    text: `${slip.isFromPnpm ? "pnpm passed the '--' on, and " : ''}no word after '--' is an option or a subcommand; leave the '--' out`,
    causes: (finding) =>
      isMisread(finding) ||
      finding.kind === 'missing-subcommand' ||
      (finding.kind === 'missing-required' && slip.fields.includes(finding.field)),
  };
}

/** Whether a notice is of a slip. */
export const isSlip = (notice: Notice): notice is Slip => !notice.kind.startsWith('deprecated');
