// Describes the signs that a command line was not read as it was meant. Each is a warning, or the tip of an error.
import type { ParseIssue, ParseWarning, UsageHint } from '../../engine/issue.js';
import { ParseState, type CommandState } from '../../engine/parse-state.js';
import { isCounter } from '../../table/field.js';
import { negationOf } from '../../table/negation.js';
import { optionNamesInScope } from '../../table/names/scope-names.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { takesValue } from '../../table/value-count.js';
import { escapeControls, joinList, quote } from '../../text/quote.js';
import { typedName } from './subject.js';

/** A hint's text, and which issues it explains. */
export interface DescribedHint {
  /** What happened, and what to type instead. */
  text: string;
  /** Whether an issue is caused by what the hint describes. */
  explains(issue: ParseIssue): boolean;
}

type Hint<Kind extends UsageHint['kind']> = Extract<UsageHint, { kind: Kind }>;

/** Whether a warning is a usage hint, and not a deprecation. */
export function isUsageHint(warning: ParseWarning): warning is UsageHint {
  return !['deprecated', 'deprecated-alias', 'message', 'unknown-key'].includes(warning.kind);
}

/** Describes a hint. */
export function describeHint(hint: UsageHint, state: ParseState): DescribedHint {
  const { scope } = state.commands[hint.depth] as CommandState;
  switch (hint.kind) {
    case 'taken-by-npm':
      return describeTakenByNpm(hint, scope);
    case 'spaced-boolean':
      return describeSpacedBoolean(hint, state.args[hint.index] as string, scope);
    case 'misplaced-command':
      return describeMisplacedCommand(hint, state.args[hint.index] as string, scope);
    case 'early-terminator':
      return describeEarlyTerminator(hint);
  }
}

function isSurplusArg({ kind }: ParseIssue): boolean {
  return kind === 'unexpected-argument' || kind === 'unknown-subcommand';
}

/** Whether an issue is about an argument from `firstIndex` on that did not work as a positional. */
function isBadPositional(issue: ParseIssue, firstIndex: number): boolean {
  const isInvalid = issue.kind === 'invalid-value' && issue.field.kind === 'positional';
  return (issue.index ?? -1) >= firstIndex && (isInvalid || isSurplusArg(issue));
}

function describeTakenByNpm({ options, script }: Hint<'taken-by-npm'>, scope: Scope): DescribedHint {
  const names = options.map((option) => typedName(option, scope));
  const corrected = `${script === 'npx' ? 'npm exec -- …' : `npm run ${script} --`} ${names.join(' ')}`;
  const hasParam = options.some(takesValue);
  return {
    text: `npm took ${joinList(names.map(quote), 'and')} for itself; to pass options on, put '--' before them: ${escapeControls(corrected)}`,
    explains: (issue) =>
      (hasParam && isSurplusArg(issue)) ||
      (issue.kind === 'missing-required' && options.some(({ field }) => field === issue.field)),
  };
}

function describeSpacedBoolean({ option, index }: Hint<'spaced-boolean'>, arg: string, scope: Scope): DescribedHint {
  return {
    text: `${quote(arg)} after '${typedName(option, scope)}' is read as an argument; ${fixSpacedBoolean(option, arg, scope)}`,
    explains: (issue) => isBadPositional(issue, index),
  };
}

/** What to type in place of `--flag false`. */
function fixSpacedBoolean(option: OptionName, arg: string, scope: Scope): string {
  if (isCounter(option.field)) return 'leave it out';
  const { flagValues, separator, shortEquals } = scope.syntax;
  const long = optionNamesInScope(scope, option.field).find(({ isLong }) => isLong) ?? option;
  const isOn = (arg.toLowerCase() === 'true') !== option.isNegated;
  if (flagValues && (long.isLong || shortEquals)) return `write '${typedName(long, scope)}${separator}${isOn}'`;
  const alone = isOn ? long : negationOf(scope, long);
  return alone ? `write '${typedName(alone, scope)}' alone` : 'leave both out';
}

function describeMisplacedCommand(
  { index, depth }: Hint<'misplaced-command'>,
  arg: string,
  scope: Scope,
): DescribedHint {
  return {
    text: `${quote(arg)} is read as an argument of '${scope.path.at(-1)}'; to run that command, put it first`,
    explains: (issue) =>
      isBadPositional(issue, index) ||
      (issue.kind === 'unknown-option' && (issue.index ?? -1) >= index) ||
      (issue.kind === 'missing-required' && issue.depth === depth),
  };
}

function describeEarlyTerminator({ index, fields, isFromPnpm }: Hint<'early-terminator'>): DescribedHint {
  return {
    text: `${isFromPnpm ? "pnpm passed the '--' on, and " : ''}no argument after '--' is an option or a subcommand; leave the '--' out`,
    explains: (issue) =>
      isBadPositional(issue, index) ||
      issue.kind === 'missing-subcommand' ||
      (issue.kind === 'missing-required' && fields.includes(issue.field)),
  };
}
