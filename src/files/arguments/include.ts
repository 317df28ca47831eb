// Inserts the arguments of one file into the parse, within the limits on all argument files together.
import { insertArgs } from '../../engine/argv/insert-args.js';
import type { ArgOrigin, InsertedArg, ParseState } from '../../engine/parse-state.js';
import { expandHome } from '../../program/home.js';
import { BadFile } from '../bad-file.js';
import { decode } from '../decode.js';
import { resolvePath } from '../load-file.js';
import { nodePath } from '../node-modules.js';
import { maxItemsFor } from '../plugin-options.js';
import { readBytes, realPathOf, type ByteBudget } from '../read.js';
import type { Splitter } from './formats.js';

/** A file that is being read. */
interface IncludedFile {
  /** A pipe has none. */
  realPath: string | undefined;
  /** The directory that an `@path` in the file is relative to. For a pipe it is unset, which means the working directory. */
  directory: string | undefined;
  depth: number;
  /** The file that included this one. */
  parent: IncludedFile | undefined;
}

/** The origin of an argument that this plugin has inserted or replaced. */
export interface FileOrigin extends ArgOrigin {
  includedFile?: IncludedFile;
  /** A `'line'` may still be split into an option and its value. A `'final'` argument is not expanded again. */
  stage?: 'line' | 'final';
}

/** How much one parse has read so far. */
export interface Usage extends ByteBudget {
  files: number;
  args: number;
}

const MAX_DEPTH = 16;
// A limit on bytes does not bound the time, since an empty file has none.
const MAX_FILES = 100_000;

/** The path to open for one that was written at `origin`. */
export function resolveIncludePath(state: ParseState, written: string, { includedFile }: FileOrigin): string {
  if (includedFile?.directory === undefined) return resolvePath(state, written);
  const path = expandHome(written, state.settings?.env);
  return nodePath.isAbsolute(path) ? path : nodePath.join(includedFile.directory, path);
}

/** Inserts a file's arguments before the next one. If it throws a `BadFile`, none is inserted. */
export function includeFile(state: ParseState, path: string, from: FileOrigin, split: Splitter, usage: Usage): void {
  if (++usage.files > MAX_FILES)
    throw new BadFile(`files are included more than ${MAX_FILES} times`, { isOverLimit: true });
  const includedFile = enterFile(path, from.includedFile);
  // Tab completion must not wait for a pipe, or drain it.
  if (state.completion && !includedFile.realPath) return;
  const maxArgs = maxItemsFor(usage.maxBytes);
  const inserted: InsertedArg[] = [];
  split(decode(readBytes(path, usage)), (arg, line, isWholeLine) => {
    if (++usage.args > maxArgs)
      throw new BadFile(`argument files may contain at most ${maxArgs} arguments in all`, { isOverLimit: true });
    const stage = isWholeLine ? 'line' : undefined;
    const origin: FileOrigin = { index: from.index, file: { path, line }, includedFile, stage };
    inserted.push({ arg, origin });
  });
  insertArgs(state, inserted);
}

function enterFile(path: string, parent: IncludedFile | undefined): IncludedFile {
  const realPath = realPathOf(path);
  for (let ancestor = parent; realPath && ancestor; ancestor = ancestor.parent) {
    if (ancestor.realPath === realPath) throw new BadFile('it includes itself, which forms a cycle');
  }
  const depth = (parent?.depth ?? 0) + 1;
  if (depth > MAX_DEPTH) throw new BadFile(`files nest more than ${MAX_DEPTH} deep`);
  // A path with no symbolic links stays as it was typed, which keeps messages short.
  const directory = realPath && nodePath.dirname(realPath === nodePath.resolve(path) ? path : realPath);
  return { realPath, directory, depth, parent };
}
