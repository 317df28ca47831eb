// Turns a walk's findings into problems: in order, without echoes, and with no secret in them.
import type { ParseIssue } from '../../engine/issue.js';
import { MAX_ISSUES, type CommandState, type ParseState } from '../../engine/parse-state.js';
import type { Problem } from '../../errors.js';
import { fieldPath, isBuiltIn, isSecret, type Field } from '../../table/field.js';
import { didYouMean } from '../../text/closest-matches.js';
import { escapeControls, MASK, quote } from '../../text/quote.js';
import { secretNamesOf, withoutJoinedSecret } from '../secrets/names.js';
import { markPossibleSecrets } from '../secrets/possible.js';
import { scrubber } from '../secrets/scrub.js';
import { ofWords } from './argument-messages.js';
import { ofChecks } from './check-messages.js';
import type { Advice, Diagnosis, Message, MessageFormatters } from './message.js';
import { ofOptions } from './option-messages.js';
import { ofSources } from './source-messages.js';
import { isSlip, tellSlip } from './usage-hints.js';

/** Searching for suggestions is the one costly step, so a line with more problems gets them for the first only. */
const MOST_ADVISED = 50;

const messageFormatters: MessageFormatters<ParseIssue['kind']> = {
  ...ofOptions,
  ...ofWords,
  ...ofSources,
  ...ofChecks,
};

function formatMessage<Kind extends ParseIssue['kind']>(issue: ParseIssue<Kind>, state: ParseState): Message {
  return messageFormatters[issue.kind](issue, state, state.commands[issue.depth ?? 0] as CommandState);
}

/** What a message starts with where the fault is in a file: `tool.json:3: `. */
function placeOf({ index, config }: ParseIssue, state: ParseState): string {
  const file = index === undefined ? undefined : state.originOf(index).file;
  const path = file?.path ?? config?.layer.path;
  const line = file?.line ?? config?.layer.lineOf?.(config.keys);
  return path === undefined ? '' : `${escapeControls(path)}${line ? `:${line}` : ''}: `;
}

/** The findings to report, in argv order, those without an index last. */
function withoutEchoes(state: ParseState): ParseIssue[] {
  const { issues = [] } = state;
  const { unknownSubcommandIndex = Infinity } = state.recovery;
  const undecoded = new Set(issues.filter(({ kind }) => kind === 'invalid-unicode').map(({ index }) => index));
  // The words of a defaults file come first, but have no index.
  const rankOf = ({ index }: ParseIssue): number =>
    index === undefined || state.originOf(index).index === undefined ? Number.MAX_VALUE : index;
  return issues
    .filter(
      ({ kind, index }) =>
        (kind === 'invalid-unicode' || !undecoded.has(index)) && (index ?? Infinity) <= unknownSubcommandIndex,
    )
    .sort((a, b) => rankOf(a) - rankOf(b));
}

/** Whether a positional took the value of a mistyped param, which leaves a later word without room. */
function hasDisplaced(
  { commands, args }: ParseState,
  { index = -1, valueOffset }: ParseIssue,
  { meant, takesValue }: Advice,
): boolean {
  if (valueOffset !== args[index]?.length || !(takesValue || meant?.some(({ kind }) => kind === 'param'))) return false;
  return commands.some(({ scope, sources }) =>
    scope.table.positionals.some(({ index: slot }) => sources[slot] === index + 1),
  );
}

/** The problems of a failed walk, and argv as it may be shown. */
export function describeIssues(state: ParseState): { diagnoses: Diagnosis[]; words: string[] } {
  if (state.recovery.abandonedFile) {
    const message = `cannot use the file ${quote(state.recovery.abandonedFile)}: it has more than ${MAX_ISSUES} problems`;
    return {
      diagnoses: [{ problem: { code: 'bad-file', message }, tip: 'check that it is the file you meant' }],
      words: [],
    };
  }
  const secrets = secretNamesOf(state);
  markPossibleSecrets(state, secrets);
  const slips = (state.warnings ?? [])
    .filter(isSlip)
    .slice(0, MOST_ADVISED)
    .map((slip) => tellSlip(slip, state));
  const toldSlips = new Set<string>();
  const { secretOffsets } = state;
  const scrub = scrubber(state);
  const meant = new Set<Field>();
  const diagnoses: Diagnosis[] = [];
  let displaced = 0;
  let misplacedAt = -1;

  for (const issue of withoutEchoes(state)) {
    const { index: at, field } = issue;
    const telling = formatMessage(issue, state);
    const { code } = telling;
    if (code === 'missing-required' && meant.has(field as Field)) continue;
    if (at === misplacedAt) continue;
    if (code === 'unexpected-argument' && displaced) {
      displaced--;
      continue;
    }
    const slip = slips.find(({ causes }) => causes(issue))?.text;
    if (slip && toldSlips.has(slip)) continue;
    if (slip) toldSlips.add(slip);
    const advice: Advice = (diagnoses.length < MOST_ADVISED && telling.suggest?.()) || {};
    advice.meant?.forEach((each) => meant.add(each));
    if (hasDisplaced(state, issue, advice)) [displaced, misplacedAt] = [displaced + 1, (at as number) + 1];

    const offset = at === undefined ? undefined : secretOffsets?.get(at);
    const arg = state.args[at ?? -1] ?? '';
    const text = advice.text ?? telling.text ?? issue.text ?? '';
    const isOption = issue.valueOffset !== undefined;
    const isMasked = !isOption && text !== '' && ((field && isSecret(field)) || offset !== undefined);
    // A letter of a cluster is quoted with the word's prefix, and so is no part of the word as it stands.
    const isCut =
      isOption && offset !== undefined && offset < (arg.startsWith(text) ? text.length : (issue.valueOffset as number));
    const safe = isMasked
      ? MASK
      : isCut
        ? arg.slice(0, offset) + MASK
        : issue.config
          ? withoutJoinedSecret(text, secrets)
          : text;
    const shown = quote(safe);

    const index = at === undefined ? undefined : state.originOf(at).index;
    const problem: Problem = {
      code,
      message:
        placeOf(issue, state) + telling.format(shown, (reason) => scrub(reason, safe === text ? undefined : text)),
    };
    if (field && !isBuiltIn(field)) problem.field = fieldPath(field);
    if (index !== undefined) problem.index = index;
    // Advice tends to repeat the text.
    const { suggestions, tip } = safe === text || isOption ? advice : ({} as Advice);
    if (suggestions?.length) problem.suggestions = suggestions;
    diagnoses.push({
      problem,
      tip:
        slip ??
        ((isCut && !advice.isImpersonal ? undefined : tip) || (problem.suggestions && didYouMean(problem.suggestions))),
    });
  }

  const args = [...state.argv];
  for (const [at, offset] of secretOffsets ?? []) {
    const { index, file } = state.originOf(at);
    if (index !== undefined && !file) args[index] = state.args[at]?.slice(0, offset) + MASK;
  }
  return { diagnoses, words: args };
}
