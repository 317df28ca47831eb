// @lazy-chunk messages
// Reports the errors in arguments that also change how the rest of the command line is read.
import type { Subcommand } from '../../table/option-table.js';
import type { OptionName } from '../../table/scope.js';
import type { MissingValueReason } from '../issue.js';
import type { ParseState } from '../parse-state.js';
import type { OptionError } from './option-use.js';
import { markGiven, markSecret } from './set-value.js';

/** Reports a param that lacks its value. Returns false, which tells the caller that the option was not applied. */
export function reportMissingValue(
  state: ParseState,
  option: OptionName,
  index: number,
  reason: MissingValueReason,
  valueOffset?: number,
): false {
  const { field } = option;
  // Peeking also brings in the next argument of an argument file, which the tip quotes.
  const next = reason === 'none' || reason === 'unjoined' ? state.peek() : undefined;
  if (reason === 'unjoined' || reason === 'clustered') state.recovery.unknownOptionValueIndex = state.index;
  if (reason === 'unjoined' && next !== undefined) markSecret(state, field, next, state.index);
  const nextIndex = next === undefined ? -1 : state.index;
  state.report({ kind: 'missing-value', index, field, option, reason, nextIndex, valueOffset });
  return false;
}

/** Reports a value that is joined to an option which takes none there. Returns true, since the option is complete. */
export function reportUnexpectedValue(state: ParseState, option: OptionName, text: string, index: number): true {
  markSecret(state, option.field, text, index);
  state.report({ kind: 'unexpected-value', index, field: option.field, option });
  return true;
}

/** Reports a param that is given twice, in a syntax that forbids it. */
export function reportRepeat(state: ParseState, option: OptionName, earlierIndex: number, index: number): void {
  // A defaults file is there to be overridden.
  if (state.originOf(earlierIndex).index === undefined && state.originOf(index).index !== undefined) return;
  state.report({ kind: 'repeated-option', index, field: option.field, option });
}

/** Reports why the argument at `index` could not be read as options. */
export function reportOptionError(state: ParseState, error: OptionError, index: number): void {
  const { code, options, typed, nameEnd } = error;
  const arg = state.args[index] as string;
  const option = options[0] as OptionName;
  if (code === 'unexpected-value') {
    state.report({ kind: code, index, field: option.field, option });
  } else if (code === 'missing-value') {
    if (!option.field.builtIn) markGiven(state, option, index);
    reportMissingValue(state, option, index, 'clustered', nameEnd);
  } else {
    // The next argument may be its value, unless it has one already.
    if (!arg.includes(state.command.scope.syntax.separator)) state.recovery.unknownOptionValueIndex = index + 1;
    state.report({ kind: code, index, text: code === 'lookalike-dash' ? arg : typed, valueOffset: nameEnd, error });
  }
}

/** Reports an argument after which it is not known which command is meant. */
export function reportUnknownSubcommand(
  state: ParseState,
  index: number,
  kind: 'unknown-subcommand' | 'ambiguous-subcommand' | 'too-deep' = 'unknown-subcommand',
  candidates: readonly Subcommand[] = [],
): void {
  // In `help remtoe`, nothing matters but that name.
  if (state.mode === 'help') state.issues = undefined;
  state.recovery.unknownSubcommandIndex = index;
  state.mode = 'options';
  state.report({ kind, index, text: state.args[index], candidates });
}

/** Handles an argument that nothing takes. In `tool add help`, it asks for the subcommand's help. */
export function readSurplusArg(state: ParseState, index: number, couldBeSubcommand: boolean): void {
  const { scope } = state.command;
  const arg = state.args[index] as string;
  if (arg === 'help' && state.mode !== 'terminated' && scope.parent && scope.hasHelp && !state.completion)
    state.earlyExit = { kind: 'help' };
  else if (couldBeSubcommand) reportUnknownSubcommand(state, index);
  else state.report({ kind: 'unexpected-argument', index, text: arg, mode: state.mode });
}
