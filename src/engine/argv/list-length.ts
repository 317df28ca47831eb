// Checks the `arity` of a positional list. Too many arguments need no check, since they find no positional to go to.
import type { CommandState, ParseState } from '../parse-state.js';

/** Reports a positional list that received `count` arguments, if its `arity` asks for more. */
export function checkListLength(state: ParseState, { scope, sources }: CommandState, count: number): void {
  const field = scope.table.positionals[scope.table.listPosition];
  if (!field?.listLength || count < 1 || count >= field.listLength.minValues) return;
  // The rest may be after a mistyped subcommand.
  if (state.recovery.unknownSubcommandIndex !== undefined) return;
  state.report({
    kind: 'too-few-values',
    index: sources[field.index] as number,
    field,
    count,
    depth: scope.path.length,
  });
}
