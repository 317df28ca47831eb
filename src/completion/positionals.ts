import type { Level } from '../engine/walk.js';
import { isAtPassthrough } from '../engine/words/positionals.js';
import { recognize } from '../engine/words/recognize.js';
import type { Field } from '../table/table.js';
import type { Steps } from './steps.js';
import { offerValues, type Tab } from './values.js';

/** The fields that the next positional word could fill. In `SOURCE... TARGET`, that depends on words yet to come. */
function nextPositionals(level: Level): readonly Field[] {
  const { positionals: fields, passthrough, listAt } = level.scope.table;
  if (passthrough && isAtPassthrough(level)) return [passthrough];
  const count = level.placed;
  if (count < listAt) return fields.slice(count, count + 1);
  return fields.slice(listAt, count + (fields[listAt]?.required ? 1 : 2));
}

/** Offers the values of the positionals that the word could fill. */
export function* offerPositionals(tab: Tab, isOptionLike: boolean): Steps<void> {
  const { level, mode, plugins = [] } = tab.walk;
  const { scope } = level;
  const { subcommandAt, subcommandRequired } = scope.table.options;
  const mustName = subcommandAt === level.placed && subcommandRequired && !scope.table.defaultSubcommand;
  if (mustName && mode !== 'terminated') return;
  const escaped = (text: string): string => plugins.reduce((word, plugin) => plugin.escape?.(word) ?? word, text);
  // With argument files, `@@x` is the value `@x`.
  const start = mode === 'options' && tab.word && escaped(tab.word.slice(1)) === tab.word ? 1 : 0;
  const spell = (value: string): string | undefined => {
    if (mode !== 'options' || start) return value;
    return recognize(scope, value) ? undefined : escaped(value);
  };
  for (const field of nextPositionals(level)) {
    const { hidden, complete, passthrough } = field.options;
    const { choices } = field;
    if (hidden || (isOptionLike && typeof complete !== 'function' && !choices)) continue;
    if (passthrough && !complete && !choices) tab.isForeign = mode === 'terminated';
    yield* offerValues(tab, { field, depth: scope.path.length }, start, spell);
  }
}
