// The end of a traced walk: the checks that a parse would make, with nothing left in the instance.
import { assignAndValidate } from '../engine/assign-and-validate.js';
import { awaitValidators } from '../engine/checks/async-validation.js';
import { checkCommands } from '../engine/checks/check.js';
import type { ParseState } from '../engine/parse-state.js';
import type { Waiting } from '../engine/waiting.js';
import type { Problem } from '../errors.js';
import { describeIssues } from '../messages/index.js';
import { usageErrorOf } from '../program/outcome.js';
import type { OptionTable } from '../table/option-table.js';
import { stepsOf, type DetailedStep } from './detailed-steps.js';
import type { Recorder } from './recorder.js';

/** All that is known of a traced line. */
export interface Outcome {
  steps: DetailedStep[];
  files: Recorder['files'];
  problems: Problem[];
}

const hasValidate = ({ options, groups }: OptionTable): boolean =>
  !!options.validate || groups.some(({ table }) => hasValidate(table));

/** Checks a walk that has read all its sources, or has met a built-in option that ends it. */
export function* conclude(state: ParseState, recorder: Recorder): Waiting<Outcome> {
  if (!state.earlyExit) checkCommands(state);
  if (!state.earlyExit && state.pendingValidations) yield* awaitValidators(state);
  if (!state.earlyExit && !state.issues && state.commands.some(({ scope }) => hasValidate(scope.table))) {
    // `validate` needs the instance filled. With a list of findings, even an empty one, that is then undone.
    state.issues = [];
    yield* assignAndValidate(state);
    if (!state.issues.length) state.issues = undefined;
  }
  // Either also marks the words that may be secrets.
  const problems = state.issues && !state.earlyExit ? [...usageErrorOf(state).problems] : (describeIssues(state), []);
  return { steps: stepsOf(state, recorder), files: recorder.files, problems };
}
