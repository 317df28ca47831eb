// The word loop: sends each word to an option, a subcommand or the positionals.
import { isBooleanText, TERMINATOR } from '../../syntax/split-option.js';
import { isStandalone } from '../checks/rules.js';
import { hintMisreadPositional } from '../checks/usage-hints.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { readCommonWords } from './common-words.js';
import { reportOptionError, reportUnknownSubcommand } from './errors.js';
import { setFromArg } from './set-value.js';
import { applyOption } from './options.js';
import { acceptsPositional, isAtPassthrough, assignPositional } from './positionals.js';
import type { ParsedOptionArg } from './option-use.js';
import { mayBeOption, parseOptionArg } from './option-arg.js';
import { chooseSubcommand, enterSubcommand, isSubcommandPosition } from './subcommands.js';
import { passThrough, assignPendingPositionals } from './positional-lists.js';
import { yieldToSibling } from './yielding-default.js';

/** Reads words until they run out, a built-in option ends the walk, or a lazy subcommand must load. */
export function parseArgs(state: ParseState): void {
  while (state.earlyExit === undefined && state.loading === undefined) {
    if (state.mode === 'options' && state.plugins === undefined && !state.command.scope.syntax.spacedFlagValues)
      readCommonWords(state, state.command);
    const arg = state.peek();
    if (arg !== undefined) readWord(state, arg, state.index++);
    else if (!endLine(state)) return;
  }
}

function readWord(state: ParseState, arg: string, index: number): void {
  const { scope } = state.command;
  const isTerminator = arg === TERMINATOR && scope.syntax.terminator;
  // `host -- command`: where the options have ended already, a `--` still only starts a passthrough list.
  if (isTerminator && state.mode === 'positionals' && isAtPassthrough(state.command)) return terminate(state, index);
  if (state.mode !== 'options') return placeWord(state, arg, index);
  const plugin = state.plugins?.find((each) => each.claims?.(state, index));
  if (plugin) return plugin.expand?.(state, index);
  if (isTerminator) return terminate(state, index);
  const reading = mayBeOption(scope, arg) ? parseOptionArg(scope, arg) : undefined;
  if (reading) applyReading(state, reading, index);
  else placeWord(state, arg, index);
}

/** When the words have run out. Returns true if that led somewhere: to help, or into a default subcommand. */
function endLine(state: ParseState): boolean {
  if (!state.isPartial && state.mode === 'help') state.earlyExit = { kind: 'help' };
  else if (
    state.isPartial ||
    (state.command.scope.table.hasRules && isStandalone(state, state.command)) ||
    !enterDefault(state, state.index)
  ) {
    for (let depth = state.commands.length; depth--;) {
      const command = state.commands[depth] as CommandState;
      if (command.pendingPositionals) assignPendingPositionals(state, command, command.pendingPositionals);
    }
    return false;
  }
  return true;
}

function terminate(state: ParseState, index: number): void {
  const { command } = state;
  const { table, syntax } = command.scope;
  // Where nothing here could take what follows, the `--` too is the default subcommand's.
  if (!table.restField && !acceptsPositional(command) && enterDefault(state, index)) return;
  const isKept =
    syntax.terminator === 'keep' && !isAtPassthrough(command) && (acceptsPositional(command) || !table.restField);
  state.terminator = { index, positionalCount: command.positionalCount };
  if (isKept) placePositional(state, index, false);
  state.mode = 'terminated';
}

function applyReading(state: ParseState, { uses, error }: ParsedOptionArg, index: number): void {
  const { command } = state;
  const { unknownField: unknown, passthroughField: passthrough, defaultSubcommand } = command.scope.table;
  const isUnknown = error?.code === 'unknown-option';
  if (isUnknown && passthrough?.options.passthrough === 'all') return passThrough(state, index);
  if (
    isUnknown &&
    !unknown &&
    ((defaultSubcommand?.options.yields &&
      state.unknownSubcommandIndex === undefined &&
      yieldToSibling(state, index)) ||
      enterDefault(state, index))
  )
    return;
  const isKept = isUnknown && unknown;
  // `-ih` asks for help, even where `-i` goes on to lack its value.
  const builtIn = !state.isPartial && uses.find(({ option: { field } }) => field.builtIn && field.kind === 'flag');
  const use = state.tracer?.applyOption ?? applyOption;
  if (builtIn) return void use(state, builtIn.option, undefined, true, index);
  for (const { option, inlineValue: text, isClosed } of uses) {
    // A problem ends the word, so the params stacked before it take nothing.
    if (error && !isKept && option.field.kind === 'param' && !option.field.builtIn && !option.isNegated) {
      (state.commands[option.depth] as CommandState).sources[option.field.index] = index;
    } else if (!use(state, option, text, isClosed, index)) return;
  }
  if (isKept) {
    command.sources[unknown.index] = index;
    setFromArg(state, command, unknown, error.remainder, index);
  } else if (error) reportOptionError(state, error, index);
}

function placeWord(state: ParseState, arg: string, index: number): void {
  if (state.unknownSubcommandIndex !== undefined) return;
  const { command, mode } = state;
  const { table, subcommands } = command.scope;
  if (mode === 'terminated') {
    if (table.restField) setFromArg(state, command, table.restField, arg, index);
    else placePositional(state, index, false);
  } else if (mode === 'help') {
    if (subcommands && !chooseSubcommand(state, arg, index) && !parseOptionArg(command.scope, arg))
      reportUnknownSubcommand(state, index);
  } else if (!subcommands) placePositional(state, index, false);
  else if (!isSubcommandPosition(command)) placePositional(state, index, true);
  else if (!chooseSubcommand(state, arg, index)) {
    const { subcommandAt, subcommandRequired } = table.options;
    const mustName = subcommandAt !== undefined && subcommandRequired && !table.defaultSubcommand;
    if (mustName && index !== state.unknownOptionValueIndex) reportUnknownSubcommand(state, index);
    else if (!mustName) placePositional(state, index, true);
  }
}

function placePositional(state: ParseState, index: number, couldBeSubcommand: boolean): void {
  const { command } = state;
  const { scope } = command;
  const arg = state.args[index] as string;
  const isAmongOptions = state.mode === 'options' && index !== state.unknownOptionValueIndex;
  if (
    isAmongOptions &&
    (isBooleanText(arg) || (scope.subcommand?.options.default && scope.parent?.subcommands?.has(arg)))
  )
    hintMisreadPositional(state, index);
  if (isAtPassthrough(command)) passThrough(state, index);
  else if (acceptsPositional(command)) {
    assignPositional(state, command, arg, index);
    if (!scope.syntax.interleave && state.mode === 'options') state.mode = 'positionals';
  } else if (index === state.unknownOptionValueIndex || enterDefault(state, index)) return;
  else if (arg === 'help' && state.mode !== 'terminated' && scope.parent && scope.hasHelp && !state.isPartial)
    state.earlyExit = { kind: 'help' };
  else if (couldBeSubcommand) reportUnknownSubcommand(state, index);
  else state.report({ kind: 'unexpected-argument', index, text: arg, mode: state.mode });
}

/** Hands the words from position `at` on to the default subcommand, if there is one. */
function enterDefault(state: ParseState, index: number): boolean {
  const subcommand = state.command.scope.table.defaultSubcommand;
  if (!subcommand || state.unknownSubcommandIndex !== undefined) return false;
  state.index = index;
  enterSubcommand(state, subcommand, undefined);
  return true;
}
