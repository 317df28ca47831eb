// The possible orders of each selected command's arguments, for `toArgv` to try.
import { parseOptionArg } from '../engine/argv/option-arg.js';
import type { PluginHooks } from '../engine/parse-state.js';
import { throwSchemaError } from '../errors.js';
import { TERMINATOR } from '../syntax/split-option.js';
import { emptyValue, isEmptyCollection } from '../table/field-value.js';
import { isMerged, isOption, valueFormatOf, type Field, type OptionField } from '../table/field.js';
import type { Subcommand } from '../table/option-table.js';
import type { Scope } from '../table/scope.js';
import { acceptedValueCount, takesOneValue, takesRemainingArgs } from '../table/value-count.js';
import { fieldsToWrite, type TargetCommand } from './fields-to-write.js';
import { optionArgs, valueTexts } from './option-args.js';

/** One way to write a command's arguments, in pieces, up to and including the name of its subcommand. */
export type Layout = (readonly string[])[];

/** The options that are written among one command's arguments, with one entry for each option. */
interface PlacedOptions {
  options: string[][];
  /** Those that take all the remaining arguments, and so must come last. */
  trailing: string[][];
}

/** The parts of a command's arguments that can be reordered. */
interface CommandArgs {
  options: string[];
  positionals: string[];
  rest: string[];
  trailing: string[];
}

/** Throws the error for a value that no command line can give. */
export function throwUnwritable(field: Field): never {
  const needsFormat = (valueFormatOf(field).tupleFields ?? [field]).some(
    ({ type, options }) => typeof type !== 'string' && !options.format,
  );
  const fix = needsFormat ? 'add format, the inverse of its type' : 'change the value, or how the field is declared';
  return throwSchemaError(field.owner, `its value cannot be written as arguments; ${fix}`);
}

/** The layouts of each command. `escaped` collects the arguments that were escaped for a plugin, such as `@@name`. */
export function layoutsOf(
  commands: readonly TargetCommand[],
  includeDefaults: boolean,
  escaped: Set<string>,
): Layout[][] {
  const placed = commands.map((): PlacedOptions => ({ options: [], trailing: [] }));
  const layouts = commands.map((command, depth) => {
    const { scope, values } = command;
    const { table } = scope;
    const mustWrite = fieldsToWrite(command, commands, includeDefaults);
    for (const field of table.fields) {
      if (isOption(field) && !scope.sharedGlobals?.has(field) && mustWrite(field))
        placeOption(commands, depth, field, placed);
    }
    const textsOf = (field: Field | undefined): string[] =>
      field && mustWrite(field) ? valueTexts(field, values[field.index]) : [];
    const { options, trailing } = placed[depth] as PlacedOptions;
    const args = {
      options: [...options, textsOf(table.unknownField)].flat(),
      rest: textsOf(table.restField),
      trailing: trailing.flat(),
    };
    return positionalVariants(command, commands[depth + 1]?.scope.subcommand, mustWrite).flatMap((positionals) =>
      ordersOf(scope, { ...args, positionals }, escaped),
    );
  });
  return withSubcommandNames(commands, layouts);
}

/** Adds an option's arguments to the first command that accepts them: its own, or a subcommand if it is global. */
function placeOption(
  commands: readonly TargetCommand[],
  ownDepth: number,
  field: OptionField,
  placed: readonly PlacedOptions[],
): void {
  const { values, defaults } = commands[ownDepth] as TargetCommand;
  const { minValues, maxValues } = acceptedValueCount(field);
  const takesRest = takesRemainingArgs(field);
  const depths = [...commands.keys()].slice(ownDepth);
  for (const depth of takesRest ? depths.reverse() : depths) {
    const { scope } = commands[depth] as TargetCommand;
    const { options, trailing } = placed[depth] as PlacedOptions;
    const args = optionArgs(scope, field, values[field.index], defaults[field.index]);
    if (!args) continue;
    const allArgs = [...emptyingArgs(scope, field, values[field.index]), ...args];
    if (takesRest && !parseOptionArg(scope, args[0] as string)?.uses[0]?.skipsOptional) trailing.push(allArgs);
    // An option that could take more arguments goes first, so that the next option ends it.
    else if (maxValues > minValues) options.unshift(allArgs);
    else options.push(allArgs);
    return;
  }
  throwUnwritable(field);
}

