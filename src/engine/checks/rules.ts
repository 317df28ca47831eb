// @late extras
// Applies `rules`, `requires` and `conflicts`.
import type { Rule } from '../../declarations/options.js';
import type { Source } from '../../declarations/sources.js';
import { keysOf, partsOf } from '../../table/rule-parts.js';
import type { Field } from '../../table/table.js';
import type { Walk } from '../walk.js';
import { fieldsOf, givenBy, givenFields, holds, type RuleOwner } from './rule-state.js';

const ARGV_STRENGTH = 4;

/** Argv beats the environment, that a config file, and that `settings.config`. */
function strengthOf(source: number | Source | undefined): number {
  if (typeof source !== 'object') return source === undefined ? 0 : ARGV_STRENGTH;
  return source.from === 'env' ? 3 : 'path' in source ? 2 : 1;
}

/** The rules of a class, with its fields' `requires` and `conflicts` as rules too, each beside its field's key. */
function rulesOf(owner: RuleOwner): [rule: Rule, key?: string][] {
  const rules: [Rule, string?][] = [];
  const pairs = new Set<string>();
  for (const { key, options } of owner.table.members.values()) {
    const { requires = [], conflicts = [] } = options as Field['options'];
    const missing = requires.filter((other) => !holds(owner, other));
    if (missing.length) rules.push([{ allOrNoneOf: [key, ...missing] }, key]);
    for (const other of conflicts) {
      // Two fields that name each other have one conflict.
      if (!pairs.has(`${other} ${key}`)) rules.push([{ atMostOneOf: [key, other] }, key]);
      pairs.add(`${key} ${other}`);
    }
  }
  return rules.concat(owner.table.options.rules?.map((rule) => [rule]) ?? []);
}

/** Sends fields back to their initial values where they conflict with one from a stronger source. */
function settle(owner: RuleOwner): void {
  const {
    walk,
    level: { sources },
  } = owner;
  const exclusive = rulesOf(owner)
    .map(([rule]) => partsOf(rule))
    .filter(
      ([combinator, parts]) =>
        /^(oneOf|atMostOneOf)/.test(combinator) && parts.every((part) => typeof part === 'string'),
    );
  // Strongest first, so that a field which is itself sent back overrides nothing.
  for (let strength = ARGV_STRENGTH; strength > 1; strength--) {
    for (const [, keys] of exclusive as [string, string[]][]) {
      if (!keys.some((key) => strengthOf(givenBy(owner, key)) === strength)) continue;
      for (const field of keys.flatMap((key) => givenFields(owner, key))) {
        if (strengthOf(sources[field.slot]) >= strength) continue;
        sources[field.slot] = undefined;
        // A losing source is not checked.
        const others = walk.findings?.filter((finding) => finding.field !== field);
        walk.findings = others?.length ? others : undefined;
      }
    }
  }
}

function reportBroken(owner: RuleOwner): void {
  for (const [rule, key] of rulesOf(owner)) {
    if (holds(owner, rule)) continue;
    // The last word that took part is the one to point at, unless the fault is only in what was left out.
    const involved = /^(allOf|anyOf)/.test(partsOf(rule)[0]) ? [] : keysOf(rule).map((each) => givenBy(owner, each));
    const at = involved.filter((source) => typeof source === 'number').sort((a, b) => b - a)[0];
    const field = key === undefined ? undefined : fieldsOf(owner, key)[0];
    const { walk, level, table, offset } = owner;
    walk.report({ kind: 'broken-rule', at, field, depth: level.scope.path.length, rule, table, offset });
  }
}

/** Settles the conflicts of every chosen command and group; then, on input with no other problem, reports broken rules. */
export function checkRules(walk: Walk): void {
  const owners = walk.levels
    .filter(({ scope }) => scope.table.hasRules)
    .map((level): RuleOwner => ({ walk, level, table: level.scope.table, offset: 0 }));
  for (const { level, table, offset } of owners) {
    for (const group of table.groups) owners.push({ walk, level, table: group.table, offset: offset + group.offset });
  }
  owners.forEach(settle);
  if (!walk.findings) owners.forEach(reportBroken);
}
