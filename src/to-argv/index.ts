// @lazy-chunk to-argv
// From a filled instance back to words. It writes a few likely lines, and gives the first that parses back.
import { selectedCommands, selectedSubcommands, type CommandInstance } from '../compiler/selected-commands.js';
import type { CommandClass } from '../declarations/options.js';
import { parseArgs } from '../engine/argv/parse-args.js';
import { checkCommands } from '../engine/checks/check.js';
import { ParseState } from '../engine/parse-state.js';
import { shareGlobals } from '../engine/sources/shared-globals.js';
import { throwSchemaError } from '../errors.js';
import { defaultValue } from '../table/field-value.js';
import { holderOf, readField, type Field } from '../table/field.js';
import { messageOf } from '../text/quote.js';
import { ignoreRejection } from '../values/any-value.js';
import { layoutsOf, unsayable, type Layout } from './arrangements.js';
import { isSame, type Command } from './said-fields.js';

/** The lines tried for each chosen command, at most. */
const MOST_TRIES = 24;

/** Why a line will not do: the depth of the command to write in another way, and the field at fault, if one is. */
type Fault = [depth: number, field?: Field];

/** What each field holds; with `isFresh`, what it would after a parse of no words. */
const valuesIn = ({ scope }: CommandInstance, instance: object, isFresh: boolean): unknown[] =>
  scope.table.fields.map((field) => {
    const holder = holderOf(instance, field);
    // `null` is a value of its own here.
    const held = holder[field.key] === null ? null : readField(holder, field.key);
    return held === undefined || isFresh ? defaultValue(field, held) : held;
  });

// Not the instance's own `constructor`, which may be a field.
const classIn = ({ scope }: CommandInstance): CommandClass => scope.table.prototype.constructor as CommandClass;

function freshOf(chosen: CommandInstance): object {
  const { scope } = chosen;
  try {
    return new (classIn(chosen))();
  } catch (error) {
    return throwSchemaError(
      scope.table.className,
      `toArgv needs a new instance to compare with (${messageOf(error)}); let its constructor do without arguments`,
    );
  }
}

/** What is wrong with a line, if anything. */
function faultOf(commands: readonly Command[], args: readonly string[], escaped: Set<string>): Fault | undefined {
  const root = commands[0] as Command;
  const create = (Class: CommandClass): object =>
    commands.find((command) => classIn(command) === Class)?.fresh ?? new Class();
  const state = new ParseState(root.scope, root.fresh, args, { create });
  state.lazy.classes = new Map(commands.map((command) => [command.scope.subcommand, classIn(command)]));
  // A value that looks like `@path` must not get that file read.
  state.plugins = state.plugins?.map((plugin) => ({
    ...plugin,
    expand: (_, index) =>
      escaped.has(state.args[index] as string) ? plugin.expand?.(state, index) : (state.earlyExit = { kind: 'help' }),
  }));
  parseArgs(state);
  if (state.lazy.pending) ignoreRejection(state.lazy.pending.promise);
  const { commands: levels } = state;
  if (state.earlyExit || state.lazy.pending) return [Math.min(levels.length, commands.length) - 1];
  shareGlobals(state);
  checkCommands(state);
  for (const [depth, { scope, values, initials }] of commands.entries()) {
    const level = levels[depth] as ParseState['command'];
    if (levels[depth + 1]?.scope.subcommand !== commands[depth + 1]?.scope.subcommand) return [depth];
    const wrong = scope.table.fields.find((field) => {
      const { index: slot } = field;
      return !isSame(field, (level.sources[slot] === undefined ? initials : level.values)[slot], values[slot]);
    });
    if (!wrong) continue;
    // A global option may have got its value further down.
    const source = level.sources[wrong.index] as number | undefined;
    return [
      source === undefined
        ? depth
        : levels.slice(0, commands.length).findLastIndex(({ startIndex: start }) => start <= source),
      wrong,
    ];
  }
  return state.issues && [commands.length - 1, state.issues[0]?.field];
}

/**
 * Words that parse back to an equal instance, secrets included, leaving out what a new instance would get anyway.
 * Throws a `SchemaError` where no words can say it.
 */
export function toArgv(instance: object): string[] {
  const commands = selectedCommands(instance).map((chosen): Command => {
    const [first, second] = selectedSubcommands(chosen.scope.table, chosen.instance);
    if (second) throwSchemaError(second.owner, `${first?.owner} is chosen too; leave one subcommand set`);
    const fresh = freshOf(chosen);
    const initials = valuesIn(chosen, fresh, true);
    // No word unsets a field, and one that starts as `null` is as good as unset.
    const values = valuesIn(chosen, chosen.instance, false).map((value, index) =>
      value === undefined && initials[index] === null ? null : value,
    );
    return { ...chosen, fresh, values, initials };
  });
  const escaped = new Set<string>();
  let firstFault: Fault | undefined;
  for (const isFull of [false, true]) {
    const layouts = layoutsOf(commands, isFull, escaped);
    const picks = layouts.map(() => 0);
    for (let tries = MOST_TRIES * commands.length, depth = 0; tries-- && depth >= 0;) {
      const args = layouts.flatMap((each, at) => each[picks[at] as number] as Layout).flat();
      const fault = faultOf(commands, args, escaped);
      if (!fault) return args;
      firstFault ??= fault;
      // As an odometer turns: the next layout at that depth, or with none left, the next one above.
      for ([depth] = fault; depth >= 0 && ++(picks[depth] as number) === layouts[depth]?.length;) picks[depth--] = 0;
    }
  }
  if (firstFault?.[1]) unsayable(firstFault[1]);
  return throwSchemaError(
    (commands[0] as Command).scope.table.className,
    'no words give these values together; check its rules, subcommand and positionals',
  );
}
