import type { Field } from '../../table/table.js';
import type { Source } from '../../values/source.js';
import type { Walk } from '../walk.js';

/** Notes each deprecated field or subcommand that was used. */
export function noteDeprecated(walk: Walk): void {
  walk.levels.forEach(({ scope: { subcommand, table }, sources }, depth) => {
    const isUsed = ({ slot }: Field): boolean =>
      sources[slot] !== undefined && (sources[slot] as Source).from !== 'default';
    for (const member of [subcommand, ...table.fields.filter(isUsed)])
      if (member?.options.deprecated) walk.notice({ kind: 'deprecated', depth, member });
  });
}
