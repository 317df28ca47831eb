// Whether anyone is there to ask, and the way to them.
import type { ParseState } from '../engine/parse-state.js';
import { UsageError } from '../errors.js';
import { layoutOf } from '../program/layout.js';
import { currentProcess } from '../program/process.js';
import { environmentOf, streamOf } from '../program/settings.js';
import { spellOption } from '../table/spelling.js';
import type { Terminal } from './drawing.js';

/** The name of the flag that forbids questions. */
export const NO_INPUT = 'no-input';

/** Why nothing may be asked, if so. */
export function obstacleOf({ settings, pluginFlags, command }: ParseState): string | undefined {
  if (pluginFlags?.has(NO_INPUT)) return `'${spellOption(NO_INPUT, { kind: 'flag' }, command.scope.syntax)}' was given`;
  if (settings?.answers) return undefined;
  if (environmentOf(settings).CI) return 'the variable CI is set';
  const output = streamOf('stderr', settings);
  // What a test captures may say `isTTY` to get colour, but nobody sees it.
  if (!output.isTTY || !('on' in output)) return 'standard error is not a terminal';
  return currentProcess?.stdin?.isTTY && currentProcess.stdin.readable ? undefined : 'standard input is not a terminal';
}

/** What a question ends in when it gets no answer. It has no text to print. */
function cancellation({ command }: ParseState): UsageError {
  const message = 'the question was cancelled';
  const error = new UsageError([{ code: 'missing-required', message }], [...command.scope.path], '');
  return Object.assign(error, { exitCode: 130 });
}

/** Loads the code that draws. `signal` cancels a question as Ctrl-C does. */
export async function openTerminal(state: ParseState, signal: AbortSignal | undefined): Promise<Terminal> {
  const { Terminal } = await import('./drawing.js');
  const { settings } = state;
  return new Terminal({
    output: streamOf('stderr', settings) as NodeJS.WriteStream,
    hasColour: layoutOf('stderr', settings).color,
    signal,
    cancellation: () => cancellation(state),
  });
}
