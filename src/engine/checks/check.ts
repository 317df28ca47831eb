// The checks that need all sources.
import type { Level, Walk } from '../walk.js';
import { applyRelations, checkRules } from './rules.js';
import { checkUnicode } from './unicode.js';

/** Reports what is missing, then, on input with no other problem, the broken rules. */
export function check(walk: Walk): void {
  const { levels } = walk;
  for (const level of levels) if (level.scope.syntax.invalidUnicode === 'error') checkUnicode(walk, level);
  // Whatever seems missing may be in the file that could not be read, or belong to the command that was meant.
  if (walk.lostAt !== undefined || walk.hopelessFile || walk.findings?.some(({ kind }) => kind === 'bad-file')) return;
  const excused = levels.some(({ scope }) => scope.table.hasRules) ? applyRelations(walk) : undefined;
  const { excusedDepth = -1 } = walk;
  for (let depth = excusedDepth + 1; depth < levels.length; depth++) {
    const { scope, sources } = levels[depth] as Level;
    for (const field of scope.table.required)
      if (sources[field.slot] === undefined && !excused?.has(field) && !scope.shared?.has(field))
        walk.report({ kind: 'missing-required', field, depth });
  }
  const { table, subcommands } = walk.level.scope;
  // In `-- add`, the subcommand is there, and its place has been reported.
  const isMisplaced = walk.findings?.some(
    ({ kind, text = '' }) => kind === 'unexpected-argument' && subcommands?.has(text),
  );
  if (subcommands && table.options.subcommandRequired && !isMisplaced && excusedDepth < levels.length - 1)
    walk.report({ kind: 'missing-subcommand' });
  if (excused && !walk.findings) checkRules(walk);
}
