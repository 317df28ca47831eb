// Chooses a subcommand, and starts reading its arguments.
import { childScope } from '../../compiler/scope.js';
import { checkLoadedClass, resolveSubcommandClass } from '../../compiler/subcommand-class.js';
import type { CommandClass } from '../../declarations/options.js';
import type { Settings } from '../../declarations/settings.js';
import { throwKnownSchemaError } from '../../schema-errors.js';
import type { Field } from '../../table/field.js';
import type { Subcommand } from '../../table/option-table.js';
import { createCommandState, MAX_DEPTH, type CommandState, type LazyLoading, type ParseState } from '../parse-state.js';
import { reportUnknownSubcommand } from './errors.js';
import { abbreviatedSubcommands, warnIfDeprecatedAlias } from './subcommand-aliases.js';

/** Whether the next positional argument may be a subcommand's name. */
export function isSubcommandPosition({ scope, positionalCount }: CommandState): boolean {
  return (scope.table.options.subcommandAt ?? positionalCount) === positionalCount;
}

/** Whether the argument at the subcommand's position cannot be a positional instead. */
export function mustNameSubcommand({ scope: { table } }: CommandState): boolean {
  return table.options.subcommandAt !== undefined && !!table.options.subcommandRequired && !table.defaultSubcommand;
}

/** Whether a subcommand was named in the place of a positional or of one before it, so that it cannot be required. */
export function isReplacedBySubcommand({ scope: { table }, sources }: CommandState, field: Field): boolean {
  const { subcommandAt = Infinity } = table.options;
  return (
    field.kind === 'positional' && sources.at(-1) !== undefined && table.positionals.indexOf(field) >= subcommandAt
  );
}

/** Whether a command is a default subcommand that the user did not name. */
export function isImplicitDefault({ commands }: ParseState, { scope }: CommandState): boolean {
  return !!scope.parent && commands[scope.path.length - 1]?.sources.at(-1) === undefined;
}

/** Enters the subcommand that an argument names. Returns false if it names none. */
export function chooseSubcommand(state: ParseState, arg: string, index: number): boolean {
  const { subcommands, syntax } = state.command.scope;
  const exact = subcommands?.get(arg);
  const candidates = !exact && syntax.subcommandAbbreviations ? abbreviatedSubcommands(state, arg) : [];
  const chosen = exact ?? candidates[0];
  if (candidates.length > 1) reportUnknownSubcommand(state, index, 'ambiguous-subcommand', candidates);
  else if (chosen === 'help') state.mode = 'help';
  else if (chosen === 'version') {
    if (state.mode !== 'help' && !state.completion) state.earlyExit = { kind: 'version' };
  } else if (chosen) {
    if (chosen.specialAliases) warnIfDeprecatedAlias(state, chosen, arg);
    enterSubcommand(state, chosen, index);
  }
  return chosen !== undefined;
}

/** Hands the arguments from `index` on to the default subcommand. Returns false if there is none. */
export function enterDefaultSubcommand(state: ParseState, index: number): boolean {
  const subcommand = state.command.scope.table.defaultSubcommand;
  if (!subcommand || state.recovery.unknownSubcommandIndex !== undefined) return false;
  state.index = index;
  enterSubcommand(state, subcommand, undefined);
  return true;
}

/** Enters a subcommand that was named at `nameIndex`, or by default. A lazy one pauses the parse until it has loaded. */
export function enterSubcommand(state: ParseState, subcommand: Subcommand, nameIndex: number | undefined): void {
  const { command, commands } = state;
  if (commands.length > MAX_DEPTH) {
    if (nameIndex === undefined) throwKnownSchemaError(subcommand.owner, 'defaultSubcommandCycle');
    return reportUnknownSubcommand(state, nameIndex, 'too-deep');
  }
  command.sources[command.scope.table.fields.length] = nameIndex;
  if (nameIndex !== undefined && state.mode === 'positionals') state.mode = 'options';
  const Class = state.lazy.classes?.get(subcommand) ?? resolveSubcommandClass(subcommand);
  if (typeof Class === 'function') pushCommand(state, subcommand, Class);
  else state.lazy.pending = { subcommand, promise: Class };
}

/** Lets a parse go on, now that the lazy subcommand that it waited for has loaded. */
export function resumeAfterLoad(state: ParseState, loaded: unknown): void {
  const { subcommand, isLookahead } = state.lazy.pending as NonNullable<LazyLoading['pending']>;
  const Class = checkLoadedClass(subcommand, loaded);
  state.lazy.pending = undefined;
  if (isLookahead) state.lazy.classes = new Map(state.lazy.classes).set(subcommand, Class);
  else pushCommand(state, subcommand, Class);
}

/** Creates a subcommand's instance. */
export function instantiate(subcommand: Subcommand, Class: CommandClass, settings?: Settings): object {
  const instance: unknown = settings?.create ? settings.create(Class as new () => object) : new Class();
  if (typeof instance !== 'object' || !instance)
    throwKnownSchemaError(subcommand.owner, 'createReturnedNoInstance', Class.name);
  return instance;
}

function pushCommand(state: ParseState, subcommand: Subcommand, Class: CommandClass): void {
  const instance = instantiate(subcommand, Class, state.settings);
  state.command = createCommandState(childScope(state.command.scope, subcommand, instance), instance, state.index);
  state.commands.push(state.command);
}
