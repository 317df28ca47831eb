import type { Plugin } from '../declarations/options.js';
import { pluginFlag } from '../engine/plugin-flag.js';
import type { PluginHooks } from '../engine/parse-state.js';
import { throwSchemaError, UsageError } from '../errors.js';
import { runStateOf, type Context } from '../program/context.js';
import { PLUGIN_API_VERSION } from '../table/scope.js';
import { escapeLines, quote } from '../text/quote.js';
import { convert } from '../values/convert.js';
import { interview } from './interview.js';
import { NO_INPUT, obstacleOf, openTerminal } from './terminal.js';

/** The plugin that asks at the terminal for what is missing, and adds `--no-input`, which forbids that. */
export function prompts(): Plugin {
  const hooks: PluginHooks = {
    pluginName: 'prompts',
    apiVersion: PLUGIN_API_VERSION,
    ...pluginFlag({ name: NO_INPUT, options: { description: 'Never ask a question' } }),
    ask: interview,
  };
  return hooks;
}

/** Asks yes or no in a hook; Enter alone says no. Where it cannot ask, it throws a `UsageError` that says why. */
export async function confirm(context: Context, question: string): Promise<boolean> {
  if (typeof context !== 'object' || !context || typeof question !== 'string')
    throwSchemaError('confirm', 'pass it the context that the hook was called with, and then the question');
  const running = runStateOf(context);
  const refuse = (obstacle: string): never => {
    throw new UsageError(`cannot ask ${quote(question)}: ${obstacle}`);
  };
  if (!running) return refuse('the context is not that of a run');
  const { walk: state, signal } = running;
  const obstacle = obstacleOf(state);
  if (obstacle) refuse(obstacle);
  const answers = state.settings?.answers;
  if (answers) {
    const given = Object.hasOwn(answers, question) ? answers[question] : undefined;
    const answer = convert('boolean', String(given), 'confirm');
    return typeof answer === 'boolean' ? answer : refuse('settings.answers has no yes or no for it');
  }
  const terminal = await openTerminal(state, signal);
  return terminal.yesOrNo(escapeLines(question), false);
}
