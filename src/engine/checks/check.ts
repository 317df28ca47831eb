import { listChoices } from '../../table/field-value.js';
import { labelOf } from '../../table/spelling.js';
import type { Field } from '../../table/table.js';
import { listSubcommands } from '../../explain/problems/advice.js';
import { subjectOf } from '../../explain/problems/subject.js';
import type { Level, Walk } from '../walk.js';

/** Reports the required fields of a command that no source has set. */
export function checkRequired(walk: Walk, level: Level): void {
  const { required } = level.scope.table;
  for (let at = 0; at < required.length; at++) {
    const field = required[at] as Field;
    if (level.sources[field.slot] === undefined) reportMissing(walk, level, field);
  }
}

function reportMissing(walk: Walk, { scope, sources }: Level, field: Field): void {
  const isTypeable = labelOf(field, scope.syntax) !== undefined;
  const variable = isTypeable && scope.variables?.[field.slot];
  // The last source is that of a subcommand that was named.
  const below =
    isTypeable && !field.options.global && sources.at(-1) !== undefined && walk.level.scope.path[scope.path.length];
  const choices = isTypeable && listChoices(field);
  const place = below ? `put it before '${below}'` : choices ? `give ${choices}` : '';
  const tip = variable ? `${place || 'give it'}, or set the variable ${variable}` : place;
  walk.report({
    code: 'missing-required',
    field,
    say: () => `missing ${subjectOf(field, scope)}`,
    advise: () => ({ tip }),
  });
}

/** Reports that the deepest command needs a subcommand. */
export function reportMissingSubcommand(walk: Walk): void {
  const { scope } = walk.level;
  const after = scope.path.length ? ` after '${scope.path.join(' ')}'` : '';
  walk.report({
    code: 'missing-subcommand',
    say: () => `missing a command${after}`,
    advise: () => ({ tip: listSubcommands(scope) }),
  });
}
