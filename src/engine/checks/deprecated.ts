import type { Field } from '../../table/field.js';
import type { Source } from '../../values/source.js';
import type { ParseState } from '../parse-state.js';

/** Notes each deprecated field or subcommand that was used. */
export function warnDeprecated(state: ParseState): void {
  state.commands.forEach(({ scope: { subcommand, table, sharedGlobals: shared }, sources }, depth) => {
    const isUsed = (field: Field): boolean =>
      sources[field.index] !== undefined && (sources[field.index] as Source).from !== 'default' && !shared?.has(field);
    for (const member of [subcommand, ...table.fields.filter(isUsed)])
      if (member?.options.deprecated) state.warn({ kind: 'deprecated', depth, member });
  });
}
