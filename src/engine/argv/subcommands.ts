// Choosing a subcommand, and going down into it.
import { childScope } from '../../compiler/scope.js';
import { resolveSubcommandClass, checkLoadedClass } from '../../compiler/subcommand-class.js';
import type { CommandClass } from '../../declarations/options.js';
import type { Settings } from '../../declarations/settings.js';
import { throwKnownSchemaError } from '../../schema-errors.js';
import { allNamesOf, type Subcommand } from '../../table/option-table.js';
import { MAX_DEPTH, createCommandState, type CommandState, type ParseState } from '../parse-state.js';
import { reportUnknownSubcommand } from './errors.js';
import { acceptsPositional } from './positionals.js';

/** Whether a subcommand may stand as the next positional word. */
export function isSubcommandPosition({ scope, positionalCount }: CommandState): boolean {
  return (scope.table.options.subcommandAt ?? positionalCount) === positionalCount;
}

/** Whether a command is a default subcommand that no word named. */
export function isImplicitDefault({ commands }: ParseState, { scope }: CommandState): boolean {
  return !!scope.parent && commands[scope.path.length - 1]?.sources.at(-1) === undefined;
}

/** Starts the subcommand that a word names. Returns false if it names none. */
export function chooseSubcommand(state: ParseState, arg: string, index: number): boolean {
  const { command } = state;
  const { subcommands, syntax, table } = command.scope;
  let named = subcommands?.get(arg);
  const isOnlyReading =
    table.options.subcommandAt !== undefined || !acceptsPositional(command) || state.mode === 'help';
  if (!named && arg && syntax.subcommandAbbreviations && isOnlyReading) {
    const fitting = table.subcommands.filter((each) => allNamesOf(each).some((name) => name.startsWith(arg)));
    if (fitting.length > 1) {
      reportUnknownSubcommand(state, index, 'ambiguous-subcommand', fitting);
      return true;
    }
    named = fitting[0];
  }
  if (typeof named === 'object') {
    const names = allNamesOf(named);
    const meant = names.includes(arg) ? arg : names.find((name) => name.startsWith(arg));
    const alias = named.specialAliases?.find(({ name }) => name === meant);
    if (alias?.deprecated)
      state.warn({ kind: 'deprecated-alias', depth: command.scope.path.length, member: named, alias });
    enterSubcommand(state, named, index);
  } else if (named === 'help') state.mode = 'help';
  else if (named && state.mode !== 'help' && !state.isPartial) state.earlyExit = { kind: named };
  return named !== undefined;
}

/** Goes into a subcommand, named at position `at` or else the default one. A lazy one leaves the walk `loading`. */
export function enterSubcommand(state: ParseState, subcommand: Subcommand, index: number | undefined): void {
  const { command, commands } = state;
  if (commands.length > MAX_DEPTH) {
    if (index === undefined) throwKnownSchemaError(subcommand.owner, 'endlessDefault');
    return reportUnknownSubcommand(state, index, 'too-deep');
  }
  command.sources[command.scope.table.fields.length] = index;
  if (index !== undefined && state.mode === 'positionals') state.mode = 'options';
  const Class = state.loadedClasses?.get(subcommand) ?? resolveSubcommandClass(subcommand);
  if (typeof Class === 'function') descend(state, subcommand, Class);
  else state.loading = { subcommand, promise: Class };
}

/** Lets a walk go on, now that its lazy subcommand has loaded. */
export function resumeAfterLoad(state: ParseState, loaded: unknown): void {
  const { subcommand, isLookahead: isLookedAt } = state.loading as NonNullable<ParseState['loading']>;
  const Class = checkLoadedClass(subcommand, loaded);
  state.loading = undefined;
  if (isLookedAt) state.loadedClasses = new Map(state.loadedClasses).set(subcommand, Class);
  else descend(state, subcommand, Class);
}

/** Makes a subcommand's instance. */
export function instantiate(subcommand: Subcommand, Class: CommandClass, settings?: Settings): object {
  const instance: unknown = settings?.create ? settings.create(Class as new () => object) : new Class();
  if (typeof instance !== 'object' || !instance) throwKnownSchemaError(subcommand.owner, 'notCreated', Class.name);
  return instance;
}

function descend(state: ParseState, subcommand: Subcommand, Class: CommandClass): void {
  const instance = instantiate(subcommand, Class, state.settings);
  state.command = createCommandState(childScope(state.command.scope, subcommand, instance), instance, state.index);
  state.commands.push(state.command);
}
