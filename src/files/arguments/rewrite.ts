// Replaces the argument that the parser has just read with the arguments that it stands for.
import { insertArgs } from '../../engine/argv/insert-args.js';
import { parseOptionArg } from '../../engine/argv/option-arg.js';
import type { ParseState } from '../../engine/parse-state.js';
import { TERMINATOR } from '../../syntax/split-option.js';
import { isBuiltIn } from '../../table/field.js';
import type { FileOrigin } from './include.js';
import { parseOptionLine, type OptionLine } from './option-line.js';

/** Replaces the argument at `index`, and moves the parser back so that it reads the replacement. */
export function replaceArg(state: ParseState, index: number, [first, ...rest]: readonly [string, ...string[]]): void {
  const origin: FileOrigin = { ...state.originOf(index), stage: 'final' };
  // `insert` also makes `state.args` a copy of argv, so it is safe to change afterwards.
  const { origins } = insertArgs(
    state,
    rest.map((arg) => ({ arg, origin })),
  );
  (state.args as string[])[index] = first;
  origins[index] = origin;
  state.index = index;
}

/** Replaces a line such as `--out my file` with its option and value. */
export function replaceOptionLine(state: ParseState, index: number): void {
  const line = state.args[index] as string;
  const { args, tupleArgs, flagWithExtraText } = parseOptionLine(state.command.scope, line) as OptionLine;
  replaceArg(state, index, tupleArgs && !isNextLineValue(state, index) ? tupleArgs : args);
  if (flagWithExtraText && !isBuiltIn(flagWithExtraText))
    state.report({ kind: 'text-after-flag', index, field: flagWithExtraText, text: args[0] });
}

/** Whether the line at `index` is followed, in the same file, by a line that is not an option. */
function isNextLineValue(state: ParseState, index: number): boolean {
  const next = state.insertions?.queue.at(-1);
  if (!next) return false;
  const isSameFile = (next.origin as FileOrigin).includedFile === (state.originOf(index) as FileOrigin).includedFile;
  return isSameFile && next.arg !== TERMINATOR && !parseOptionArg(state.command.scope, next.arg);
}
