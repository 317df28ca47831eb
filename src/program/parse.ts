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

/** Returns the text to print if a plugin replaces the whole parse, as completion does for Tab. */
function interceptByPlugin(state: ParseState): string | Promise<string> | undefined {
  for (const plugin of state.plugins ?? []) {
    const text = plugin.intercept?.(state, state.asyncMode === 'await');
    if (text !== undefined) return text;
  }
  return undefined;
}

/** Lets the plugins change the arguments before the first one is read. */
function startPlugins(state: ParseState): void {
  const { plugins = [] } = state;
  for (const plugin of plugins) if (plugin.args) state.argv = plugin.args(state);
  state.args = state.argv;
  for (const plugin of plugins) plugin.start?.(state);
}

/** Whether any source but the command line could set a field. */
function hasOtherSources({ command: { scope }, plugins, settings }: ParseState): boolean {
  return scope.readsEnv || scope.hasSharedGlobals || plugins !== undefined || settings?.config !== undefined;
}

/** Reads the command line and then, unless it has an option such as `--help`, the other sources. */
export async function readInputAsync(state: ParseState): Promise<void> {
  state.asyncMode = 'await';
  startPlugins(state);
  parseArgs(state);
  while (state.lazy.pending) {
    resumeAfterLoad(state, await state.lazy.pending.promise);
    parseArgs(state);
  }
  if (state.earlyExit) return;
  const reading = readOtherSources(state, environmentOf);
  let step = reading.next();
  while (!step.done) step = reading.next(await step.value);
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
  state.asyncMode = 'throw';
  if (state.plugins) {
    const text = interceptByPlugin(state) as string | undefined;
    if (text !== undefined) throw new EarlyExit('completion', text);
    startPlugins(state);
  }
  parseArgs(state);
  if (state.lazy.pending) throwLazySubcommandError(state.lazy.pending.subcommand, state.lazy.pending.promise);
  if (state.earlyExit) throw earlyExitOf(state);
  // In this mode no hook returns a promise, so the first step is also the last.
  if (hasOtherSources(state)) readOtherSources(state, environmentOf).next();
  state.tracer?.end?.();
  finish(state);
  return instance;
}

/** Parses as `parseIntoAsync` does, and gives the walk, which knows the chosen commands. */
export async function parseAsync(instance: object, argv: Argv, settings: Settings | undefined): Promise<ParseState> {
  const state = createParseState(instance, argv, settings);
  state.asyncMode = 'await';
  const text = interceptByPlugin(state);
  if (text !== undefined) throw new EarlyExit('completion', await text);
  await readInputAsync(state);
  if (state.earlyExit) throw earlyExitOf(state);
  state.tracer?.end?.();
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
