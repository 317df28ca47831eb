import type { Plugin } from '../declarations/options.js';
import type { Settings } from '../declarations/settings.js';
import { pluginFlag } from '../engine/plugin-flag.js';
import { resolve } from '../engine/sources/resolve.js';
import type { PluginHooks, Walk } from '../engine/walk.js';
import { match } from '../engine/words/match.js';
import { resume } from '../engine/words/subcommands.js';
import { EarlyExit, UsageError } from '../errors.js';
import { newWalk } from '../program/parse.js';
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
  let walk: Walk;
  try {
    walk = newWalk(instance, argv, settings);
  } catch (error) {
    // A line with an unclosed quote has no words.
    if (error instanceof UsageError) return { steps: [], problems: [...error.problems] };
    throw error;
  }
  const recorder = new Recorder(walk);
  for (const plugin of walk.plugins ?? []) plugin.start?.(walk);
  for (match(walk); walk.loading; match(walk)) resume(walk, await walk.loading.promise);
  if (!walk.exit) resolve(walk, environmentOf);
  const { steps, problems } = conclude(walk, recorder);
  return { steps: steps.map(({ step }) => step), problems };
}

/** Whether a word could be the flag in any syntax: whole, abbreviated or loosely spelled. */
function mayBeFlag(word: string): boolean {
  const letters = /^\W/.test(word) ? word.toLowerCase().replace(/[^a-z]/g, '') : '';
  return word.includes(FLAG) || (letters !== '' && FLAG.replace('-', '').startsWith(letters));
}

/** The plugin that adds `--trace-args`, which prints how the line is read in place of running it. */
export function tracing(): Plugin {
  const hooks: PluginHooks = {
    pluginName: 'tracing',
    ...pluginFlag({ name: FLAG, options: { description: 'Show how the arguments are read, and stop' } }),
    start(walk) {
      // The flag may come last, and a file or pipe cannot be read twice: so a line that could hold it is watched.
      if (walk.tracer || !(walk.argv.some(mayBeFlag) || walk.plugins?.some(({ expand }) => expand))) return;
      const recorder = new Recorder(walk);
      recorder.end = () => {
        if (walk.pluginFlags?.has(FLAG)) throw new EarlyExit('help', traceText(walk, conclude(walk, recorder)));
      };
    },
  };
  return hooks;
}
