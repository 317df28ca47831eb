// @lazy-chunk relations
// Lets the fields act on each other before the rules are checked: a stronger source wins a conflict, and `implies` sets values.
import type { Field } from '../../table/field.js';
import { splitRule } from '../../table/rule-parts.js';
import type { ParseState } from '../parse-state.js';
import { precedenceOf } from '../sources/precedence.js';
import { copiesOf, shareGlobals } from '../sources/shared-globals.js';
import {
  fieldsOf,
  givenFields,
  isSatisfied,
  ruleContextsOf,
  rulesOf,
  sourceOfKey,
  type RuleContext,
} from './evaluate.js';
import { applyImplications } from './implies.js';

/** Resolves conflicts and applies `implies`. Returns the fields that are not required, because a conflicting one is given. */
export function applyRelations(state: ParseState): Set<Field> {
  const excused = new Set<Field>();
  const contexts = ruleContextsOf(state);
  // A shared global option carries implied values both up and down the commands, so that takes two passes. The first
  // starts at the deepest command, which has the later arguments.
  const ordered = state.command.scope.hasSharedGlobals ? [...contexts].reverse().concat(contexts) : contexts;
  for (const context of ordered) {
    resolveConflicts(context, excused);
    applyImplications(context, () => resolveConflicts(context, excused));
    shareGlobals(state);
    for (const field of fieldsExcludedByConflict(context)) excused.add(field);
  }
  return excused;
}

/** Unsets each field that conflicts with one from a stronger source, as `--json` beats `FORMAT_CSV=1`, and adds it to `unset`. */
function resolveConflicts(context: RuleContext, unset: Set<Field>): void {
  const { state, command } = context;
  const exclusiveKeys = exclusiveKeysOf(context);
  const precedences = new Set(Array.from(command.sources, (source) => precedenceOf(state, source)));
  // The strongest goes first, so that a field which is itself overridden overrides nothing.
  for (const precedence of [...precedences].sort((a, b) => b - a)) {
    for (const keys of exclusiveKeys) {
      if (!keys.some((key) => precedenceOf(state, sourceOfKey(context, key)) === precedence)) continue;
      for (const field of keys.flatMap((key) => givenFields(context, key))) {
        if (precedenceOf(state, command.sources[field.index]) >= precedence) continue;
        unsetField(context, field);
        unset.add(field);
      }
    }
  }
}

/** The lists of keys of which at most one may be given. */
function exclusiveKeysOf(context: RuleContext): (readonly string[])[] {
  return rulesOf(context).flatMap(({ rule }) => {
    const [combinator, parts] = splitRule(rule);
    const isExclusive = combinator === 'oneOf' || combinator === 'atMostOneOf';
    return isExclusive && parts.every((part) => typeof part === 'string') ? [parts] : [];
  });
}

function unsetField({ state, command }: RuleContext, field: Field): void {
  for (const [{ sources }, copy] of copiesOf(state, command, field)) sources[copy.index] = undefined;
  // A value that loses is not checked.
  const remaining = state.issues?.filter((issue) => issue.field !== field);
  state.issues = remaining?.length ? remaining : undefined;
}

/** The fields that `conflicts` forbids, because the other side is given. */
function fieldsExcludedByConflict(context: RuleContext): Field[] {
  return [...context.table.members.values()].flatMap(({ key, options }) =>
    ((options as Field['options']).conflicts ?? []).flatMap((other) => {
      if (isSatisfied(context, key)) return fieldsOf(context, other);
      return isSatisfied(context, other) ? fieldsOf(context, key) : [];
    }),
  );
}