/** A command's positional arguments: one for each value, and then with lists joined by their separators. */
function positionalVariants(
  { scope: { table }, values }: TargetCommand,
  subcommand: Subcommand | undefined,
  mustWrite: (field: Field) => boolean,
): string[][] {
  // A positional can only be left out if all later ones are, and if it does not come before `subcommandAt`.
  const subcommandAt = subcommand && !subcommand.options.default ? (table.options.subcommandAt ?? 0) : 0;
  const lastWritten = table.positionals.findLastIndex(mustWrite);
  const separate = table.positionals.map((field, index) => {
    const isNeeded = index < subcommandAt || (index < lastWritten && field.shape === 'single') || mustWrite(field);
    return isNeeded ? valueTexts(field, values[field.index]) : [];
  });
  const joined = separate.map((texts, index) => {
    const separator = table.positionals[index]?.separator;
    return separator && (texts.length > 1 || (!texts.length && index === lastWritten))
      ? [texts.join(separator)]
      : texts;
  });
  return joined.every((texts, index) => texts === separate[index])
    ? [separate.flat()]
    : [separate.flat(), joined.flat()];
}

/** The orders in which a command's arguments can be written, the simplest first. */
function ordersOf(scope: Scope, { options, positionals, rest, trailing }: CommandArgs, escaped: Set<string>): Layout[] {
  // With `terminator: 'keep'`, the `--` is itself one of the positional values.
  const terminatorIndex = scope.syntax.terminator === 'keep' ? positionals.indexOf(TERMINATOR) : -1;
  const hasTerminator = terminatorIndex >= 0;
  const head = escapeForPlugins(scope, hasTerminator ? positionals.slice(0, terminatorIndex) : positionals, escaped);
  const terminator = rest.length ? [TERMINATOR] : [];
  const tail = [hasTerminator ? positionals.slice(terminatorIndex) : terminator, rest, trailing];
  return [
    [options, head, ...tail],
    [head, options, ...tail],
    [options, [TERMINATOR], positionals],
    // This is for a default subcommand whose parent's options have already ended.
    [options, positionals, rest],
  ];
}

/** Escapes the positionals that a plugin would expand, such as `@name` with argument files. */
function escapeForPlugins({ table, syntax, plugins }: Scope, positionals: string[], escaped: Set<string>): string[] {
  // Nothing is expanded once `passthrough` has started, or once the first positional has ended the options.
  let expandable = table.passthroughField ? table.positionals.length : Infinity;
  if (!syntax.interleave) expandable = 1;
  return positionals.map((value, index) => {
    if (!plugins || index >= expandable) return value;
    const arg = (plugins as PluginHooks[]).reduce((text, plugin) => plugin.escape?.(text) ?? text, value);
    if (arg !== value) escaped.add(arg);
    return arg;
  });
}

/** Ends each layout with each name of the selected subcommand. A default subcommand is also tried without a name. */
function withSubcommandNames(commands: readonly TargetCommand[], layouts: readonly Layout[][]): Layout[][] {
  // Leaving out the name comes first only for trailing default subcommands with no arguments and no `standalone`.
  const lastNamedDepth = commands.findLastIndex(
    ({ scope: { subcommand } }, depth) =>
      !subcommand?.options.default || subcommand.options.standalone || layouts[depth]?.[0]?.some((args) => args.length),
  );
  return layouts.map((commandLayouts, depth) => {
    const subcommand = commands[depth + 1]?.scope.subcommand;
    const names = subcommand?.names.map((name) => [name]) ?? [];
    if (!subcommand || subcommand.options.default) names.splice(depth < lastNamedDepth ? names.length : 0, 0, []);
    return commandLayouts.flatMap((layout) => names.map((name) => [...layout, name]));
  });
}

/** A field with `merge` is emptied first if it can be, so that the same environment and config do not add their values again. */
function emptyingArgs(scope: Scope, field: OptionField, value: unknown): string[] {
  if (field.kind !== 'param' || !isMerged(field) || isEmptyCollection(field, value)) return [];
  const args = optionArgs(scope, field, emptyValue(field), undefined) ?? [];
  const isNegation = parseOptionArg(scope, args[0] ?? '')?.uses[0]?.option.isNegated;
  return isNegation || (field.separator && takesOneValue(field)) ? args : [];
}
