import { longPrefixes } from '../syntax/split-option.js';
import type { Syntax } from '../syntax/syntax.js';
import { isOption, type Field, type OptionField } from '../table/field.js';
import { isShortName } from '../table/names/names.js';
import { allNamesOf } from '../table/option-table.js';
import type { OptionIndex, OptionName } from '../table/scope.js';
import { takesValue } from '../table/value-count.js';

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
  const byArg = new Map<string, OptionName | undefined>();
  const globals = [...inherited];
  const prefixes = longPrefixes(syntax);
  const add = (option: OptionName): void => {
    const { name, isLong } = option;
    (isLong ? longs : shorts).set(name, option);
    if (isLong) for (const prefix of prefixes) byArg.set(prefix + name, option);
    else if (syntax.shortPrefix) {
      // A lone `-` can be a flag, but for a param with the empty name it only starts the value, as in `-5`.
      const isWholeArg = name || !takesValue(option);
      byArg.set(syntax.shortPrefix + name, isWholeArg ? option : undefined);
    }
  };
  const addField = (field: OptionField): void => {
    for (const name of allNamesOf(field)) {
      const alias = field.specialAliases?.find((each) => each.name === name);
      const option = { name, field, depth, isLong: !isShortName(name), isNegated: !!alias?.negates, alias };
      add(option);
      if (field.options.global) globals.push(option);
    }
  };
  // A later name replaces an earlier one, so a command's own options override global and built-in ones.
  builtIns.forEach(addField);
  globals.forEach(add);
  let sharedGlobals: Map<Field, OptionName> | undefined;
  for (const field of fields) {
    if (!isOption(field)) continue;
    const parentOption = inherited.findLast(
      (each) => each.field.origin === field.origin && each.name === allNamesOf(field)[0],
    );
    if (parentOption) (sharedGlobals ??= new Map()).set(field, parentOption);
    else addField(field);
  }
  return { longs, shorts, byArg, sharedGlobals, globals };
}
