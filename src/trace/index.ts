import type { Plugin } from '../declarations/options.js';
import type { Settings } from '../declarations/settings.js';
import { pluginFlag } from '../engine/plugin-flag.js';
import { readOtherSources } from '../engine/sources/read-sources.js';
import type { PluginHooks, ParseState } from '../engine/parse-state.js';
import { parseArgs } from '../engine/argv/parse-args.js';
import { resumeAfterLoad } from '../engine/argv/subcommands.js';
import { EarlyExit, UsageError } from '../errors.js';
import { createParseState } from '../program/parse.js';
import type { Argv } from '../program/process.js';
import { environmentOf } from '../program/settings.js';
import { conclude } from './outcome.js';
import { Recorder } from './recorder.js';
import type { Trace } from './step.js';
import { traceText } from './text.js';

export type { Step, Trace } from './step.js';

const FLAG = 'trace-args';

/** Tells how a line is read, good or bad. It asks and prints nothing, calls no hook, and leaves the instance as it was. */
export async function trace(instance: object, argv?: Argv, settings?: Settings): Promise<Trace> {
  let state: ParseState;
  try {
    state = createParseState(instance, argv, settings);
  } catch (error) {
    // A line with an unclosed quote has no words.
    if (error instanceof UsageError) return { steps: [], problems: [...error.problems] };
    throw error;
  }
  const recorder = new Recorder(state);
  for (const plugin of state.plugins ?? []) plugin.start?.(state);
  for (parseArgs(state); state.lazy.pending; parseArgs(state)) resumeAfterLoad(state, await state.lazy.pending.promise);
  if (!state.earlyExit) readOtherSources(state, environmentOf);
  const { steps, problems } = conclude(state, recorder);
  return { steps: steps.map(({ step }) => step), problems };
}

/** Whether a word could be the flag in any syntax: whole, abbreviated or loosely spelled. */
function mayBeFlag(arg: string): boolean {
  const letters = /^\W/.test(arg) ? arg.toLowerCase().replace(/[^a-z]/g, '') : '';
  return arg.includes(FLAG) || (letters !== '' && FLAG.replace('-', '').startsWith(letters));
}

/** The plugin that adds `--trace-args`, which prints how the line is read in place of running it. */
export function tracing(): Plugin {
  const hooks: PluginHooks = {
    pluginName: 'tracing',
    ...pluginFlag({ name: FLAG, options: { description: 'Show how the arguments are read, and stop' } }),
    start(state) {
      // The flag may come last, and a file or pipe cannot be read twice: so a line that could hold it is watched.
      if (state.tracer || !(state.argv.some(mayBeFlag) || state.plugins?.some(({ expand }) => expand))) return;
      const recorder = new Recorder(state);
      recorder.end = () => {
        if (state.pluginFlags?.has(FLAG)) throw new EarlyExit('help', traceText(state, conclude(state, recorder)));
      };
    },
  };
  return hooks;
}
