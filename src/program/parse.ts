import { rootScope } from '../compiler/scope.js';
import { refuseLazy } from '../compiler/subcommand-class.js';
import type { Settings } from '../declarations/settings.js';
import { assignChecked } from '../engine/assign-checked.js';
import { assign } from '../engine/assign.js';
import { check } from '../engine/checks/check.js';
import { noteDeprecated } from '../engine/checks/deprecated.js';
import { noteWholeLineSlips } from '../engine/checks/slips.js';
import { resolve } from '../engine/sources/resolve.js';
import { Walk } from '../engine/walk.js';
import { match } from '../engine/words/match.js';
import { resume } from '../engine/words/subcommands.js';
import { EarlyExit } from '../errors.js';
import { warningsOf } from '../explain/index.js';
import { earlyExitOf, usageErrorOf, withUsageExitCode } from './outcome.js';
import { wordsOf, type Argv } from './process.js';
import { environmentOf, quietEnvironmentOf } from './settings.js';

/** A walk over `argv` that has read no word yet. */
export function newWalk(instance: object, argv: Argv, settings: Settings | undefined): Walk {
  const scope = rootScope(instance, settings?.syntax);
  try {
    return new Walk(scope, instance, wordsOf(argv), settings);
  } catch (error) {
    throw withUsageExitCode(error, scope);
  }
}

/** The text of a plugin that takes over from the parse; else lets each plugin insert its words. */
function startPlugins(walk: Walk, canWait: boolean): string | Promise<string> | undefined {
  for (const plugin of walk.plugins ?? []) {
    const text = plugin.intercept?.(walk, canWait);
    if (text !== undefined) return text;
  }
  for (const plugin of walk.plugins ?? []) plugin.start?.(walk);
  return undefined;
}

/** What follows the words: the other sources. */
function gather(walk: Walk): void {
  if (walk.exit) throw earlyExitOf(walk);
  if (walk.level.scope.readsVariables || walk.level.scope.hasShared || walk.plugins || walk.settings)
    resolve(walk, environmentOf);
  walk.tracer?.end?.();
}

function warn(walk: Walk, settings: Settings): void {
  if (walk.level.scope.hasDeprecated) noteDeprecated(walk);
  const env = quietEnvironmentOf(settings);
  if (env.npm_lifecycle_event) noteWholeLineSlips(walk, env);
  if (walk.notices) warningsOf(walk).forEach((warning) => settings.warn?.(warning));
}

/** The checks, and filling the instances. */
function finish(walk: Walk): void {
  const { settings } = walk;
  if (walk.level.scope.hasChecks) check(walk);
  // Before the instance is touched, since `warn` may throw.
  if (!walk.findings && settings?.warn) warn(walk, settings);
  if (!walk.findings) (walk.level.scope.mayRefuse ? assignChecked : assign)(walk);
  if (walk.findings) throw usageErrorOf(walk);
}

/**
 * Fills `instance` from the command line, the environment and config, and returns it. It never prints or exits:
 * it throws a `UsageError` for bad input and an `EarlyExit` for `--help`, and then leaves the instance untouched.
 */
export function parseInto<Instance extends object>(instance: Instance, argv?: Argv, settings?: Settings): Instance {
  const walk = newWalk(instance, argv, settings);
  const text = walk.plugins && (startPlugins(walk, false) as string | undefined);
  if (text !== undefined) throw new EarlyExit('completion', text);
  match(walk);
  if (walk.loading) refuseLazy(walk.loading.subcommand, walk.loading.promise);
  gather(walk);
  finish(walk);
  return instance;
}

/** Parses as `parseIntoAsync` does, and gives the walk, which knows the chosen commands. */
export async function walkAsync(instance: object, argv: Argv, settings: Settings | undefined): Promise<Walk> {
  const walk = newWalk(instance, argv, settings);
  const text = startPlugins(walk, true);
  if (text !== undefined) throw new EarlyExit('completion', await text);
  for (match(walk); walk.loading; match(walk)) resume(walk, await walk.loading.promise);
  gather(walk);
  for (const plugin of walk.plugins ?? []) if (plugin.ask) await plugin.ask(walk);
  finish(walk);
  return walk;
}

/** As `parseInto`, and also loads lazy subcommands. */
export async function parseIntoAsync<Instance extends object>(
  instance: Instance,
  argv?: Argv,
  settings?: Settings,
): Promise<Instance> {
  await walkAsync(instance, argv, settings);
  return instance;
}
