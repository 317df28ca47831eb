// Inserts arguments into a parse, for argument files and for a default subcommand that yields.
import type { ArgOrigin, InsertedArg, Insertions, ParseState } from '../parse-state.js';

/** Inserts arguments before the next one. */
export function insertArgs(state: ParseState, inserted: readonly InsertedArg[]): Insertions {
  if (!state.insertions) {
    state.insertions = { queue: [], origins: state.args.map((_, index) => ({ index })) };
    state.args = [...state.args];
  }
  const { queue, origins } = state.insertions;
  // The unread arguments wait in a queue, so that inserting does not shift all of them each time.
  while (state.args.length > state.index)
    queue.push({ arg: (state.args as string[]).pop() as string, origin: origins.pop() as ArgOrigin });
  for (const each of [...inserted].reverse()) queue.push(each);
  return state.insertions;
}
