// Most of any line is `--flag`, `--param value`, `--param=value`, `-vf` and positionals. This loop reads those, as the rest
// of the engine would, without a reading for each; a line of nothing else never has the rest compiled.
import { isBooleanText } from '../../syntax/split-option.js';
import type { OptionName, Scope } from '../../table/scope.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { setFromText } from './set-value.js';
import { assignPositional } from './positionals.js';
import { mayBeOption } from './option-arg.js';

/** Places the positional word at `first`; if it starts a list of plain text, the words after it too. Gives the last. */
function placeRun(state: ParseState, command: CommandState, first: number): number {
  const { args } = state;
  const { scope, values } = command;
  const { positionals, listPosition } = scope.table;
  const list =
    command.positionalCount === listPosition && listPosition === positionals.length - 1
      ? positionals[listPosition]
      : undefined;
  if (list === undefined || !list.isVerbatim) {
    assignPositional(state, command, args[first] as string, first);
    return first;
  }
  let end = first + 1;
  while (end < args.length && !mayBeOption(scope, args[end] as string)) end++;
  // Quicker than `slice` for the few words of most lines.
  const run = (values[list.index] = new Array<string>(end - first));
  for (let index = first; index < end; index++) run[index - first] = args[index] as string;
  command.sources[list.index] = first;
  command.positionalCount += end - first;
  return end - 1;
}

/** Sets the flags of a cluster such as `-vfq`. Returns false, having set none, unless all are plain switches. */
function setSwitches({ commands }: ParseState, { syntax, shorts }: Scope, arg: string, index: number): boolean {
  const isUsual =
    syntax.clusters && syntax.shortPrefix === '-' && syntax.longPrefix === '--' && syntax.separator === '=';
  if (!isUsual || arg[0] !== '-' || arg[1] === '-' || arg.length < 3) return false;
  for (let letter = 1; letter < arg.length; letter++) {
    const option = shorts.get(arg[letter] as string);
    if (option?.field.usage !== 'switch' || option.alias !== undefined) return false;
  }
  for (let letter = 1; letter < arg.length; letter++) {
    const { field, depth } = shorts.get(arg[letter] as string) as OptionName;
    const { sources, values } = commands[depth] as CommandState;
    sources[field.index] = index;
    values[field.index] = true;
  }
  return true;
}

/** Reads words for as long as they are common ones. */
export function readCommonWords(state: ParseState, command: CommandState): void {
  const { args, commands } = state;
  const { scope } = command;
  const { separator } = scope.syntax;
  let { index } = state;
  for (; index < args.length; index++) {
    const arg = args[index] as string;
    if (!mayBeOption(scope, arg)) {
      if (command.positionalCount >= scope.plainRoom || isBooleanText(arg)) break;
      index = placeRun(state, command, index);
      continue;
    }
    let option = scope.byArg.get(arg, arg.length);
    const end = option === undefined ? arg.indexOf(separator) : -1;
    if (end > 0) option = scope.byArg.get(arg, end);
    if (option === undefined && end < 0 && setSwitches(state, scope, arg, index)) continue;
    if (option === undefined || option.alias !== undefined) break;
    const { field } = option;
    const owner = commands[option.depth] as CommandState;
    if (field.usage === 'switch' && end < 0) {
      owner.sources[field.index] = index;
      owner.values[field.index] = true;
      continue;
    }
    if (field.usage !== 'value' || !scope.takesValuesFreely) break;
    const text = end > 0 ? arg.slice(end + separator.length) : args[index + 1];
    if (text === undefined || (end > 0 ? !option.isLong : mayBeOption(scope, text))) break;
    owner.sources[field.index] = index;
    setFromText(state, owner, field, text, end > 0 ? index : ++index, option);
  }
  state.index = index;
}
