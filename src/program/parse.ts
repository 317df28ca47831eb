// The steps of a parse, in order. For `@Param({ min: 1 }) jobs = 4` and `--jobs=8`:
// 1. `rootScope` compiles what the decorators recorded into a table of fields, in which options are looked up by name.
// 2. `parseArgs` finds the option and converts `8`. It keeps the value, or an issue for `--jobs=0`, in the `ParseState`.
// 3. `readOtherSources` reads the environment and config for the fields that are left.
// 4. `checkCommands` reports missing required fields and broken rules.
// 5. `assign` writes the values to the instance. If there are issues, `usageErrorOf` turns them into messages instead.
import { rootScope } from '../compiler/scope.js';
import { throwLazySubcommandError } from '../compiler/subcommand-class.js';
import type { Settings } from '../declarations/settings.js';
import { parseArgs } from '../engine/argv/parse-args.js';
import { resumeAfterLoad } from '../engine/argv/subcommands.js';
import { assignAndValidate } from '../engine/assign-and-validate.js';
import { assign } from '../engine/assign.js';
import { awaitValidators } from '../engine/checks/async-validation.js';
import { checkCommands } from '../engine/checks/check.js';
import { warnDeprecated } from '../engine/checks/deprecated.js';
import { hintPackageManagerUsage } from '../engine/checks/usage-hints.js';
import { ParseState } from '../engine/parse-state.js';
import { readOtherSources } from '../engine/sources/read-sources.js';
import { runCoroutine, type Coroutine } from '../engine/coroutine.js';
import { EarlyExit } from '../errors.js';
import { formatWarnings } from '../messages/index.js';
import { earlyExitOf, usageErrorOf, withUsageExitCode } from './outcome.js';
import { toArgs, type Argv } from './process.js';
import { environmentOf, environmentWithoutPrompt } from './settings.js';

/** Creates the state of a parse that has not read any argument yet. */
export function createParseState(instance: object, argv: Argv, settings: Settings | undefined): ParseState {
  const scope = rootScope(instance, settings?.syntax);
  try {
    return new ParseState(scope, instance, toArgs(argv), settings);
  } catch (error) {
    return recoverFromBadArgv(new ParseState(scope, instance, [], settings), error);
  }
}

/** On Tab, a string that the program built from `process.argv` may have an unclosed quote. Otherwise that is an error. */
function recoverFromBadArgv(state: ParseState, error: unknown): ParseState {
  if (state.plugins?.some((plugin) => plugin.interceptsAnyArgv?.())) return state;
  throw withUsageExitCode(error, state.command.scope);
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
export function* readInput(state: ParseState): Coroutine<void> {
  startPlugins(state);
  parseArgs(state);
  while (state.lazy.pending) {
    resumeAfterLoad(state, yield state.lazy.pending.promise);
    parseArgs(state);
  }
  if (state.earlyExit) return;
  yield* readOtherSources(state, environmentOf);
  if (state.pendingValidations) yield* awaitValidators(state);
}

/** Passes the warnings to `settings.warn`. That may throw, so it happens before the instance is touched. */
function deliverWarnings(state: ParseState): void {
  const { settings } = state;
  if (state.issues || !settings?.warn) return;
  if (state.command.scope.hasDeprecated) warnDeprecated(state);
  const env = environmentWithoutPrompt(settings);
  if (env.npm_lifecycle_event) hintPackageManagerUsage(state, env);
  if (state.warnings) for (const warning of formatWarnings(state)) settings.warn(warning);
}

/** Fills the instances, unless there are issues. It returns the work that is left if they must then be validated. */
function fillInstances(state: ParseState): Coroutine<void> | undefined {
  deliverWarnings(state);
  if (state.issues) return undefined;
  if (state.command.scope.needsRollback) return assignAndValidate(state);
  assign(state);
  return undefined;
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
  // The steps that `parseIntoAsync` may wait for are generators. Here they never yield, so one `next()` runs each.
  if (hasOtherSources(state)) readOtherSources(state, environmentOf).next();
  state.tracer?.end?.().next();
  if (state.command.scope.hasChecks) checkCommands(state);
  fillInstances(state)?.next();
  if (state.issues) throw usageErrorOf(state);
  return instance;
}

/** The steps of `parseInto`, with waits for lazy subcommands, plugins, prompts and validators. */
function* parseSteps(state: ParseState): Coroutine<void> {
  const text = interceptByPlugin(state);
  if (text !== undefined) throw new EarlyExit('completion', (yield Promise.resolve(text)) as string);
  yield* readInput(state);
  if (state.earlyExit) throw earlyExitOf(state);
  yield* state.tracer?.end?.() ?? [];
  for (const plugin of state.plugins ?? []) if (plugin.ask) yield plugin.ask(state);
  if (state.command.scope.hasChecks) checkCommands(state);
  // These are the validators of implied values.
  if (state.pendingValidations) yield* awaitValidators(state);
  yield* fillInstances(state) ?? [];
  if (state.issues) throw usageErrorOf(state);
}

/** Parses as `parseIntoAsync` does, and returns the state, which has the chosen commands. */
export async function parseAsync(instance: object, argv: Argv, settings: Settings | undefined): Promise<ParseState> {
  const state = createParseState(instance, argv, settings);
  state.asyncMode = 'await';
  await runCoroutine(parseSteps(state));
  return state;
}

/** Like `parseInto`, but it also waits for lazy subcommands, asynchronous plugins and validators, and prompts. */
export async function parseIntoAsync<Instance extends object>(
  instance: Instance,
  argv?: Argv,
  settings?: Settings,
): Promise<Instance> {
  await parseAsync(instance, argv, settings);
  return instance;
}
