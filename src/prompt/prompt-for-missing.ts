// Prompts for one field at a time, because each answer may imply or exclude the next field.
import { takeAsyncIssues, watchValidator } from '../engine/checks/async-validation.js';
import type { ParseIssue } from '../engine/issue.js';
import type { ParseState } from '../engine/parse-state.js';
import { shareGlobals } from '../engine/sources/shared-globals.js';
import { describeIssues } from '../messages/index.js';
import { summarizeParse } from '../program/context.js';
import { fieldPath } from '../table/field.js';
import { InvalidValue } from '../values/invalid-value.js';
import { applyAnswer, convertAnswer, defaultAnswerOf, invalidAnswerIssue, KEEP_DEFAULT } from './answer.js';
import { dryRun, findMissingFields, PROMPTED, type MissingField } from './missing-fields.js';
import { askForField } from './questions.js';
import { openPrompter, whyCannotPrompt } from './terminal.js';
import type { Prompter } from './ui/prompter.js';

/** Why an answer is invalid. The message is the one that the same value would get on the command line. */
function formatIssue(state: ParseState, issue: ParseIssue): string {
  if (issue.kind === 'missing-required') return 'an answer is needed';
  const [diagnosis] = dryRun(state, () => describeIssues(Object.assign(state, { issues: [issue] })).diagnostics);
  return [diagnosis?.problem.message, diagnosis?.tip && `tip: ${diagnosis.tip}`].filter(Boolean).join('\n');
}

/** Applies an answer, and takes it back if an asynchronous validator then rejects it. */
async function applyAndValidate(
  state: ParseState,
  missing: MissingField,
  answer: unknown,
): Promise<ParseIssue | undefined> {
  const { command, field } = missing;
  const input = answer === KEEP_DEFAULT ? defaultAnswerOf(missing) : answer;
  const watched = watchValidator(state, field, input, { depth: command.scope.path.length });
  const issue = applyAnswer({ command, field: watched }, answer, state.settings);
  const [rejection] = await takeAsyncIssues(state);
  if (rejection) command.sources[field.index] = command.values[field.index] = undefined;
  return issue ? { ...issue, field } : rejection?.issue;
}

async function askUntilValid(state: ParseState, missing: MissingField, prompter: Prompter): Promise<void> {
  const showIssue = (issue: ParseIssue): Promise<void> => prompter.showError(formatIssue(state, issue));
  const checkElement = async (text: string): Promise<boolean> => {
    const { field } = missing;
    // The number of values is checked once all of them are there.
    const value = convertAnswer(field.kind === 'param' ? { ...field, minValues: 1 } : field, [text], state.settings);
    if (value instanceof InvalidValue) await showIssue(invalidAnswerIssue(missing, value));
    return !(value instanceof InvalidValue);
  };
  for (;;) {
    const answer = await askForField(missing, prompter, checkElement);
    const issue = await applyAndValidate(state, missing, answer);
    if (!issue) return;
    await showIssue(issue);
  }
}

/** Takes a field's answer from `settings.answers`. A test cannot be asked again, so an invalid answer is reported. */
async function applyPresetAnswer(
  state: ParseState,
  missing: MissingField,
  answers: Readonly<Record<string, unknown>>,
): Promise<void> {
  const { command, field } = missing;
  const path = fieldPath(field);
  const isKeyUnique = command.scope.table.fields.filter(({ key }) => key === field.key).length === 1;
  const keys = [[...command.scope.path, path].join('.'), path, ...(isKeyUnique ? [field.key] : [])];
  const answer = keys
    .map((key) => (Object.hasOwn(answers, key) ? answers[key] : undefined))
    .find((each) => each != null);
  if (answer === undefined) return;
  const issue = await applyAndValidate(state, missing, answer === '' ? KEEP_DEFAULT : answer);
  // A value that is still missing is reported later, by the checks.
  if (issue?.kind !== 'invalid-value') return;
  command.sources[field.index] = PROMPTED;
  state.report(issue);
}

/** Prompts for the values that no source gave, if there is a user to answer. */
export async function promptForMissing(state: ParseState): Promise<void> {
  const asked = new Set<string>();
  const idOf = ({ command, field }: MissingField): string => `${command.scope.path.length} ${field.index}`;
  const findNext = (): MissingField | undefined => findMissingFields(state, (each) => asked.has(idOf(each)))[0];
  const parse = summarizeParse(state);
  const { answers, signal } = state.settings ?? {};
  let missing = findNext();
  // Looking at standard input opens it, so that waits until there is something to ask.
  if (!missing || whyCannotPrompt(parse)) return;
  let prompter: Prompter | undefined;
  for (; missing; missing = findNext()) {
    asked.add(idOf(missing));
    if (answers) await applyPresetAnswer(state, missing, answers);
    else {
      prompter ??= await openPrompter(parse, signal);
      await askUntilValid(state, missing, prompter);
    }
    if (state.command.scope.hasSharedGlobals) shareGlobals(state);
  }
}
