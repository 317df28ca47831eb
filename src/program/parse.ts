import { rootScope } from '../compiler/scope.js';
import { throwLazySubcommandError } from '../compiler/subcommand-class.js';
import type { Settings } from '../declarations/settings.js';
import { assignAndValidate } from '../engine/assign-and-validate.js';
import { assign } from '../engine/assign.js';
import { checkCommands } from '../engine/checks/check.js';
import { warnDeprecated } from '../engine/checks/deprecated.js';
import { hintPackageManagerUsage } from '../engine/checks/usage-hints.js';
import { readOtherSources } from '../engine/sources/read-sources.js';
import { ParseState } from '../engine/parse-state.js';
import { parseArgs } from '../engine/argv/parse-args.js';
import { resumeAfterLoad } from '../engine/argv/subcommands.js';
import { EarlyExit } from '../errors.js';
import { formatWarnings } from '../messages/index.js';
import { earlyExitOf, usageErrorOf, withUsageExitCode } from './outcome.js';
import { toArgs, type Argv } from './process.js';
import { environmentOf, environmentWithoutPrompt } from './settings.js';

/** A walk over `argv` that has read no word yet. */
export function createParseState(instance: object, argv: Argv, settings: Settings | undefined): ParseState {
  const scope = rootScope(instance, settings?.syntax);
  try {
    return new ParseState(scope, instance, toArgs(argv), settings);
  } catch (error) {
    throw withUsageExitCode(error, scope);
  }
}

/** The text of a plugin that takes over from the parse; else lets each plugin insert its words. */
function startPlugins(state: ParseState, canWait: boolean): string | Promise<string> | undefined {
  for (const plugin of state.plugins ?? []) {
    const text = plugin.intercept?.(state, canWait);
    if (text !== undefined) return text;
  }
  for (const plugin of state.plugins ?? []) plugin.start?.(state);
  return undefined;
}

/** What follows the words: the other sources. */
function gather(state: ParseState): void {
  if (state.earlyExit) throw earlyExitOf(state);
  if (state.command.scope.readsEnv || state.command.scope.hasSharedGlobals || state.plugins || state.settings)
    readOtherSources(state, environmentOf);
  state.tracer?.end?.();
}

function warn(state: ParseState, settings: Settings): void {
  if (state.command.scope.hasDeprecated) warnDeprecated(state);
  const env = environmentWithoutPrompt(settings);
  if (env.npm_lifecycle_event) hintPackageManagerUsage(state, env);
  if (state.warnings) formatWarnings(state).forEach((warning) => settings.warn?.(warning));
}

/** The checks, and filling the instances. */
function finish(state: ParseState): void {
  const { settings } = state;
  if (state.command.scope.hasChecks) checkCommands(state);
  // Before the instance is touched, since `warn` may throw.
  if (!state.issues && settings?.warn) warn(state, settings);
  if (!state.issues) (state.command.scope.needsRollback ? assignAndValidate : assign)(state);
  if (state.issues) throw usageErrorOf(state);
}

/**
 * Fills `instance` from the command line, the environment and config, and returns it. It never prints or exits:
 * it throws a `UsageError` for bad input and an `EarlyExit` for `--help`, and then leaves the instance untouched.
 */
export function parseInto<Instance extends object>(instance: Instance, argv?: Argv, settings?: Settings): Instance {
  const state = createParseState(instance, argv, settings);
  const text = state.plugins && (startPlugins(state, false) as string | undefined);
  if (text !== undefined) throw new EarlyExit('completion', text);
  parseArgs(state);
  if (state.lazy.pending) throwLazySubcommandError(state.lazy.pending.subcommand, state.lazy.pending.promise);
  gather(state);
  finish(state);
  return instance;
}

/** Parses as `parseIntoAsync` does, and gives the walk, which knows the chosen commands. */
export async function parseAsync(instance: object, argv: Argv, settings: Settings | undefined): Promise<ParseState> {
  const state = createParseState(instance, argv, settings);
  const text = startPlugins(state, true);
  if (text !== undefined) throw new EarlyExit('completion', await text);
  for (parseArgs(state); state.lazy.pending; parseArgs(state)) resumeAfterLoad(state, await state.lazy.pending.promise);
  gather(state);
  for (const plugin of state.plugins ?? []) if (plugin.ask) await plugin.ask(state);
  finish(state);
  return state;
}

/** As `parseInto`, and also loads lazy subcommands. */
export async function parseIntoAsync<Instance extends object>(
  instance: Instance,
  argv?: Argv,
  settings?: Settings,
): Promise<Instance> {
  await parseAsync(instance, argv, settings);
  return instance;
}
