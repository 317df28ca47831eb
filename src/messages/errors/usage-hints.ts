// Likely slips in words: as a warning, or as the tip of the one problem that stands for all that a slip causes.
import type { ParseIssue, ParseWarning, UsageHint } from '../../engine/issue.js';
import type { CommandState, ParseState } from '../../engine/parse-state.js';
import { isCounter } from '../../table/field.js';
import { negationOf } from '../../table/negation.js';
import { optionNamesInScope } from '../../table/scope-names.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { escapeControls, joinList, quote } from '../../text/quote.js';
import { typedName } from './subject.js';

/** A slip, put into words. */
export interface ToldSlip {
  /** What happened, and what to type. */
  text: string;
  /** Whether a finding would not be there without it. */
  causes(issue: ParseIssue): boolean;
}

const isStray = ({ kind }: ParseIssue): boolean => kind === 'unexpected-argument' || kind === 'unknown-subcommand';

/** What to type in place of `--flag false`. */
function mendOfBoolean(option: OptionName, arg: string, scope: Scope): string {
  const { flagValues, separator } = scope.syntax;
  const long = optionNamesInScope(scope, option.field).find(({ isLong }) => isLong) ?? option;
  const isOn = (arg.toLowerCase() === 'true') !== option.isNegated;
  if (isCounter(option.field)) return 'leave it out';
  if (flagValues && (long.isLong || scope.syntax.shortEquals))
    return `write '${typedName(long, scope)}${separator}${isOn}'`;
  const alone = isOn ? long : negationOf(scope, long);
  return alone ? `write '${typedName(alone, scope)}' alone` : 'leave both out';
}

/** Puts a slip into words. */
export function tellSlip(slip: UsageHint, state: ParseState): ToldSlip {
  const { scope } = state.commands[slip.depth] as CommandState;
  if (slip.kind === 'taken-by-npm') {
    const names = slip.options.map((option) => typedName(option, scope));
    const mended = `npm ${slip.script === 'npx' ? 'exec' : `run ${slip.script}`} -- ${slip.script === 'npx' ? '… ' : ''}${names.join(' ')}`;
    const hasParam = slip.options.some(({ field }) => field.kind === 'param');
    return {
      text: `npm took ${joinList(names.map(quote), 'and')} for itself; to pass options on, put '--' before them: ${escapeControls(mended)}`,
      causes: (issue) =>
        (hasParam && isStray(issue)) ||
        (issue.kind === 'missing-required' && slip.options.some(({ field }) => field === issue.field)),
    };
  }
  const { index } = slip;
  const arg = state.args[index] as string;
  const isLater = (issue: ParseIssue): boolean => (issue.index ?? -1) >= index;
  const isMisread = (issue: ParseIssue): boolean =>
    isLater(issue) && (isStray(issue) || (issue.kind === 'invalid-value' && issue.field.kind === 'positional'));
  if (slip.kind === 'spaced-boolean') {
    const text = `${quote(arg)} after '${typedName(slip.option, scope)}' is read as an argument; ${mendOfBoolean(slip.option, arg, scope)}`;
    return { text, causes: isMisread };
  }
  if (slip.kind === 'late-command') {
    return {
      text: `${quote(arg)} is read as an argument of '${scope.path.at(-1)}'; to run that command, put it first`,
      causes: (issue) =>
        isMisread(issue) ||
        (isLater(issue) && issue.kind === 'unknown-option') ||
        (issue.kind === 'missing-required' && issue.depth === slip.depth),
    };
  }
  return {
    text: `${slip.isFromPnpm ? "pnpm passed the '--' on, and " : ''}no word after '--' is an option or a subcommand; leave the '--' out`,
    causes: (issue) =>
      isMisread(issue) ||
      issue.kind === 'missing-subcommand' ||
      (issue.kind === 'missing-required' && slip.fields.includes(issue.field)),
  };
}

/** Whether a notice is of a slip. */
export const isSlip = (warning: ParseWarning): warning is UsageHint => !warning.kind.startsWith('deprecated');
