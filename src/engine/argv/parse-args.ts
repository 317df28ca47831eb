// The main loop. It sends each argument to an option, a subcommand or the positionals.
import { isBooleanText, TERMINATOR } from '../../syntax/split-option.js';
import type { Scope } from '../../table/scope.js';
import { takesValue } from '../../table/value-count.js';
import { hintMisreadPositional } from '../checks/usage-hints.js';
import { ParseState } from '../parse-state.js';
import { isStandalone } from '../rules/standalone.js';
import { readSurplusArg, reportOptionError, reportUnknownSubcommand } from './errors.js';
import { parseOptionArg } from './option-arg.js';
import type { OptionError, OptionUse, ParsedOptionArg } from './option-use.js';
import { applyOption } from './options.js';
import { passThrough } from './positional-lists.js';
import { acceptsPositional, assignPositional, finishPositionals, isAtPassthrough } from './positionals.js';
import { markGiven, setFromArg } from './set-value.js';
import { chooseSubcommand, enterDefaultSubcommand, isSubcommandPosition, mustNameSubcommand } from './subcommands.js';
import { collectUnknownOption } from './unknown-options.js';
import { yieldToSibling } from './yielding-default.js';

/** Reads arguments until they run out, a built-in option such as `--help` is given, or a lazy subcommand must load. */
export function parseArgs(state: ParseState): void {
  while (!state.earlyExit && !state.lazy.pending) {
    const arg = state.peek();
    if (arg !== undefined) readArg(state, arg, state.index++);
    else if (!continueAfterLastArg(state)) return finishPositionals(state);
  }
}

function readArg(state: ParseState, arg: string, index: number): void {
  const { scope } = state.command;
  const isTerminator = arg === TERMINATOR && scope.syntax.terminator;
  // In `ssh host -- command` the options have ended already, but the `--` is still no part of the command.
  if (isTerminator && state.mode === 'positionals' && isAtPassthrough(state.command)) return endOptions(state, index);
  if (state.mode !== 'options') return readBareArg(state, arg, index);
  if (state.plugins && expandByPlugin(state, index)) return;
  if (isTerminator) return endOptions(state, index);
  const parsed = parseOptionArg(scope, arg);
  if (parsed) readOptionArg(state, parsed, index);
  else readBareArg(state, arg, index);
}

/** Lets a plugin replace an argument such as `@file`, and returns whether one did. */
function expandByPlugin(state: ParseState, index: number): boolean {
  const plugin = state.plugins?.find((each) => each.claims?.(state, index));
  plugin?.expand?.(state, index);
  return plugin !== undefined;
}

/** Returns true if the end of the arguments leads somewhere: to help, or into the default subcommand. */
function continueAfterLastArg(state: ParseState): boolean {
  if (state.completion) return false;
  if (state.mode === 'help') {
    state.earlyExit = { kind: 'help' };
    return true;
  }
  if (state.command.scope.table.hasRules && isStandalone(state, state.command)) return false;
  return enterDefaultSubcommand(state, state.index);
}

/** Handles the `--` at `index`. */
function endOptions(state: ParseState, index: number): void {
  const { command } = state;
  const { table, syntax } = command.scope;
  // If this command cannot take what follows, the `--` belongs to the default subcommand too.
  if (!table.restField && !acceptsPositional(command) && enterDefaultSubcommand(state, index)) return;
  const isKept =
    syntax.terminator === 'keep' && !isAtPassthrough(command) && (acceptsPositional(command) || !table.restField);
  state.terminator = { index, positionalCount: command.positionalCount };
  if (isKept) readPositional(state, index, false);
  state.mode = 'terminated';
}

/** Applies the options in one argument, such as `--jobs=8` or `-vfo`. */
function readOptionArg(state: ParseState, { uses, error }: ParsedOptionArg, index: number): void {
  if (error) return readOptionArgWithError(state, uses, error, index);
  if (uses.length > 1 && applyBuiltInFlag(state, uses, index)) return;
  for (const use of uses) if (!applyUse(state, use, index)) return;
}

function applyUse(state: ParseState, { option, inlineValue, skipsOptional }: OptionUse, index: number): boolean {
  return (state.tracer?.applyOption ?? applyOption)(state, option, inlineValue, skipsOptional, index);
}

