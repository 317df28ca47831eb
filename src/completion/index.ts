import type { Candidate, Plugin } from '../declarations/options.js';
import type { Settings } from '../declarations/settings.js';
import type { PluginHooks } from '../engine/parse-state.js';
import { createParseState } from '../program/parse.js';
import { PLUGIN_API_VERSION } from '../table/scope.js';
import { answerTo } from './answer.js';
import { withPaths } from './paths.js';
import { intercept, scriptFor, shellNames } from './request.js';
import { finishLater } from './steps.js';

export type { Candidate, Candidates } from '../declarations/options.js';

/** The plugin that adds `--completion <shell>`, which prints a script, and answers that script on Tab. */
export function completion(): Plugin {
  const hooks: PluginHooks = {
    pluginName: 'completion',
    apiVersion: PLUGIN_API_VERSION,
    param: {
      name: 'completion',
      options: { description: 'Print the completion script for a shell', placeholder: 'shell', choices: shellNames },
    },
    answer: scriptFor,
    intercept,
  };
  return hooks;
}

/**
 * The candidates for the last of `words`, each a whole word; end with `''` to start a new one. The instance stays
 * untouched. A completer that fails offers nothing, and `settings.warn` hears why.
 */
export async function complete(instance: object, words: readonly string[], settings?: Settings): Promise<Candidate[]> {
  const state = createParseState(instance, words, settings);
  const answer = await finishLater(answerTo(state, state.argv));
  return withPaths(answer, state.argv.at(-1) ?? '').map(({ value, description }) =>
    description ? { value, description } : { value },
  );
}
