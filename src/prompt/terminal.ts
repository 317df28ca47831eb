// Whether anyone is there to ask, and the way to them.
import type { Walk } from '../engine/walk.js';
import { UsageError } from '../errors.js';
import { lookOf } from '../program/look.js';
import { host } from '../program/process.js';
import { environmentOf, streamOf } from '../program/settings.js';
import { spell } from '../table/spelling.js';
import type { Terminal } from './drawing.js';

/** The name of the flag that forbids questions. */
export const NO_INPUT = 'no-input';

/** Why nothing may be asked, if so. */
export function obstacleOf({ settings, pluginFlags, level }: Walk): string | undefined {
  if (pluginFlags?.has(NO_INPUT)) return `'${spell(NO_INPUT, { kind: 'flag' }, level.scope.syntax)}' was given`;
  if (settings?.answers) return undefined;
  if (environmentOf(settings).CI) return 'the variable CI is set';
  const output = streamOf('stderr', settings);
  // What a test captures may say `isTTY` to get colour, but nobody sees it.
  if (!output.isTTY || !('on' in output)) return 'standard error is not a terminal';
  return host?.stdin?.isTTY && host.stdin.readable ? undefined : 'standard input is not a terminal';
}

/** What a question ends in when it gets no answer. It has no text to print. */
function cancellation({ level }: Walk): UsageError {
  const message = 'the question was cancelled';
  const error = new UsageError([{ code: 'missing-required', message }], [...level.scope.path], '');
  return Object.assign(error, { exitCode: 130 });
}

/** Loads the code that draws. `signal` cancels a question as Ctrl-C does. */
export async function openTerminal(walk: Walk, signal: AbortSignal | undefined): Promise<Terminal> {
  const { Terminal } = await import('./drawing.js');
  const { settings } = walk;
  return new Terminal({
    output: streamOf('stderr', settings) as NodeJS.WriteStream,
    hasColour: lookOf('stderr', settings).color,
    signal,
    cancellation: () => cancellation(walk),
  });
}
