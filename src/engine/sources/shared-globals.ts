// @lazy-chunk relations
// A global option that a command and a subcommand get from one declaration is one option, though each has its own slot.
import { copyValue } from '../../table/field-value.js';
import type { Field } from '../../table/field.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { precedenceOf } from './precedence.js';

/** Every chosen command that holds this option, from the root down, and its field there. */
export function copiesOf({ commands }: ParseState, command: CommandState, field: Field): [CommandState, Field][] {
  const first = command.scope.sharedGlobals?.get(field) ?? { field, depth: command.scope.path.length };
  const copies: [CommandState, Field][] = [[commands[first.depth] as CommandState, first.field]];
  for (const other of commands)
    for (const [copy, above] of other.scope.sharedGlobals ?? [])
      if (above.field === first.field && above.depth === first.depth) copies.push([other, copy]);
  return copies;
}

/** Gives every copy of a shared option the value from its strongest source; of equal ones, the deepest command's. */
export function shareGlobals(state: ParseState): void {
  const strength = ([{ sources }, { index }]: [CommandState, Field]): number => precedenceOf(state, sources[index]);
  for (const command of state.commands) {
    for (const field of command.scope.sharedGlobals?.keys() ?? []) {
      const copies = copiesOf(state, command, field);
      const [from, { index }] = copies.reduce((best, copy) => (strength(copy) >= strength(best) ? copy : best));
      for (const [{ sources, values }, copy] of copies) {
        sources[copy.index] = from.sources[index];
        values[copy.index] = copyValue(copy, from.values[index]);
      }
    }
  }
}
