// Which field to ask for next. The checks change a walk, so they are tried here and then undone.
import { isReplacedBySubcommand } from '../engine/argv/subcommands.js';
import { checkCommands, commandsWithRequirements } from '../engine/checks/check.js';
import type { ParseIssue } from '../engine/issue.js';
import type { CommandState, ParseState } from '../engine/parse-state.js';
import { checkRules } from '../engine/rules/check-rules.js';
import { applyRelations } from '../engine/rules/relations.js';
import type { Field } from '../table/field.js';
import { keysOfRule, splitRule } from '../table/rule-parts.js';
import type { Source } from '../values/source.js';

/** The source of a value that was asked for. */
export const PROMPTED: Source = { from: 'default', prompted: true };

/** A field of one of the chosen commands. */
export interface Wanted {
  level: CommandState;
  field: Field;
}

/** Gives the result of `act`, and leaves the walk as it was. */
export function onTrial<Result>(state: ParseState, act: () => Result): Result {
  const { issues, secretOffsets, asyncMode } = state;
  const saved = state.commands.map((command) => ({ level: command, values: command.values, sources: command.sources }));
  for (const { level: command, values, sources } of saved)
    Object.assign(command, { values: [...values], sources: [...sources] });
  Object.assign(state, { issues: issues && [...issues], secretOffsets: new Map(secretOffsets), asyncMode: 'skip' });
  try {
    return act();
  } finally {
    for (const { level: command, ...held } of saved) Object.assign(command, held);
    Object.assign(state, { issues, secretOffsets, asyncMode });
  }
}

const isExclusive = ({ rule }: ParseIssue<'broken-rule'>): boolean => /^(oneOf|atMostOneOf)$/.test(splitRule(rule)[0]);

/** Whether a broken rule names a field, or the group that holds it. */
function concerns(
  { rule, table, offset, depth }: ParseIssue<'broken-rule'>,
  { level: command, field }: Wanted,
): boolean {
  const keys = keysOfRule(rule);
  const inner = depth === command.scope.path.length ? table.fields[field.index - offset] : undefined;
  return !!inner && keys.includes(inner.groupPath[0] ?? inner.key);
}

/** Whether any answer would lose to, or clash with, a field that excludes it. */
function isExcluded(state: ParseState, wanted: Wanted): boolean {
  const { level: command, field } = wanted;
  if (field.required || !command.scope.table.hasRules) return false;
  return onTrial(state, () => {
    command.sources[field.index] = PROMPTED;
    command.values[field.index] = field.shape === 'single' ? true : [true];
    applyRelations(state);
    if (command.sources[field.index] === undefined) return true;
    checkRules(state);
    return !!state.issues?.some((each) => each.kind === 'broken-rule' && isExclusive(each) && concerns(each, wanted));
  });
}

/** The fields to ask for, in the order declared, if there is no problem that answers cannot mend. */
export function wantedOf(state: ParseState, isAsked: (wanted: Wanted) => boolean): Wanted[] {
  const { issues = [] } = onTrial(state, () => (checkCommands(state), { issues: state.issues }));
  const isAskable = ({ kind, field }: ParseIssue): boolean =>
    kind === 'broken-rule' || (kind === 'missing-required' && field?.options.prompt !== false);
  if (!issues.every(isAskable)) return [];

  const { open, broken } = onTrial(state, () => {
    const hasRules = state.commands.some(({ scope }) => scope.table.hasRules);
    const excused = hasRules ? applyRelations(state) : undefined;
    if (hasRules) checkRules(state);
    const isOpen = ({ level: command, field }: Wanted): boolean =>
      !!(field.options.prompt ?? field.required) &&
      command.sources[field.index] === undefined &&
      !excused?.has(field) &&
      !isReplacedBySubcommand(command, field);
    const fields = commandsWithRequirements(state).flatMap((command) =>
      command.scope.table.fields.flatMap((field) =>
        command.scope.sharedGlobals?.has(field) ? [] : { level: command, field },
      ),
    );
    return { open: fields.filter(isOpen), broken: (state.issues ?? []) as ParseIssue<'broken-rule'>[] };
  });
  const wanted = open.filter((each) => !isAsked(each) && !isExcluded(state, each));
  const mayMend = (issue: ParseIssue<'broken-rule'>): boolean =>
    splitRule(issue.rule)[0] !== 'atMostOneOf' &&
    wanted.some((each) => each.field.options.implies ?? concerns(issue, each));
  return broken.every(mayMend) ? wanted : [];
}