/** Handles an argument such as `-vz`, where `uses` are the options that came before the error. */
function readOptionArgWithError(
  state: ParseState,
  uses: readonly OptionUse[],
  error: OptionError,
  index: number,
): void {
  const isUnknown = error.code === 'unknown-option';
  if ((isUnknown && redirectUnknownOption(state, index)) || applyBuiltInFlag(state, uses, index)) return;
  const unknownField = isUnknown ? state.command.scope.table.unknownField : undefined;
  for (const use of uses) {
    // After an error in a cluster, the params before it take no arguments. They still count as given.
    if (!unknownField && takesValue(use.option) && !use.option.field.builtIn) markGiven(state, use.option, index);
    else if (!applyUse(state, use, index)) return;
  }
  if (unknownField) collectUnknownOption(state, unknownField, error, index);
  else reportOptionError(state, error, index);
}

/** Applies only the built-in flag of a cluster, if it has one: `-ih` asks for help, even though `-i` lacks its value. */
function applyBuiltInFlag(state: ParseState, uses: readonly OptionUse[], index: number): boolean {
  const builtIn = state.completion ? undefined : uses.find(isBuiltInFlag);
  if (builtIn) applyUse(state, { option: builtIn.option, inlineValue: undefined, skipsOptional: true }, index);
  return builtIn !== undefined;
}

function isBuiltInFlag({ option: { field } }: OptionUse): boolean {
  return field.builtIn !== undefined && field.kind === 'flag';
}

/** Hands an unknown option to a `passthrough: 'all'` list or to a subcommand, and returns whether one took it. */
function redirectUnknownOption(state: ParseState, index: number): boolean {
  const { unknownField, passthroughField, defaultSubcommand } = state.command.scope.table;
  if (passthroughField?.options.passthrough === 'all') {
    passThrough(state, index);
    return true;
  }
  if (unknownField || state.recovery.unknownSubcommandIndex !== undefined) return false;
  return (!!defaultSubcommand?.options.yields && yieldToSibling(state, index)) || enterDefaultSubcommand(state, index);
}

/** Handles an argument that is not an option: a subcommand's name or a positional. */
function readBareArg(state: ParseState, arg: string, index: number): void {
  if (state.recovery.unknownSubcommandIndex !== undefined) return;
  const { command, mode } = state;
  const { table, subcommands } = command.scope;
  if (mode === 'terminated' && table.restField) setFromArg(state, command, table.restField, arg, index);
  else if (mode === 'help') readHelpTopic(state, arg, index);
  else if (mode === 'terminated' || !subcommands) readPositional(state, index, false);
  else readSubcommandOrPositional(state, arg, index);
}

function readSubcommandOrPositional(state: ParseState, arg: string, index: number): void {
  const { command } = state;
  if (!isSubcommandPosition(command)) readPositional(state, index, true);
  else if (chooseSubcommand(state, arg, index)) return;
  else if (!mustNameSubcommand(command)) readPositional(state, index, true);
  else if (index !== state.recovery.unknownOptionValueIndex) reportUnknownSubcommand(state, index);
}

/** Handles the `add` of `help add`. */
function readHelpTopic(state: ParseState, arg: string, index: number): void {
  const { scope } = state.command;
  if (scope.subcommands && !chooseSubcommand(state, arg, index) && !parseOptionArg(scope, arg))
    reportUnknownSubcommand(state, index);
}

/** Gives an argument to the next positional. If there is none left, it goes to the default subcommand or is an error. */
function readPositional(state: ParseState, index: number, couldBeSubcommand: boolean): void {
  const { command } = state;
  const arg = state.args[index] as string;
  const mayBeOptionValue = index === state.recovery.unknownOptionValueIndex;
  if (state.mode === 'options' && !mayBeOptionValue && mayBeMisread(command.scope, arg))
    hintMisreadPositional(state, index);
  if (isAtPassthrough(command)) passThrough(state, index);
  else if (acceptsPositional(command)) {
    assignPositional(state, command, arg, index);
    if (!command.scope.syntax.interleave && state.mode === 'options') state.mode = 'positionals';
  } else if (!mayBeOptionValue && !enterDefaultSubcommand(state, index))
    readSurplusArg(state, index, couldBeSubcommand);
}

/** Whether a positional was perhaps meant as a flag's value (`--force false`) or as a subcommand. */
function mayBeMisread({ subcommand, parent }: Scope, arg: string): boolean {
  return isBooleanText(arg) || (!!subcommand?.options.default && !!parent?.subcommands?.has(arg));
}
