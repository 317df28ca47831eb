// @lazy-chunk to-argv
// Turns an instance back into arguments. It tries a few likely command lines, and returns the first that parses back.
import { selectedCommands, selectedSubcommands, type CommandInstance } from '../compiler/selected-commands.js';
import type { CommandClass } from '../declarations/options.js';
import { parseArgs } from '../engine/argv/parse-args.js';
import { checkCommands } from '../engine/checks/check.js';
import { ParseState, type CommandState } from '../engine/parse-state.js';
import { shareGlobals } from '../engine/sources/shared-globals.js';
import { throwSchemaError } from '../errors.js';
import { defaultValue } from '../table/field-value.js';
import { holderOf, readField, type Field } from '../table/field.js';
import { messageOf } from '../text/quote.js';
import { ignoreRejection } from '../values/any-value.js';
import { isSameValue, type TargetCommand } from './fields-to-write.js';
import { layoutsOf, throwUnwritable, type Layout } from './layouts.js';

const MAX_TRIES_PER_COMMAND = 24;

/** Why a command line does not parse back to the instance. */
interface Mismatch {
  /** The depth of the command that needs another layout. */
  depth: number;
  /** The field that got the wrong value, if that is the reason. */
  field?: Field;
}

/**
 * Returns arguments that parse back to an equal instance. Secrets are included, and default values are left out.
 * Throws a `SchemaError` if no command line gives the instance's values.
 */
export function toArgv(instance: object): string[] {
  const commands = selectedCommands(instance).map(toTarget);
  const escaped = new Set<string>();
  let firstMismatch: Mismatch | undefined;
  for (const includeDefaults of [false, true]) {
    const layouts = layoutsOf(commands, includeDefaults, escaped);
    const picks = layouts.map(() => 0);
    for (let tries = 0; tries < MAX_TRIES_PER_COMMAND * commands.length; tries++) {
      const args = layouts.flatMap((candidates, depth) => candidates[picks[depth] as number] as Layout).flat();
      const mismatch = findMismatch(commands, args, escaped);
      if (!mismatch) return args;
      firstMismatch ??= mismatch;
      if (!pickNextLayout(picks, layouts, mismatch.depth)) break;
    }
  }
  if (firstMismatch?.field) throwUnwritable(firstMismatch.field);
  return throwSchemaError(
    (commands[0] as TargetCommand).scope.table.className,
    'no command line gives these values together; check its rules, subcommand and positionals',
  );
}

/** Picks the next layout at `start`, or that of a parent when these run out. Returns `false` if none is left. */
function pickNextLayout(picks: number[], layouts: readonly Layout[][], start: number): boolean {
  for (let depth = start; depth >= 0; depth--) {
    picks[depth] = ((picks[depth] as number) + 1) % (layouts[depth] as Layout[]).length;
    if (picks[depth]) return true;
  }
  return false;
}

function toTarget(command: CommandInstance): TargetCommand {
  const { table } = command.scope;
  const [first, second] = selectedSubcommands(table, command.instance);
  if (second) throwSchemaError(second.owner, `${first?.owner} is chosen too; leave one subcommand set`);
  const fresh = createInstance(command);
  const defaults = table.fields.map((field) => defaultValue(field, readValue(fresh, field)));
  const values = table.fields.map((field) => {
    const stored = readValue(command.instance, field);
    const value = stored === undefined ? defaultValue(field, undefined) : stored;
    // No argument can unset a field, so one that starts as `null` counts as unchanged.
    return value === undefined && defaults[field.index] === null ? null : value;
  });
  return { ...command, fresh, values, defaults };
}

/** Like `readField`, but keeps `null`, which a custom type can produce. */
function readValue(instance: object, field: Field): unknown {
  const holder = holderOf(instance, field);
  return holder[field.key] === null ? null : readField(holder, field.key);
}

/** The class comes from the prototype, because the instance may have a field named `constructor`. */
function classOf({ scope }: CommandInstance): CommandClass {
  return scope.table.prototype.constructor as CommandClass;
}

function createInstance(command: CommandInstance): object {
  try {
    return new (classOf(command))();
  } catch (error) {
    return throwSchemaError(
      command.scope.table.className,
      `toArgv needs a new instance to compare with (${messageOf(error)}); let its constructor do without arguments`,
    );
  }
}

/** Parses `args` without the environment, config or files, and without changing any instance. */
function trialParse(commands: readonly TargetCommand[], args: readonly string[], escaped: Set<string>): ParseState {
  const root = commands[0] as TargetCommand;
  const create = (Class: CommandClass): object =>
    commands.find((command) => classOf(command) === Class)?.fresh ?? new Class();
  const state = new ParseState(root.scope, root.fresh, args, { create });
  state.lazy.classes = new Map(commands.map((command) => [command.scope.subcommand, classOf(command)]));
  // A value that looks like `@path` must not cause that file to be read, so it ends the trial instead.
  state.plugins = state.plugins?.map((plugin) => ({
    ...plugin,
    expand(_, index) {
      if (escaped.has(state.args[index] as string)) return plugin.expand?.(state, index);
      state.earlyExit = { kind: 'help' };
      return state.earlyExit;
    },
  }));
  parseArgs(state);
  if (state.lazy.pending) ignoreRejection(state.lazy.pending.promise);
  return state;
}

/** Parses `args`, and returns the first difference from the target commands. */
function findMismatch(
  commands: readonly TargetCommand[],
  args: readonly string[],
  escaped: Set<string>,
): Mismatch | undefined {
  const state = trialParse(commands, args, escaped);
  const parsed = state.commands;
  if (state.earlyExit || state.lazy.pending) return { depth: Math.min(parsed.length, commands.length) - 1 };
  shareGlobals(state);
  checkCommands(state);
  for (const [depth, target] of commands.entries()) {
    if (parsed[depth + 1]?.scope.subcommand !== commands[depth + 1]?.scope.subcommand) return { depth };
    const { sources, values } = parsed[depth] as CommandState;
    const field = target.scope.table.fields.find((each) => {
      const value = sources[each.index] === undefined ? target.defaults[each.index] : values[each.index];
      return !isSameValue(each, value, target.values[each.index]);
    });
    if (!field) continue;
    const argIndex = sources[field.index] as number | undefined;
    if (argIndex === undefined) return { depth, field };
    // A global option may have got its value among the arguments of a subcommand.
    return { depth: parsed.slice(0, commands.length).findLastIndex(({ startIndex }) => startIndex <= argIndex), field };
  }
  return state.issues && { depth: commands.length - 1, field: state.issues[0]?.field };
}
