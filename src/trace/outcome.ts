// The end of a traced walk: the checks that a parse would make, with nothing left in the instance.
import { assignChecked } from '../engine/assign-checked.js';
import { check } from '../engine/checks/check.js';
import type { Walk } from '../engine/walk.js';
import type { Problem } from '../errors.js';
import { diagnose } from '../explain/index.js';
import { usageErrorOf } from '../program/outcome.js';
import type { Table } from '../table/table.js';
import type { Recorder } from './recorder.js';
import { stepsOf, type DetailedStep } from './detailed-steps.js';

/** All that is known of a traced line. */
export interface Outcome {
  steps: DetailedStep[];
  problems: Problem[];
}

const hasValidate = ({ options, groups }: Table): boolean =>
  !!options.validate || groups.some(({ table }) => hasValidate(table));

/** Checks a walk that has read all its sources, or has met a built-in option that ends it. */
export function conclude(walk: Walk, recorder: Recorder): Outcome {
  if (!walk.exit) check(walk);
  if (!walk.exit && !walk.findings && walk.levels.some(({ scope }) => hasValidate(scope.table))) {
    // `validate` needs the instance filled. With a list of findings, even an empty one, that is then undone.
    walk.findings = [];
    assignChecked(walk);
    if (!walk.findings.length) walk.findings = undefined;
  }
  // Either also marks the words that may be secrets.
  const problems = walk.findings && !walk.exit ? [...usageErrorOf(walk).problems] : (diagnose(walk), []);
  return { steps: stepsOf(walk, recorder), problems };
}
