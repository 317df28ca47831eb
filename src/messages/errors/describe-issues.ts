// Turns the issues of a parse into problems: in order, with tips, without follow-on errors, and with no secret in them.
// The engine reports a `ParseIssue`, which is plain data. Its formatter gives a `Message`, which becomes the public
// `Problem` once it is masked. A `Diagnostic` is that problem with its tip, ready for `renderProblems` to print.
import type { ParseIssue } from '../../engine/issue.js';
import { MAX_ISSUES, type CommandState, type ParseState } from '../../engine/parse-state.js';
import type { Problem } from '../../errors.js';
import { fieldPath, isBuiltIn } from '../../table/field.js';
import { didYouMean } from '../../text/closest-matches.js';
import { escapeControls, quote } from '../../text/quote.js';
import { createRedactor, redactedArgv, type RedactedText } from '../secrets/redact.js';
import { argumentMessages } from './argument-messages.js';
import { checkMessages } from './check-messages.js';
import { FollowOnErrors } from './follow-on-errors.js';
import type { Advice, Diagnostic, Message, MessageFormatters } from './message.js';
import { invalidValueMessage } from './invalid-value-message.js';
import { optionMessages } from './option-messages.js';
import { sourceMessages } from './source-messages.js';
import { describeHint, isUsageHint } from './usage-hints.js';

/** Searching for suggestions is the one slow step, so only this many problems get them. */
const MAX_WITH_ADVICE = 50;

const messageFormatters: MessageFormatters<ParseIssue['kind']> = {
  'invalid-value': invalidValueMessage,
  ...optionMessages,
  ...argumentMessages,
  ...sourceMessages,
  ...checkMessages,
};

function formatMessage<Kind extends ParseIssue['kind']>(issue: ParseIssue<Kind>, state: ParseState): Message {
  return messageFormatters[issue.kind](issue, state, state.commands[issue.depth ?? 0] as CommandState);
}

/** The problems of a failed parse, and the command line as it may be shown. */
export function describeIssues(state: ParseState): { diagnostics: Diagnostic[]; argv: string[] } {
  const { abandonedFile } = state.recovery;
  if (abandonedFile) return { diagnostics: [describeAbandonedFile(abandonedFile)], argv: [] };

  const redact = createRedactor(state);
  const followOn = new FollowOnErrors(state);
  const hints = (state.warnings ?? [])
    .filter(isUsageHint)
    .slice(0, MAX_WITH_ADVICE)
    .map((hint) => describeHint(hint, state));
  const usedHints = new Set<string>();
  const diagnostics: Diagnostic[] = [];
  for (const issue of issuesInOrder(state)) {
    const message = formatMessage(issue, state);
    if (followOn.skips(issue, message.code)) continue;
    // A hint is the tip of the first issue that it explains, and the others are left out.
    const hint = hints.find(({ explains }) => explains(issue))?.text;
    if (hint && usedHints.has(hint)) continue;
    if (hint) usedHints.add(hint);

    const advice = (diagnostics.length < MAX_WITH_ADVICE && message.suggest?.()) || {};
    followOn.record(issue, advice);
    const redacted = redact(issue, advice.text ?? message.text ?? issue.text ?? '');
    const { suggestions, tip } = safeAdvice(issue, advice, redacted);
    const problem = toProblem(state, issue, message, redacted);
    if (suggestions?.length) problem.suggestions = suggestions;
    diagnostics.push({ problem, tip: hint ?? (tip || (problem.suggestions && didYouMean(problem.suggestions))) });
  }
  return { diagnostics, argv: redactedArgv(state) };
}

function describeAbandonedFile(path: string): Diagnostic {
  const message = `cannot use the file ${quote(path)}: it has more than ${MAX_ISSUES} problems`;
  return { problem: { code: 'bad-file', message }, tip: 'check that it is the file you meant' };
}

function toProblem(state: ParseState, issue: ParseIssue, message: Message, redacted: RedactedText): Problem {
  const { field } = issue;
  const sentence = message.format(quote(redacted.text), redacted.scrub);
  const problem: Problem = { code: message.code, message: locationPrefix(issue, state) + sentence };
  if (field && !isBuiltIn(field)) problem.field = fieldPath(field);
  const index = issue.index === undefined ? undefined : state.originOf(issue.index).index;
  if (index !== undefined) problem.index = index;
  return problem;
}

/** Advice tends to repeat the user's text, so it is dropped if that text is masked. Options' names are safe to suggest. */
function safeAdvice(issue: ParseIssue, advice: Advice, { masked }: RedactedText): Advice {
  if (!masked) return advice;
  if (issue.valueOffset === undefined) return {};
  return masked === 'suffix' && !advice.isGeneric ? { suggestions: advice.suggestions } : advice;
}

/** What a message starts with if the issue is in a file: `tool.json:3: `. */
function locationPrefix({ index, config, file: envFile }: ParseIssue, state: ParseState): string {
  const file = index === undefined ? envFile : state.originOf(index).file;
  const path = file?.path ?? config?.layer.path;
  const line = file?.line ?? config?.layer.lineOf?.(config.keys);
  return path === undefined ? '' : `${escapeControls(path)}${line ? `:${line}` : ''}: `;
}

/** The issues to report, in the order of their arguments, and then those that have no argument. */
function issuesInOrder(state: ParseState): ParseIssue[] {
  const { issues = [] } = state;
  const { unknownSubcommandIndex = Infinity } = state.recovery;
  // An argument that is not valid Unicode gets no other error.
  const undecodable = new Set(issues.filter(({ kind }) => kind === 'invalid-unicode').map(({ index }) => index));
  // The arguments of a defaults file are read first, but were not typed.
  const rankOf = ({ index }: ParseIssue): number =>
    index === undefined || state.originOf(index).index === undefined ? Number.MAX_VALUE : index;
  return issues
    .filter(({ kind, index }) => kind === 'invalid-unicode' || !undecodable.has(index))
    .filter(({ index = Infinity }) => index <= unknownSubcommandIndex)
    .sort((a, b) => rankOf(a) - rankOf(b));
}
