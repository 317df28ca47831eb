// @lazy-chunk relations
// A command and its subcommand may inherit a global option from one base class. That is one option, but each of them has
// its own copy of the field, so the copies must be kept equal.
import { copyValue } from '../../table/field-value.js';
import type { Field } from '../../table/field.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { precedenceOf } from './precedence.js';

/** A chosen command, and its field for an option. */
export type FieldCopy = [command: CommandState, field: Field];

/** Every copy of a field, from the root down. A field that is not shared has one. */
export function copiesOf({ commands }: ParseState, command: CommandState, field: Field): [FieldCopy, ...FieldCopy[]] {
  const topmost = command.scope.sharedGlobals?.get(field) ?? { field, depth: command.scope.path.length };
  const copies: [FieldCopy, ...FieldCopy[]] = [[commands[topmost.depth] as CommandState, topmost.field]];
  for (const other of commands) {
    for (const [copy, original] of other.scope.sharedGlobals ?? [])
      if (original.field === topmost.field && original.depth === topmost.depth) copies.push([other, copy]);
  }
  return copies;
}

/** Gives every copy of each shared option the value from the strongest source. In a tie, the deepest command wins. */
export function shareGlobals(state: ParseState): void {
  const precedenceOfCopy = ([{ sources }, { index }]: FieldCopy): number => precedenceOf(state, sources[index]);
  for (const command of state.commands) {
    for (const field of command.scope.sharedGlobals?.keys() ?? []) {
      const copies = copiesOf(state, command, field);
      const [winner, { index }] = copies.reduce((best, copy) =>
        precedenceOfCopy(copy) >= precedenceOfCopy(best) ? copy : best,
      );
      for (const [{ sources, values }, copy] of copies) {
        sources[copy.index] = winner.sources[index];
        values[copy.index] = copyValue(copy, winner.values[index]);
      }
    }
  }
}
