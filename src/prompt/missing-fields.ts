// Finds the fields to prompt for. The checks change the parse state, so they are run here as a dry run.
import { isReplacedBySubcommand } from '../engine/argv/subcommands.js';
import { checkCommands, commandsWithRequirements } from '../engine/checks/check.js';
import type { ParseIssue } from '../engine/issue.js';
import type { CommandState, ParseState } from '../engine/parse-state.js';
import { checkRules } from '../engine/rules/check-rules.js';
import { applyRelations } from '../engine/rules/relations.js';
import type { Field } from '../table/field.js';
import { impliesOthers, keysOfRule, splitRule } from '../table/rule-parts.js';
import type { Source } from '../values/source.js';

/** The source of a value that the user was prompted for. */
export const PROMPTED: Source = { from: 'default', prompted: true };

/** A field of one of the chosen commands that has no value yet. */
export interface MissingField {
  command: CommandState;
  field: Field;
}

type BrokenRule = ParseIssue<'broken-rule'>;

/** Returns the result of `action`, and undoes what it did to the parse state. */
export function dryRun<Result>(state: ParseState, action: () => Result): Result {
  const { issues, secretOffsets, asyncMode } = state;
  const saved = state.commands.map((command) => ({ command, values: command.values, sources: command.sources }));
  for (const { command, values, sources } of saved)
    Object.assign(command, { values: [...values], sources: [...sources] });
  Object.assign(state, { issues: issues && [...issues], secretOffsets: new Map(secretOffsets), asyncMode: 'skip' });
  try {
    return action();
  } finally {
    for (const { command, values, sources } of saved) Object.assign(command, { values, sources });
    Object.assign(state, { issues, secretOffsets, asyncMode });
  }
}

const isExclusive = ({ rule }: BrokenRule): boolean => /^(oneOf|atMostOneOf)$/.test(splitRule(rule)[0]);

/** Whether a broken rule names a field, or the group that contains it. */
function mentions({ rule, table, offset, depth }: BrokenRule, { command, field }: MissingField): boolean {
  const ownField = depth === command.scope.path.length ? table.fields[field.index - offset] : undefined;
  return !!ownField && keysOfRule(rule).includes(ownField.groupPath[0] ?? ownField.key);
}

/** Whether any answer would be overridden by another field, or conflict with one. */
function isExcluded(state: ParseState, missing: MissingField): boolean {
  const { command, field } = missing;
  if (field.required || !command.scope.table.hasRules) return false;
  return dryRun(state, () => {
    command.sources[field.index] = PROMPTED;
    command.values[field.index] = field.shape === 'single' ? true : [true];
    applyRelations(state);
    if (command.sources[field.index] === undefined) return true;
    checkRules(state);
    return !!state.issues?.some((each) => each.kind === 'broken-rule' && isExclusive(each) && mentions(each, missing));
  });
}

/** Whether the parse would fail whatever the user answers, as it does after an unknown option. */
function hasUnfixableIssue(state: ParseState): boolean {
  const isFixable = ({ kind, field }: ParseIssue): boolean =>
    kind === 'broken-rule' || (kind === 'missing-required' && field?.options.prompt !== false);
  return dryRun(state, () => {
    checkCommands(state);
    return !(state.issues ?? []).every(isFixable);
  });
}

/** Applies the rules, and returns the fields that still lack a value and the rules that are broken. */
function findUnsetFields(state: ParseState): { unset: MissingField[]; brokenRules: BrokenRule[] } {
  const hasRules = state.commands.some(({ scope }) => scope.table.hasRules);
  const notRequired = hasRules ? applyRelations(state) : undefined;
  if (hasRules) checkRules(state);
  const needsPrompt = ({ command, field }: MissingField): boolean =>
    !!(field.options.prompt ?? field.required) &&
    command.sources[field.index] === undefined &&
    !command.scope.sharedGlobals?.has(field) &&
    !notRequired?.has(field) &&
    !isReplacedBySubcommand(command, field);
  const fields = commandsWithRequirements(state).flatMap((command) =>
    command.scope.table.fields.map((field) => ({ command, field })),
  );
  return { unset: fields.filter(needsPrompt), brokenRules: (state.issues ?? []) as BrokenRule[] };
}

/** The fields to prompt for, in the order declared. There are none if no answers could make the parse succeed. */
export function findMissingFields(state: ParseState, wasAsked: (missing: MissingField) => boolean): MissingField[] {
  if (hasUnfixableIssue(state)) return [];
  const { unset, brokenRules } = dryRun(state, () => findUnsetFields(state));
  const missing = unset.filter((each) => !wasAsked(each) && !isExcluded(state, each));
  const mayBeFixed = (issue: BrokenRule): boolean =>
    splitRule(issue.rule)[0] !== 'atMostOneOf' &&
    missing.some((each) => impliesOthers(each.field) || mentions(issue, each));
  return brokenRules.every(mayBeFixed) ? missing : [];
}
