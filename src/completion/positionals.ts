import { parseOptionArg } from '../engine/argv/option-arg.js';
import { isAtPassthrough } from '../engine/argv/positionals.js';
import type { CommandState } from '../engine/parse-state.js';
import { valueFormatOf, type Field } from '../table/field.js';
import type { Steps } from './steps.js';
import { offerValues, type Tab } from './values.js';

/** The fields that the next positional word could fill. In `SOURCE... TARGET`, that depends on words yet to come. */
function nextPositionals(command: CommandState): readonly Field[] {
  const { positionals: fields, passthroughField: passthrough, listPosition } = command.scope.table;
  if (passthrough && isAtPassthrough(command)) return [passthrough];
  const count = command.positionalCount;
  if (count < listPosition) return fields.slice(count, count + 1);
  return fields.slice(listPosition, count + (fields[listPosition]?.required ? 1 : 2));
}

/** Offers the values of the positionals that the word could fill. */
export function* offerPositionals(tab: Tab, isOptionLike: boolean): Steps<void> {
  const { command, mode, plugins = [] } = tab.walk;
  const { scope } = command;
  const { subcommandAt, subcommandRequired } = scope.table.options;
  const mustName = subcommandAt === command.positionalCount && subcommandRequired && !scope.table.defaultSubcommand;
  if (mustName && mode !== 'terminated') return;
  const escaped = (text: string): string => plugins.reduce((word, plugin) => plugin.escape?.(word) ?? word, text);
  // With argument files, `@@x` is the value `@x`.
  const start = mode === 'options' && tab.word && escaped(tab.word.slice(1)) === tab.word ? 1 : 0;
  const spell = (value: string): string | undefined => {
    if (mode !== 'options' || start) return value;
    return parseOptionArg(scope, value) ? undefined : escaped(value);
  };
  for (const field of nextPositionals(command)) {
    const { hidden, complete, passthrough } = field.options;
    const { choices } = valueFormatOf(field);
    if (hidden || (isOptionLike && typeof complete !== 'function' && !choices)) continue;
    if (passthrough && !complete && !choices) tab.isForeign = mode === 'terminated';
    yield* offerValues(tab, { field, depth: scope.path.length }, start, spell);
  }
}
