// @lazy-chunk relations
// Reports the broken `rules`, `requires` and `conflicts`.
import type { Rule } from '../../declarations/options.js';
import { keysOfRule, splitRule } from '../../table/rule-parts.js';
import type { ParseState } from '../parse-state.js';
import { fieldsOf, isSatisfied, ruleContextsOf, rulesOf, sourceOfKey, type RuleContext } from './evaluate.js';
import { requiredWaivedDepth } from './standalone.js';

/** Reports the broken rules of every chosen command and its groups. */
export function checkRules(state: ParseState): void {
  const waivedDepth = requiredWaivedDepth(state);
  for (const context of ruleContextsOf(state)) {
    const { command, table, offset } = context;
    const depth = command.scope.path.length;
    for (const { rule, key } of rulesOf(context)) {
      // `conflicts` requires nothing, so `standalone` does not waive it.
      const isConflict = key !== undefined && splitRule(rule)[0] === 'atMostOneOf';
      if ((depth <= waivedDepth && !isConflict) || isSatisfied(context, rule)) continue;
      const field = key === undefined ? undefined : fieldsOf(context, key)[0];
      state.report({ kind: 'broken-rule', index: indexToBlame(context, rule), field, depth, rule, table, offset });
    }
  }
}

/** The last argument that takes part in a broken rule. There is none if the rule is broken only by what is missing. */
function indexToBlame(context: RuleContext, rule: Rule): number | undefined {
  const [combinator] = splitRule(rule);
  if (combinator === 'allOf' || combinator === 'anyOf') return undefined;
  const indexes = keysOfRule(rule)
    .map((key) => sourceOfKey(context, key))
    .filter((source) => typeof source === 'number');
  return indexes.length ? Math.max(...indexes) : undefined;
}
