import type { Candidate, Plugin } from '../declarations/options.js';
import type { Settings } from '../declarations/settings.js';
import type { PluginHooks } from '../engine/parse-state.js';
import { runCoroutine } from '../engine/coroutine.js';
import { createParseState } from '../program/parse.js';
import { PLUGIN_API_VERSION } from '../table/scope.js';
import { completeLastWord } from './complete-word.js';
import { candidatesWithPaths } from './paths.js';
import { interceptRequest, isTabProcess } from './request.js';
import { createScript, shellNames } from './shells/all-shells.js';

export type { Candidate, Candidates } from '../declarations/options.js';

/** The plugin that adds `--completion <shell>`, which prints a script, and that answers the script on Tab. */
export function completion(): Plugin {
  const hooks: PluginHooks = {
    pluginName: 'completion',
    apiVersion: PLUGIN_API_VERSION,
    param: {
      name: 'completion',
      options: { description: 'Print the completion script for a shell', placeholder: 'shell', choices: shellNames },
    },
    answer: createScript,
    intercept: interceptRequest,
    interceptsAnyArgv: isTabProcess,
  };
  return hooks;
}

/**
 * Returns the candidates for the last of `words`, each as a whole word. End with `''` to start a new word. The instance
 * is not changed. A completer that fails gives no candidates, and `settings.warn` is told why.
 */
export async function complete(instance: object, words: readonly string[], settings?: Settings): Promise<Candidate[]> {
  const state = createParseState(instance, words, settings);
  const completions = await runCoroutine(completeLastWord(state, state.argv));
  return candidatesWithPaths(completions, state.argv.at(-1) ?? '', settings).map(({ value, description }) =>
    description ? { value, description } : { value },
  );
}
