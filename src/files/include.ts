// Reads one argument file into the walk, within the limits that hold for all of them together.
import type { InsertedArg, ArgOrigin, ParseState } from '../engine/parse-state.js';
import { expandHome } from '../program/home.js';
import { BadFile } from './bad-file.js';
import { decode } from './decode.js';
import type { Take } from './formats.js';
import { nodePath } from './host.js';
import { mostItems } from './plugin-options.js';
import { readBytes, realPathOf, type Allowance } from './read.js';

/** A file that is being read, and the one that named it. */
interface Inclusion {
  realPath: string | undefined;
  /** What the paths in it are relative to. */
  folder: string;
  depth: number;
  parent: Inclusion | undefined;
}

/** The origin of a word that this plugin has inserted or rewritten. */
export interface FileOrigin extends ArgOrigin {
  inclusion?: Inclusion;
  /** A `'line'` may be an option with its value; a `'final'` word is not looked at again. */
  form?: 'line' | 'final';
}

/** What one parse has read so far. */
export interface Tally extends Allowance {
  files: number;
  words: number;
}

const DEEPEST = 16;
// Bytes alone do not bound time: an empty file has none.
const MOST_FILES = 100_000;

/** The path to open for one that was written at `origin`. */
export function locate(state: ParseState, written: string, { inclusion }: FileOrigin): string {
  const path = expandHome(written, state.settings?.env);
  return !inclusion || nodePath.isAbsolute(path) ? path : nodePath.join(inclusion.folder, path);
}

function enter(path: string, parent: Inclusion | undefined): Inclusion {
  const realPath = realPathOf(path);
  for (let above = parent; realPath && above; above = above.parent) {
    if (above.realPath === realPath) throw new BadFile('it includes itself, which forms a cycle');
  }
  const depth = (parent?.depth ?? 0) + 1;
  if (depth > DEEPEST) throw new BadFile(`files nest more than ${DEEPEST} deep`);
  // A pipe is in no folder. A path without links stays as it was typed, for messages.
  const folder = realPath ? nodePath.dirname(realPath === nodePath.resolve(path) ? path : realPath) : '.';
  return { realPath, folder, depth, parent };
}

/** Puts a file's words before the walk's next one: all of them, or none if it throws a `BadFile`. */
export function include(
  state: ParseState,
  path: string,
  { index, inclusion: parent }: FileOrigin,
  split: (text: string, take: Take) => void,
  tally: Tally,
): void {
  if (++tally.files > MOST_FILES)
    throw new BadFile(`files are included more than ${MOST_FILES} times`, { isOverLimit: true });
  const inclusion = enter(path, parent);
  // Completion must not wait on a pipe, or drain it.
  if (state.partial && !inclusion.realPath) return;
  const mostWords = mostItems(tally.maxBytes);
  const insertions: InsertedArg[] = [];
  split(decode(readBytes(path, tally)), (word, line, isWholeLine) => {
    if (++tally.words > mostWords)
      throw new BadFile(`argument files may hold at most ${mostWords} words in all`, { isOverLimit: true });
    const origin: FileOrigin = { index, file: { path, line }, inclusion, form: isWholeLine ? 'line' : undefined };
    insertions.push({ arg: word, origin });
  });
  state.insert(insertions);
}
