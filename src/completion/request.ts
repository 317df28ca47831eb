// The two ends of a Tab: the script that asks, and the program's reply.
import type { ParseState } from '../engine/parse-state.js';
import { expandHome } from '../program/home.js';
import { escapeControls, messageOf } from '../text/quote.js';
import { answerTo } from './answer.js';
import type { Answer } from './offer.js';
import { withPaths } from './paths.js';
import { bash } from './shells/bash.js';
import { fish } from './shells/fish.js';
import { nushell } from './shells/nushell.js';
import { REPLY_END, REPLY_START, REQUEST, type Reply, type Request, type Shell } from './shells/shell.js';
import { zsh } from './shells/zsh.js';
import { finishLater, finishNow, type Steps } from './steps.js';

const shells: Readonly<Record<string, Shell>> = { bash, zsh, fish, nushell };

/** What `--completion` takes. */
export const shellNames: readonly string[] = Object.keys(shells);

/** The script that `--completion` prints. */
export function scriptFor(shellName: string, programName: string): string {
  // Distinct names must give distinct functions, whatever characters they hold.
  const id = programName.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}_`);
  return (shells[shellName] as Shell).script(programName, `_argclass_${id}`);
}

/** Leaves a word that is all path to the shell, which knows its variables and the user's settings; lists the others. */
function replyOf(answer: Answer, word: string, listsPaths: Request['listsPaths']): Reply {
  const isEmpty = !answer.offers.length && !answer.paths.length;
  const head = answer.isForeign ? '' : isEmpty ? answer.textHead : undefined;
  const requests = head === undefined ? answer.paths : [...answer.paths, { kind: 'file', head } as const];
  const whole = requests.filter(({ head }) => !head);
  const kind = whole.some((path) => path.kind === 'file') ? 'file' : whole[0]?.kind;
  const others = withPaths({ ...answer, paths: requests.filter(({ head }) => head) }, word);
  // To find the folder, a shell may run a substitution in the path.
  const paths = kind && !/[(`]/.test(word) && listsPaths(kind, others.length > 0) ? kind : undefined;
  const offers = (paths ? others : withPaths({ ...answer, paths: requests }, word))
    .map((offer) => ({ ...offer, value: offer.continued ?? offer.value }))
    // No word can hold a NUL.
    .filter(({ value }) => value.startsWith(word) && !value.includes('\0'))
    .map((offer) => ({ ...offer, description: escapeControls(offer.description?.replace(/\s+/g, ' ').trim() ?? '') }));
  return { offers, paths };
}

function* reply(state: ParseState, shell: Shell): Steps<string> {
  try {
    const { words, write, listsPaths } = shell.read(state.argv.slice(2));
    const word = words?.at(-1) ?? '';
    const answer = words
      ? yield* answerTo(state, [...words.slice(0, -1).map((each) => expandHome(each)), word])
      : { offers: [], paths: [], isForeign: true };
    return `\n${REPLY_START}\n${write(replyOf(answer, word, listsPaths))}\n${REPLY_END}\n`;
  } catch (error) {
    state.settings?.warn?.(`completion failed: ${messageOf(error)}`);
    return '';
  }
}

/** Answers a script's request. That is the first two words and no variable, so no child process inherits it. */
export function intercept(state: ParseState, canWait: boolean): string | Promise<string> | undefined {
  const [first, shellName = ''] = state.argv;
  if (first !== REQUEST || !shellNames.includes(shellName)) return undefined;
  const steps = reply(state, shells[shellName] as Shell);
  return canWait ? finishLater(steps) : finishNow(steps);
}
