// What the shells have in common. Users keep their scripts across releases, so a request may gain a part, but an
// earlier script must always get a reply in the form that it expects.
import { escapeControls } from '../../text/quote.js';
import type { PathRequest, WordCandidate } from '../candidate.js';

/** The first argument of a request. It looks like an option, so that a program without the plugin rejects it. */
export const REQUEST = '--argclass-tab-request';

/** The line before a reply. A script ignores whatever else the program prints. */
export const REPLY_START = '<argclass-reply>';
/** The line after a reply. */
export const REPLY_END = '</argclass-reply>';

/** Whether text is free of control characters. */
export const isPrintable = (text: string): boolean => escapeControls(text) === text;

/** What a shell is told. */
export interface Reply {
  /** Each starts with the word being typed, and has a description of one line, which may be empty. */
  candidates: readonly (WordCandidate & { description: string })[];
  /** The kind of paths that the shell should add itself. */
  paths: PathRequest['kind'] | undefined;
}

/** A parsed request. */
export interface Request {
  /** The program's words up to the cursor, unquoted. There are none if the cursor is not in one, as after `>`. */
  words: readonly string[] | undefined;
  formatReply(reply: Reply): string;
  /** Whether the shell can list such paths itself. */
  canListPaths(kind: PathRequest['kind'], hasOtherCandidates: boolean): boolean;
}

/** Completion for one shell. */
export interface Shell {
  /** The completion script for a program. `id` is safe to use as the name of a function. */
  script(programName: string, id: string): string;
  /** Parses the arguments that the script sent after the shell's name. */
  parseRequest(sent: readonly string[]): Request;
}
