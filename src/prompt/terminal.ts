// Decides whether there is a user to prompt, and loads the code that does it.
import { UsageError } from '../errors.js';
import type { ParseSummary } from '../program/context.js';
import { layoutOf } from '../program/layout.js';
import { currentProcess } from '../program/process.js';
import { environmentOf, streamOf } from '../program/settings.js';
import { spellOption } from '../table/names/spelling.js';
import type { Prompter } from './ui/prompter.js';

/** The name of the flag that turns prompts off. */
export const NO_INPUT = 'no-input';

/** The reason why no question can be asked, if there is one. */
export function whyCannotPrompt({ settings, pluginFlags, level }: ParseSummary): string | undefined {
  if (pluginFlags?.has(NO_INPUT)) return `'${spellOption(NO_INPUT, { kind: 'flag' }, level.scope.syntax)}' was given`;
  if (settings?.answers) return undefined;
  if (environmentOf(settings).CI) return 'the variable CI is set';
  const output = streamOf('stderr', settings);
  // A test's mock stream may set `isTTY` to get colour, but nobody is watching it.
  if (!output.isTTY || !('on' in output)) return 'standard error is not a terminal';
  return currentProcess?.stdin?.isTTY && currentProcess.stdin.readable ? undefined : 'standard input is not a terminal';
}

/** The error for a cancelled question. It has no text to print. */
function createCancelError({ level }: ParseSummary): UsageError {
  const message = 'the question was cancelled';
  const error = new UsageError([{ code: 'missing-required', message }], [...level.scope.path], '');
  return Object.assign(error, { exitCode: 130 });
}

/** Loads the prompter that suits the terminal. `signal` cancels a question as Ctrl-C does. */
export async function openPrompter(parse: ParseSummary, signal: AbortSignal | undefined): Promise<Prompter> {
  const { ClackPrompter, LinePrompter } = await import('./drawing.js');
  const { settings } = parse;
  // Node's line editor reads the real TERM, whatever `settings.env` says.
  const isDumb = [environmentOf(settings), environmentOf(undefined)].some(({ TERM }) => TERM === 'dumb');
  return new (isDumb ? LinePrompter : ClackPrompter)({
    output: streamOf('stderr', settings) as NodeJS.WriteStream,
    hasColor: layoutOf('stderr', settings).color,
    signal,
    createCancelError: () => createCancelError(parse),
  });
}
