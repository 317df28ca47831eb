// Leaves out the errors that only follow from an earlier one.
import type { ParseIssue } from '../../engine/issue.js';
import type { CommandState, ParseState } from '../../engine/parse-state.js';
import type { ProblemCode } from '../../errors.js';
import type { Field } from '../../table/field.js';
import { isChoiceFlag } from '../../table/value-aliases.js';
import type { Advice } from './message.js';

/**
 * In `--stroe db title`, the typo also leaves `--store` missing, makes `db` the positional, and leaves no room for
 * `title`. Only the typo is worth reporting.
 */
export class FollowOnErrors {
  /** The fields that mistyped options probably stand for. */
  readonly #intendedFields = new Set<Field>();
  /** How many arguments have no room because a positional took a mistyped option's value. */
  #displacedCount = 0;
  /** The index of the last such value. */
  #misplacedValueIndex = -1;
  readonly #state: ParseState;

  constructor(state: ParseState) {
    this.#state = state;
  }

  /** Whether an issue follows from one that was recorded. Call it once for each issue, in order. */
  skips({ index, field }: ParseIssue, code: ProblemCode): boolean {
    if (code === 'missing-required' && this.#intendedFields.has(field as Field)) return true;
    if (index === this.#misplacedValueIndex) return true;
    if (code !== 'unexpected-argument' || !this.#displacedCount) return false;
    this.#displacedCount--;
    return true;
  }

  /** Records an issue that is reported. */
  record({ index = -1, valueOffset }: ParseIssue, { intendedFields = [], takesValue }: Advice): void {
    for (const field of intendedFields) this.#intendedFields.add(field);
    const { args, commands } = this.#state;
    const lacksValue =
      valueOffset === args[index]?.length &&
      (takesValue || intendedFields.some((field) => field.kind === 'param' && !isChoiceFlag(field)));
    const isNextPositional = ({ scope, sources }: CommandState): boolean =>
      scope.table.positionals.some((field) => sources[field.index] === index + 1);
    if (!lacksValue || !commands.some(isNextPositional)) return;
    this.#displacedCount++;
    this.#misplacedValueIndex = index + 1;
  }
}
