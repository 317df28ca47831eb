import type { Plugin } from '../declarations/options.js';
import type { Settings } from '../declarations/settings.js';
import type { ParseState, PluginHooks } from '../engine/parse-state.js';
import { pluginFlag } from '../engine/plugin-flag.js';
import { runCoroutine } from '../engine/coroutine.js';
import { EarlyExit, UsageError } from '../errors.js';
import { createParseState, readInput } from '../program/parse.js';
import type { Argv } from '../program/process.js';
import { PLUGIN_API_VERSION } from '../table/scope.js';
import { finishTrace } from './finish.js';
import { Recorder } from './recorder.js';
import type { Trace } from './step.js';
import { traceText } from './text.js';

export type { Step, Trace } from './step.js';

const FLAG = 'trace-args';

/** Reports how a command line is parsed, valid or not. It does not prompt, print, call hooks or change the instance. */
export async function trace(instance: object, argv?: Argv, settings?: Settings): Promise<Trace> {
  let state: ParseState;
  try {
    state = createParseState(instance, argv, settings);
  } catch (error) {
    // A command line with an unclosed quote cannot be split into arguments.
    if (error instanceof UsageError) return { steps: [], problems: [...error.problems] };
    throw error;
  }
  const recorder = new Recorder(state);
  state.asyncMode = 'await';
  await runCoroutine(readInput(state));
  const { steps, problems } = await runCoroutine(finishTrace(state, recorder));
  return { steps: steps.map(({ step }) => step), problems };
}

/** Whether an argument could be the flag in any syntax: in full, abbreviated or loosely spelled. */
function mayBeFlag(arg: string): boolean {
  const letters = /^\W/.test(arg) ? arg.toLowerCase().replace(/[^a-z]/g, '') : '';
  return arg.includes(FLAG) || (letters !== '' && FLAG.replace('-', '').startsWith(letters));
}

/** The plugin that adds `--trace-args`, which prints how the command line is parsed instead of running it. */
export function tracing(): Plugin {
  const hooks: PluginHooks = {
    pluginName: 'tracing',
    apiVersion: PLUGIN_API_VERSION,
    ...pluginFlag({ name: FLAG, options: { description: 'Show how the arguments are read, and stop' } }),
    start(state) {
      // The flag may come last, and a file or pipe cannot be read twice, so record any command line that could contain
      // it.
      if (state.tracer || !(state.argv.some(mayBeFlag) || state.plugins?.some(({ expand }) => expand))) return;
      const recorder = new Recorder(state);
      recorder.end = function* () {
        if (state.pluginFlags?.has(FLAG))
          throw new EarlyExit('help', traceText(state, yield* finishTrace(state, recorder)));
      };
    },
  };
  return hooks;
}
