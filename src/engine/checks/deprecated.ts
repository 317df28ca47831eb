import type { Field } from '../../table/field.js';
import type { CommandState, ParseState } from '../parse-state.js';

/** Records a warning for each deprecated field or subcommand that was used. */
export function warnDeprecated(state: ParseState): void {
  for (const [depth, command] of state.commands.entries()) {
    const { subcommand, table } = command.scope;
    for (const member of [subcommand, ...table.fields.filter((field) => isUsed(command, field))])
      if (member?.options.deprecated) state.warn({ kind: 'deprecated', depth, member });
  }
}

/** An implied or prompted value is not the user's doing, and a shared global option counts for its topmost command. */
function isUsed({ scope, sources }: CommandState, field: Field): boolean {
  const source = sources[field.index];
  if (source === undefined || scope.sharedGlobals?.has(field)) return false;
  return typeof source === 'number' || source.from !== 'default';
}
