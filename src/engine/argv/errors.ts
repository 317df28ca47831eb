// @lazy-chunk messages
// Notes the faults in words that also change how the line is read from there on.
import type { OptionName } from '../../table/scope.js';
import type { Subcommand } from '../../table/option-table.js';
import type { MissingValueReason } from '../issue.js';
import type { ParseState } from '../parse-state.js';
import type { OptionError } from './option-use.js';

/** A param that lacks its value. Returns false, for "it was not used". */
export function reportMissingValue(
  state: ParseState,
  option: OptionName,
  index: number,
  got: MissingValueReason,
  valueOffset?: number,
): false {
  const { field } = option;
  const nextIndex = state.index;
  // This also brings in the next word of an argument file, for the tip.
  const hasNext = (got === 'none' || got === 'unjoined') && state.peek() !== undefined;
  if (got === 'unjoined' || got === 'clustered') state.unknownOptionValueIndex = nextIndex;
  if (got === 'unjoined' && field.secret && hasNext) (state.secretOffsets ??= new Map()).set(nextIndex, 0);
  state.report({
    kind: 'missing-value',
    index,
    field,
    option,
    reason: got,
    nextIndex: hasNext ? nextIndex : -1,
    valueOffset,
  });
  return false;
}

/** A one-value param given again, where the syntax refuses that. */
export function reportRepeat(state: ParseState, option: OptionName, earlier: number, index: number): void {
  // A defaults file is there to be overridden.
  if (state.originOf(earlier).index === undefined && state.originOf(index).index !== undefined) return;
  state.report({ kind: 'repeated-option', index, field: option.field, option });
}

/** What ended an option word early. */
export function reportOptionError(state: ParseState, error: OptionError, index: number): void {
  const { code, options, typed, nameEnd: end } = error;
  const arg = state.args[index] as string;
  const option = options[0] as OptionName;
  if (code === 'unexpected-value') return state.report({ kind: code, index, field: option.field, option });
  if (code === 'missing-value') {
    const holder = state.commands[option.depth];
    if (holder && !option.field.builtIn) holder.sources[option.field.index] = index;
    return void reportMissingValue(state, option, index, 'clustered', end);
  }
  // The next word may be its value, unless it has one.
  if (!arg.includes(state.command.scope.syntax.separator)) state.unknownOptionValueIndex = index + 1;
  state.report({ kind: code, index, text: code === 'lookalike-dash' ? arg : typed, valueOffset: end, error });
}

/** A word after which it is not known what command is meant. */
export function reportUnknownSubcommand(
  state: ParseState,
  index: number,
  kind: 'unknown-subcommand' | 'ambiguous-subcommand' | 'too-deep' = 'unknown-subcommand',
  fitting: readonly Subcommand[] = [],
): void {
  // `help remtoe` is about that word alone.
  if (state.mode === 'help') state.issues = undefined;
  state.unknownSubcommandIndex = index;
  state.mode = 'options';
  state.report({ kind, index, text: state.args[index], candidates: fitting });
}
