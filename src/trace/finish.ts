// Finishes a traced parse. It runs the same checks as a real one, but leaves the instance unchanged.
import { assignAndValidate } from '../engine/assign-and-validate.js';
import { awaitValidators } from '../engine/checks/async-validation.js';
import { checkCommands } from '../engine/checks/check.js';
import type { ParseState } from '../engine/parse-state.js';
import type { Coroutine } from '../engine/coroutine.js';
import type { Problem } from '../errors.js';
import { describeIssues } from '../messages/index.js';
import { usageErrorOf } from '../program/outcome.js';
import type { OptionTable } from '../table/option-table.js';
import { stepsOf, type DetailedStep } from './detailed-steps.js';
import type { Recorder } from './recorder.js';

/** Everything that was recorded about a command line. */
export interface TraceResult {
  steps: DetailedStep[];
  files: Recorder['files'];
  problems: Problem[];
}

const hasValidate = ({ options, groups }: OptionTable): boolean =>
  !!options.validate || groups.some(({ table }) => hasValidate(table));

/** Checks a parse that has read all its sources, or was ended by a built-in option such as `--help`. */
export function* finishTrace(state: ParseState, recorder: Recorder): Coroutine<TraceResult> {
  if (!state.earlyExit) checkCommands(state);
  if (!state.earlyExit && state.pendingValidations) yield* awaitValidators(state);
  if (!state.earlyExit && !state.issues && state.commands.some(({ scope }) => hasValidate(scope.table))) {
    // `validate` needs a filled instance. While there is a list of issues, even an empty one, the values are restored
    // afterwards.
    state.issues = [];
    yield* assignAndValidate(state);
    if (!state.issues.length) state.issues = undefined;
  }
  // Both branches also mark the arguments that may be secrets, which the steps depend on.
  let problems: Problem[] = [];
  if (state.issues && !state.earlyExit) problems = [...usageErrorOf(state).problems];
  else describeIssues(state);
  return { steps: stepsOf(state, recorder), files: recorder.files, problems };
}
