import { longPrefixes } from '../syntax/split-option.js';
import type { Syntax } from '../syntax/syntax.js';
import { isOption, type Field, type OptionField } from '../table/field.js';
import { isShortName } from '../table/names.js';
import { allNamesOf } from '../table/option-table.js';
import type { OptionIndex, OptionName } from '../table/scope.js';

/** Indexes the options of the command at `depth` by every name. */
export function indexOptions(
  fields: readonly Field[],
  builtIns: readonly OptionField[],
  inherited: readonly OptionName[],
  depth: number,
  syntax: Syntax,
): OptionIndex {
  const longs = new Map<string, OptionName>();
  const shorts = new Map<string, OptionName>();
  const words = new Map<string, OptionName | undefined>();
  const globals = [...inherited];
  const prefixes = longPrefixes(syntax);
  const add = (option: OptionName): void => {
    const { name, isLong, field } = option;
    (isLong ? longs : shorts).set(name, option);
    if (isLong) for (const prefix of prefixes) words.set(prefix + name, option);
    else if (syntax.shortPrefix)
      words.set(syntax.shortPrefix + name, name || field.kind === 'flag' || option.isNegated ? option : undefined);
  };
  const addField = (field: OptionField): void => {
    for (const name of allNamesOf(field)) {
      const alias = field.specialAliases?.find((each) => each.name === name);
      const option = { name, field, depth, isLong: !isShortName(name), isNegated: !!alias?.negates, alias };
      add(option);
      if (field.options.global) globals.push(option);
    }
  };
  // Weakest first: a later name replaces an earlier one.
  builtIns.forEach(addField);
  globals.forEach(add);
  let shared: Map<Field, OptionName> | undefined;
  for (const field of fields) {
    if (!isOption(field)) continue;
    const above = depth
      ? inherited.findLast((each) => each.field.origin === field.origin && each.name === field.names[0])
      : undefined;
    if (above) (shared ??= new Map()).set(field, above);
    else addField(field);
  }
  return { longs, shorts, byArg: words, sharedGlobals: shared, globals };
}
