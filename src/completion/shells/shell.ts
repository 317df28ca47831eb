// What the shells have in common. Users keep scripts across releases, so a request may gain a part, but
// what an earlier script sends always gets a reply of the same form.
import { escapeControls } from '../../text/quote.js';
import type { Offer, PathRequest } from '../offer.js';

/** The first word of a request. It looks like an option, so that a program without the plugin refuses it. */
export const REQUEST = '--argclass-tab-request';

/** The lines around a reply. A script ignores whatever else the program prints. */
export const REPLY_START = '<argclass-reply>';
export const REPLY_END = '</argclass-reply>';

/** Whether a terminal shows a text as it is. */
export const isPrintable = (text: string): boolean => escapeControls(text) === text;

/** What a shell is told. */
export interface Reply {
  /** Each starts with the word being typed, and has a description of one line, perhaps empty. */
  offers: readonly (Offer & { description: string })[];
  /** The paths that the shell should add itself. */
  paths: PathRequest['kind'] | undefined;
}

/** A request, taken apart. */
export interface Request {
  /** The program's words up to the cursor, unquoted; none if the cursor is not in one of them, as after `>`. */
  words: readonly string[] | undefined;
  write(reply: Reply): string;
  /** Whether the shell can list such paths itself. */
  listsPaths(kind: PathRequest['kind'], besideOffers: boolean): boolean;
}

/** One shell's side of completion. */
export interface Shell {
  /** The script for a program; `id` is safe as the name of a function. */
  script(programName: string, id: string): string;
  /** Reads what the script sent after the shell's name. */
  read(sent: readonly string[]): Request;
}
