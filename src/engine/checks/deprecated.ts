import type { Walk } from '../walk.js';

/** Notes each deprecated field or subcommand that was used. */
export function noteDeprecated(walk: Walk): void {
  walk.levels.forEach(({ scope: { subcommand, table }, sources }, depth) => {
    for (const member of [subcommand, ...table.fields.filter(({ slot }) => sources[slot] !== undefined)])
      if (member?.options.deprecated) (walk.notices ??= []).push({ kind: 'deprecated', depth, member });
  });
}
