// The ways to write the words of the chosen commands, for `toArgv` to try.
import { parseOptionArg } from '../engine/argv/option-arg.js';
import type { PluginHooks } from '../engine/parse-state.js';
import { throwSchemaError } from '../errors.js';
import { TERMINATOR } from '../syntax/split-option.js';
import { isOption, valueFormatOf, type Field } from '../table/field.js';
import type { Scope } from '../table/scope.js';
import { acceptedValueCount, takesRemainingArgs } from '../table/value-count.js';
import { optionWords, textsToGive } from './option-words.js';
import { saidFieldsOf, type Command } from './said-fields.js';

/** One way to write a command's words, in pieces, up to the name of its subcommand. */
export type Layout = (readonly string[])[];

/** The uses of options that stand among one command's words. */
type Uses = [options: string[][], takingAllLaterWords: string[][]];

/** Throws the error for a value that no words can give. */
export function unsayable(field: Field): never {
  const needsFormat = (valueFormatOf(field).tupleFields ?? [field]).some(
    ({ type, options }) => typeof type !== 'string' && !options.format,
  );
  const mend = needsFormat ? 'add format, the inverse of its type' : 'change the value, or how the field is declared';
  return throwSchemaError(field.owner, `no words give it the value that it holds; ${mend}`);
}

/** Adds an option's words to the first command that can hold them: its own, or for a global one, any below. */
function placeOption(commands: readonly Command[], depth: number, field: Field, uses: readonly Uses[]): void {
  const { values, initials } = commands[depth] as Command;
  const takesRest = takesRemainingArgs(field);
  const depths = [...commands.keys()].slice(depth);
  for (const index of takesRest ? depths.reverse() : depths) {
    const { scope } = commands[index] as Command;
    const [options, last] = uses[index] as Uses;
    const args = optionWords(scope, field, values[field.index], initials[field.index]);
    if (!args) continue;
    if (takesRest && !parseOptionArg(scope, args[0] as string)?.uses[0]?.isClosed) last.push(args);
    // A use that could take more words is closed by the option after it.
    else if (acceptedValueCount(field).maxValues > acceptedValueCount(field).minValues) options.unshift(args);
    else options.push(args);
    return;
  }
  unsayable(field);
}

/** The orders in which a command's parts can stand, plainest first. */
function ordersOf(
  { table, syntax, plugins }: Scope,
  [options, positionals, rest, last]: [string[], string[], string[], string[]],
  escaped: Set<string>,
): Layout[] {
  const kept = syntax.terminator === 'keep' ? positionals.indexOf(TERMINATOR) : -1;
  // Once `passthrough` has started, or the first positional has ended the options, no word is expanded.
  const expandable = !syntax.interleave ? 1 : table.passthroughField ? table.positionals.length : Infinity;
  const head = (kept < 0 ? positionals : positionals.slice(0, kept)).map((arg, index) => {
    let typed = arg;
    if (plugins && index < expandable)
      for (const plugin of plugins as PluginHooks[]) typed = plugin.escape?.(typed) ?? typed;
    if (typed !== arg) escaped.add(typed);
    return typed;
  });
  const end = [kept >= 0 ? positionals.slice(kept) : rest.length ? [TERMINATOR] : [], rest, last];
  return [
    [options, head, ...end],
    [head, options, ...end],
    [options, [TERMINATOR], positionals],
    // For a default subcommand, after its parent's options have ended.
    [options, positionals, rest],
  ];
}

/** The layouts of each command. `escaped` collects the words that are written for a plugin to expand. */
export function layoutsOf(commands: readonly Command[], isFull: boolean, escaped: Set<string>): Layout[][] {
  const uses = commands.map((): Uses => [[], []]);
  const unnamed = commands.map((command, depth) => {
    const { scope, values } = command;
    const { table } = scope;
    const isSaid = saidFieldsOf(command, commands, isFull);
    const textsOf = (field: Field | undefined, isNeeded?: boolean): string[] =>
      field && (isNeeded || isSaid(field)) ? textsToGive(field, values[field.index]) : [];
    for (const field of table.fields)
      if (isOption(field) && !scope.sharedGlobals?.has(field) && isSaid(field))
        placeOption(commands, depth, field, uses);
    const [options, last] = uses[depth] as Uses;

    // A positional can be left out only if all later ones are, and no subcommand counts on its place.
    const next = commands[depth + 1]?.scope.subcommand;
    const places = (next && !next.options.default && table.options.subcommandAt) || 0;
    const lastSaid = table.positionals.findLastIndex(isSaid);
    const lists = table.positionals.map((field, index) =>
      textsOf(field, index < places || (index < lastSaid && field.shape === 'single')),
    );
    const packed = lists.map((texts, index) => {
      const separator = table.positionals[index]?.separator;
      return separator && (texts.length > 1 || (!texts.length && index === lastSaid)) ? [texts.join(separator)] : texts;
    });
    return (packed.every((texts, index) => texts === lists[index]) ? [lists] : [lists, packed]).flatMap((texts) =>
      ordersOf(
        scope,
        [[...options, textsOf(table.unknownField)].flat(), texts.flat(), textsOf(table.restField), last.flat()],
        escaped,
      ),
    );
  });

  // A default subcommand is named unless it has no words and excuses nothing, or cannot be named there.
  const lastHeard = commands.findLastIndex(
    ({ scope }, depth) =>
      !scope.subcommand?.options.default ||
      scope.subcommand.options.standalone ||
      unnamed[depth]?.[0]?.some((args) => args.length),
  );
  return unnamed.map((layouts, depth) => {
    const next = commands[depth + 1]?.scope.subcommand;
    const names = next?.names.map((name) => [name]) ?? [];
    if (!next || next.options.default) names.splice(depth < lastHeard ? names.length : 0, 0, []);
    return layouts.flatMap((layout) => names.map((name) => [...layout, name]));
  });
}
