// Which field to ask for next. The checks change a walk, so they are tried here and then undone.
import { check } from '../engine/checks/check.js';
import { applyRelations, checkRules } from '../engine/checks/rules.js';
import type { Finding } from '../engine/finding.js';
import type { Level, Walk } from '../engine/walk.js';
import { keysOf, partsOf } from '../table/rule-parts.js';
import type { Field } from '../table/table.js';
import type { Source } from '../values/source.js';

/** The source of a value that was asked for. */
export const PROMPTED: Source = { from: 'default', prompted: true };

/** A field of one of the chosen commands. */
export interface Wanted {
  level: Level;
  field: Field;
}

/** Gives the result of `act`, and leaves the walk as it was. */
export function onTrial<Result>(walk: Walk, act: () => Result): Result {
  const { findings, excusedDepth, secretAt } = walk;
  const saved = walk.levels.map((level) => ({ level, values: level.values, sources: level.sources }));
  for (const { level, values, sources } of saved) Object.assign(level, { values: [...values], sources: [...sources] });
  Object.assign(walk, { findings: findings && [...findings], secretAt: new Map(secretAt) });
  try {
    return act();
  } finally {
    for (const { level, ...held } of saved) Object.assign(level, held);
    Object.assign(walk, { findings, excusedDepth, secretAt });
  }
}

const isExclusive = ({ rule }: Finding<'broken-rule'>): boolean => /^(oneOf|atMostOneOf)$/.test(partsOf(rule)[0]);

/** Whether a broken rule names a field, or the group that holds it. */
function concerns({ rule, table, offset, depth }: Finding<'broken-rule'>, { level, field }: Wanted): boolean {
  const keys = keysOf(rule);
  const inner = depth === level.scope.path.length ? table.fields[field.slot - offset] : undefined;
  return !!inner && keys.includes(inner.groups[0] ?? inner.key);
}

/** Whether any answer would lose to, or clash with, a field that excludes it. */
function isExcluded(walk: Walk, wanted: Wanted): boolean {
  const { level, field } = wanted;
  if (field.required || !level.scope.table.hasRules) return false;
  return onTrial(walk, () => {
    level.sources[field.slot] = PROMPTED;
    level.values[field.slot] = field.shape === 'one' ? true : [true];
    applyRelations(walk);
    if (level.sources[field.slot] === undefined) return true;
    checkRules(walk);
    return !!walk.findings?.some((each) => each.kind === 'broken-rule' && isExclusive(each) && concerns(each, wanted));
  });
}

/** The fields to ask for, in the order declared, if there is no problem that answers cannot mend. */
export function wantedOf(walk: Walk, isAsked: (wanted: Wanted) => boolean): Wanted[] {
  const { findings = [] } = onTrial(walk, () => (check(walk), { findings: walk.findings }));
  const isAskable = ({ kind, field }: Finding): boolean =>
    kind === 'broken-rule' || (kind === 'missing-required' && field?.options.prompt !== false);
  if (!findings.every(isAskable)) return [];

  const { open, broken } = onTrial(walk, () => {
    const hasRules = walk.levels.some(({ scope }) => scope.table.hasRules);
    const excused = hasRules ? applyRelations(walk) : undefined;
    if (hasRules) checkRules(walk);
    const isOpen = ({ level, field }: Wanted): boolean =>
      !!(field.options.prompt ?? field.required) && level.sources[field.slot] === undefined && !excused?.has(field);
    const fields = walk.levels
      .slice((walk.excusedDepth ?? -1) + 1)
      .flatMap((level) =>
        level.scope.table.fields.flatMap((field) => (level.scope.shared?.has(field) ? [] : { level, field })),
      );
    return { open: fields.filter(isOpen), broken: (walk.findings ?? []) as Finding<'broken-rule'>[] };
  });
  const wanted = open.filter((each) => !isAsked(each) && !isExcluded(walk, each));
  const mayMend = (finding: Finding<'broken-rule'>): boolean =>
    partsOf(finding.rule)[0] !== 'atMostOneOf' &&
    wanted.some((each) => each.field.options.implies ?? concerns(finding, each));
  return broken.every(mayMend) ? wanted : [];
}
