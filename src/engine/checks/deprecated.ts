import type { Field } from '../../table/table.js';
import type { Source } from '../../values/source.js';
import type { Walk } from '../walk.js';

/** Notes each deprecated field or subcommand that was used. */
export function noteDeprecated(walk: Walk): void {
  walk.levels.forEach(({ scope: { subcommand, table, shared }, sources }, depth) => {
    const isUsed = (field: Field): boolean =>
      sources[field.slot] !== undefined && (sources[field.slot] as Source).from !== 'default' && !shared?.has(field);
    for (const member of [subcommand, ...table.fields.filter(isUsed)])
      if (member?.options.deprecated) walk.notice({ kind: 'deprecated', depth, member });
  });
}
