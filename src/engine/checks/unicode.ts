// @lazy-chunk extras
import type { CommandState, ParseState } from '../parse-state.js';

/** Reports a command's arguments that contain U+FFFD, which Node puts in place of bytes that are not UTF-8. */
export function checkUnicode(state: ParseState, command: CommandState): void {
  const end = state.commands[command.scope.path.length + 1]?.startIndex ?? state.index;
  for (let index = command.startIndex; index < end; index++) {
    const text = state.args[index] as string;
    if (text.includes('\uFFFD')) state.report({ kind: 'invalid-unicode', index, text });
  }
}
