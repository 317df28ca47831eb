// Builds the text that the program prints for a shell's request.
import type { Settings } from '../declarations/settings.js';
import type { ParseState } from '../engine/parse-state.js';
import type { Coroutine } from '../engine/coroutine.js';
import { expandHome } from '../program/home.js';
import { escapeControls, messageOf } from '../text/quote.js';
import type { Completions, PathRequest, WordCandidate } from './candidate.js';
import { completeLastWord } from './complete-word.js';
import { candidatesWithPaths } from './paths.js';
import { REPLY_END, REPLY_START, type Reply, type Request, type Shell } from './shells/shell.js';

/** The paths that were asked for, and file names for a word about which nothing is known. */
function pathRequestsOf({ candidates, paths, isPassthrough, freeTextPrefix }: Completions): PathRequest[] {
  if (isPassthrough) return [...paths, { kind: 'file', prefix: '' }];
  if (candidates.length || paths.length || freeTextPrefix === undefined) return paths;
  return [{ kind: 'file', prefix: freeTextPrefix }];
}

/** A word that is a path as a whole is left to the shell, which knows its variables and the user's settings. */
function createReply(completions: Completions, word: string, request: Request, settings: Settings | undefined): Reply {
  const pathRequests = pathRequestsOf(completions);
  const listWith = (paths: PathRequest[]): WordCandidate[] =>
    candidatesWithPaths({ ...completions, paths }, word, settings);
  const wholeWordKinds = pathRequests.filter(({ prefix }) => !prefix).map(({ kind }) => kind);
  const kind = wholeWordKinds.includes('file') ? 'file' : wholeWordKinds[0];
  const others = listWith(pathRequests.filter(({ prefix }) => prefix));
  // To find the directory, a shell might run a command substitution in the path.
  const shellListsPaths = kind && !/[(`]/.test(word) && request.canListPaths(kind, others.length > 0);
  const candidates = (shellListsPaths ? others : listWith(pathRequests))
    .map((candidate) => ({
      ...candidate,
      value: candidate.insertText ?? candidate.value,
      description: escapeControls(candidate.description?.replace(/\s+/g, ' ').trim() ?? ''),
    }))
    // No argument can contain a NUL.
    .filter(({ value }) => value.startsWith(word) && !value.includes('\0'));
  return { candidates, paths: shellListsPaths ? kind : undefined };
}

/** Answers what a script `sent`, as if `leadingArgs` had been typed first. A failure gives a warning and no reply. */
export function* replyToRequest(
  state: ParseState,
  shell: Shell,
  sent: readonly string[],
  leadingArgs: readonly string[],
): Coroutine<string> {
  const { settings } = state;
  try {
    const request = shell.parseRequest(sent);
    const word = request.words?.at(-1) ?? '';
    const earlierWords = request.words?.slice(0, -1).map((each) => expandHome(each, settings?.env));
    const completions = earlierWords
      ? yield* completeLastWord(state, [...leadingArgs, ...earlierWords, word])
      : { candidates: [], paths: [], isPassthrough: true };
    const body = request.formatReply(createReply(completions, word, request, settings));
    return `\n${REPLY_START}\n${body}\n${REPLY_END}\n`;
  } catch (error) {
    settings?.warn?.(`completion failed: ${messageOf(error)}`);
    return '';
  }
}
