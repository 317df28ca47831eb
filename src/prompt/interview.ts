// Asks for one field after another, since each answer may settle or imply the next.
import { takeRefusals, watchValidator } from '../engine/checks/async-validation.js';
import type { ParseIssue } from '../engine/issue.js';
import type { ParseState } from '../engine/parse-state.js';
import { shareGlobals } from '../engine/sources/shared-globals.js';
import { describeIssues } from '../messages/index.js';
import { fieldPath } from '../table/field.js';
import { applyAnswer, defaultAnswerOf, findingOf, KEEP } from './answer.js';
import type { Terminal } from './drawing.js';
import { askFor } from './questions.js';
import { obstacleOf, openTerminal } from './terminal.js';
import { onTrial, PROMPTED, wantedOf, type Wanted } from './wanted.js';

/** Why an answer is refused, in the words of the error that it would be on the command line. */
function reasonOf(state: ParseState, issue: ParseIssue): string {
  if (issue.kind === 'missing-required') return 'an answer is needed';
  const [diagnosis] = onTrial(state, () => describeIssues(Object.assign(state, { issues: [issue] })).diagnoses);
  return [diagnosis?.problem.message, diagnosis?.tip && `tip: ${diagnosis.tip}`].filter(Boolean).join('\n');
}

/** Applies an answer, and takes it back if an asynchronous validator then refuses it. */
async function applyAndValidate(state: ParseState, wanted: Wanted, answer: unknown): Promise<ParseIssue | undefined> {
  const { level: command, field } = wanted;
  const input = answer === KEEP ? defaultAnswerOf(wanted) : answer;
  const watched = watchValidator(state, field, input, { depth: command.scope.path.length });
  const issue = applyAnswer({ ...wanted, field: watched }, answer, state.settings);
  const [refusal] = await takeRefusals(state);
  if (refusal) command.sources[field.index] = command.values[field.index] = undefined;
  return issue ? { ...issue, field } : refusal?.issue;
}

async function askUntilAccepted(state: ParseState, wanted: Wanted, terminal: Terminal): Promise<void> {
  const refuse = (issue: ParseIssue): void => terminal.refuse(reasonOf(state, issue));
  for (;;) {
    const answer = await askFor(wanted, terminal, (invalid) => refuse(findingOf(wanted, invalid)));
    const issue = await applyAndValidate(state, wanted, answer);
    if (!issue) return;
    refuse(issue);
  }
}

/** Takes a field's answer from `settings.answers`. A script cannot be asked again, so one that is refused is a problem. */
async function readAnswer(
  state: ParseState,
  wanted: Wanted,
  answers: Readonly<Record<string, unknown>>,
): Promise<void> {
  const { level: command, field } = wanted;
  const path = fieldPath(field);
  const isOwnKey = command.scope.table.fields.filter(({ key }) => key === field.key).length === 1;
  const keys = [[...command.scope.path, path].join('.'), path, ...(isOwnKey ? [field.key] : [])];
  const given = keys
    .map((key) => (Object.hasOwn(answers, key) ? answers[key] : undefined))
    .find((each) => each != null);
  const issue = given === undefined ? undefined : await applyAndValidate(state, wanted, given === '' ? KEEP : given);
  // The checks report what is missing.
  if (issue?.kind !== 'invalid-value') return;
  command.sources[field.index] = PROMPTED;
  state.report(issue);
}

/** Asks for what the sources left open, if anyone is there to answer. */
export async function interview(state: ParseState): Promise<void> {
  const asked = new Set<string>();
  const idOf = ({ level: command, field }: Wanted): string => `${command.scope.path.length} ${field.index}`;
  const next = (): Wanted | undefined => wantedOf(state, (each) => asked.has(idOf(each)))[0];
  const { answers, signal } = state.settings ?? {};
  let terminal: Terminal | undefined;
  // Standard input is looked at last, since that opens it.
  for (let wanted = next(); wanted && (terminal || !obstacleOf(state)); wanted = next()) {
    asked.add(idOf(wanted));
    if (answers) await readAnswer(state, wanted, answers);
    else await askUntilAccepted(state, wanted, (terminal ??= await openTerminal(state, signal)));
    if (state.command.scope.hasSharedGlobals) shareGlobals(state);
  }
}
