import type { Plugin } from '../declarations/options.js';
import type { PluginHooks } from '../engine/parse-state.js';
import { pluginFlag } from '../engine/plugin-flag.js';
import { throwSchemaError, UsageError } from '../errors.js';
import { runStateOf, type Context, type ParseSummary } from '../program/context.js';
import { PLUGIN_API_VERSION } from '../table/scope.js';
import { escapeLines, quote } from '../text/quote.js';
import { convert } from '../values/convert.js';
import { promptForMissing } from './prompt-for-missing.js';
import { askYesOrNo } from './questions.js';
import { NO_INPUT, openPrompter, whyCannotPrompt } from './terminal.js';

/** The plugin that prompts for missing values in a terminal. It adds `--no-input`, which turns prompts off. */
export function prompts(): Plugin {
  const hooks: PluginHooks = {
    pluginName: 'prompts',
    apiVersion: PLUGIN_API_VERSION,
    ...pluginFlag({ name: NO_INPUT, options: { description: 'Never ask a question' } }),
    ask: promptForMissing,
  };
  return hooks;
}

/**
 * Asks a yes/no question in a hook. Enter alone means no, and keys typed before the question appears are ignored.
 * If it cannot ask, it throws a `UsageError` that says why.
 */
export async function confirm(context: Context, question: string): Promise<boolean> {
  if (typeof context !== 'object' || !context || typeof question !== 'string')
    throwSchemaError('confirm', 'pass it the context that the hook was called with, and then the question');
  const fail = (reason: string): never => {
    throw new UsageError(`cannot ask ${quote(question)}: ${reason}`);
  };
  const { walk: parse, signal } = runStateOf(context) ?? fail('the context is not that of a run');
  const reason = whyCannotPrompt(parse);
  if (reason) fail(reason);
  const answers = parse.settings?.answers;
  if (!answers) return oneAtATime(() => confirmInTerminal(parse, signal, question));
  const given = Object.hasOwn(answers, question) ? answers[question] : undefined;
  const answer = convert('boolean', String(given), 'confirm');
  return typeof answer === 'boolean' ? answer : fail('settings.answers has no yes or no for it');
}

async function confirmInTerminal(
  parse: ParseSummary,
  signal: AbortSignal | undefined,
  question: string,
): Promise<boolean> {
  const prompter = await openPrompter(parse, signal);
  await prompter.discardInput();
  return askYesOrNo(prompter, escapeLines(question), false);
}

let openQuestion: Promise<boolean> | undefined;

/** Waits for the open question, or one `y` would answer both. If that one is cancelled, so is this one. */
async function oneAtATime(ask: () => Promise<boolean>): Promise<boolean> {
  while (openQuestion) await openQuestion;
  openQuestion = ask().finally(() => (openQuestion = undefined));
  return openQuestion;
}
