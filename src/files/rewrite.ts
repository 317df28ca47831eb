// Turns the word that the walk has just read into the words that it stands for.
import type { ParseState } from '../engine/parse-state.js';
import { parseOptionArg } from '../engine/argv/option-arg.js';
import { TERMINATOR } from '../syntax/split-option.js';
import type { FileOrigin } from './include.js';
import { readOptionLine, type OptionLine } from './option-line.js';

/** Replaces the word at `at`, and steps back to read it again. */
export function rewrite(state: ParseState, at: number, [word, ...more]: readonly [string, ...string[]]): void {
  const origin: FileOrigin = { ...state.originOf(at), form: 'final' };
  // This also makes `words` a copy of argv.
  const { origins } = state.insert(more.map((each) => ({ arg: each, origin })));
  (state.args as string[])[at] = word;
  origins[at] = origin;
  state.index = at;
}

/** Whether the file goes on, after the line at `at`, with a line that is no option. */
function isValueNext(state: ParseState, at: number): boolean {
  const next = state.insertions?.queue.at(-1);
  const isInFile = next && (next.origin as FileOrigin).inclusion === (state.originOf(at) as FileOrigin).inclusion;
  return !!isInFile && next.arg !== TERMINATOR && !parseOptionArg(state.command.scope, next.arg);
}

/** Replaces a line by the option and value that it gives. */
export function rewriteLine(state: ParseState, at: number): void {
  const line = state.args[at] as string;
  const { words, tuple, overfed } = readOptionLine(state.command.scope, line) as OptionLine;
  rewrite(state, at, tuple && !isValueNext(state, at) ? tuple : words);
  if (overfed && !overfed.field.builtIn)
    state.report({ kind: 'text-after-flag', index: at, field: overfed.field, text: words[0] });
}
