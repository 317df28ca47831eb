import { parseOptionArg } from '../engine/argv/option-arg.js';
import { isAtPassthrough } from '../engine/argv/positionals.js';
import type { CommandState, ParseState } from '../engine/parse-state.js';
import type { Coroutine } from '../engine/coroutine.js';
import { valueFormatOf, type Field } from '../table/field.js';
import { listLengthOf } from '../table/value-count.js';
import type { CompletionContext } from './candidate.js';
import { addFieldValues } from './values.js';

/** The fields that the next positional could fill. In `<sources...> <target>`, that depends on words not yet typed. */
function nextPositionals(command: CommandState): readonly Field[] {
  const { positionals, passthroughField, listPosition } = command.scope.table;
  if (passthroughField && isAtPassthrough(command)) return [passthroughField];
  const count = command.positionalCount;
  if (count < listPosition) return positionals.slice(count, count + 1);
  const list = positionals[listPosition];
  // Once a list with an `arity` is full, each further word goes to the next positional.
  const first = Math.max(listPosition, count + 1 - ((list && listLengthOf(list))?.maxValues ?? Infinity));
  return positionals.slice(first, count + (list?.required ? 1 : 2));
}

/** Whether `subcommandAt` leaves no room for a positional here. */
function mustBeSubcommand({ command, mode }: ParseState): boolean {
  const { options, defaultSubcommand } = command.scope.table;
  const isRequiredHere = options.subcommandAt === command.positionalCount && !!options.subcommandRequired;
  return isRequiredHere && !defaultSubcommand && mode !== 'terminated';
}

/** Adds the values of the positionals that the word could fill. */
export function* addPositionalValues(context: CompletionContext, isOptionLike: boolean): Coroutine<void> {
  const { state, word } = context;
  if (mustBeSubcommand(state)) return;
  const { command, mode, plugins = [] } = state;
  const { scope } = command;
  const escape = (value: string): string => plugins.reduce((text, plugin) => plugin.escape?.(text) ?? text, value);
  // With argument files, `@@x` is the value `@x`.
  const isEscaped = mode === 'options' && word !== '' && escape(word.slice(1)) === word;
  const toWord = (value: string): string | undefined => {
    if (mode !== 'options' || isEscaped) return value;
    return parseOptionArg(scope, value) ? undefined : escape(value);
  };
  for (const field of nextPositionals(command)) {
    const { hidden, complete, passthrough } = field.options;
    const { choices } = valueFormatOf(field);
    if (hidden || (isOptionLike && typeof complete !== 'function' && !choices)) continue;
    if (passthrough && !complete && !choices) context.isPassthrough = mode === 'terminated';
    yield* addFieldValues(context, { field, depth: scope.path.length }, isEscaped ? 1 : 0, toWord);
  }
}
