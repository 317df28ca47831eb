// @lazy-chunk relations
// Applies `rules`, `requires`, `conflicts`, `implies` and `standalone`.
import type { Rule } from '../../declarations/options.js';
import type { Sources } from '../../declarations/sources.js';
import { keysOf, partsOf } from '../../table/rule-parts.js';
import type { Field } from '../../table/table.js';
import { applyImplications } from '../sources/implies.js';
import { copiesOf, shareGlobals } from '../sources/shared.js';
import { ARGV_STRENGTH, strengthOf } from '../sources/strength.js';
import type { Level, Walk } from '../walk.js';
import { fieldsOf, givenBy, givenFields, holds, isGiven, type RuleOwner } from './rule-state.js';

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

/** Sends fields back to their initial values where they conflict with one from a stronger source, and notes them. */
function settle(owner: RuleOwner, sentBack: Set<Field>): void {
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
        for (const [level, copy] of copiesOf(walk, owner.level, field)) level.sources[copy.slot] = undefined;
        sentBack.add(field);
        // A losing source is not checked.
        const others = walk.findings?.filter((finding) => finding.field !== field);
        walk.findings = others?.length ? others : undefined;
      }
    }
  }
}

function reportBroken(owner: RuleOwner): void {
  const isExcused = owner.level.scope.path.length <= (owner.walk.excusedDepth ?? -1);
  for (const [rule, key] of rulesOf(owner)) {
    // A conflict requires nothing, and so still counts.
    if ((isExcused && !(key !== undefined && partsOf(rule)[0] === 'atMostOneOf')) || holds(owner, rule)) continue;
    // The last word that took part is the one to point at, unless the fault is only in what was left out.
    const involved = /^(allOf|anyOf)/.test(partsOf(rule)[0]) ? [] : keysOf(rule).map((each) => givenBy(owner, each));
    const at = involved.filter((source) => typeof source === 'number').sort((a, b) => b - a)[0];
    const field = key === undefined ? undefined : fieldsOf(owner, key)[0];
    const { walk, level, table, offset } = owner;
    walk.report({ kind: 'broken-rule', at, field, depth: level.scope.path.length, rule, table, offset });
  }
}

/** Every chosen command that has rules, and its groups. */
function ownersOf(walk: Walk): RuleOwner[] {
  const owners = walk.levels
    .filter(({ scope }) => scope.table.hasRules)
    .map((level): RuleOwner => ({ walk, level, table: level.scope.table, offset: 0 }));
  for (const { level, table, offset } of owners) {
    for (const group of table.groups) owners.push({ walk, level, table: group.table, offset: offset + group.offset });
  }
  return owners;
}

/** Whether one of a command's `standalone` options or subcommands is on the command line. */
export function isStandalone(walk: Walk, level: Level): boolean {
  const { scope, sources } = level;
  const isTyped = (source: Sources[number]): boolean =>
    source !== undefined && walk.publicSource(source).from === 'argv';
  if (walk.levels[scope.path.length + 1]?.scope.subcommand?.options.standalone && isTyped(sources.at(-1))) return true;
  return scope.table.fields.some(
    (field) => field.options.standalone && isTyped(sources[field.slot]) && isGiven(level, field),
  );
}

/** Settles conflicts and applies implications. Gives the fields that need no source, since one in conflict is given. */
export function applyRelations(walk: Walk): Set<Field> {
  const excused = new Set<Field>();
  walk.excusedDepth = walk.levels.findLastIndex((level) => isStandalone(walk, level));
  const owners = ownersOf(walk);
  // Through a shared option, implications go up and down the commands. The deepest has the later words, and goes first.
  for (const owner of walk.level.scope.hasShared ? [...owners].reverse().concat(owners) : owners) {
    settle(owner, excused);
    applyImplications(owner, () => settle(owner, excused));
    shareGlobals(walk);
    for (const { key, options } of owner.table.members.values()) {
      for (const other of (options as Field['options']).conflicts ?? []) {
        const loser = holds(owner, key) ? other : holds(owner, other) && key;
        if (loser) for (const field of fieldsOf(owner, loser)) excused.add(field);
      }
    }
  }
  return excused;
}

/** Reports the broken rules of every chosen command and group. */
export function checkRules(walk: Walk): void {
  ownersOf(walk).forEach(reportBroken);
}
