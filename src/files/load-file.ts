// The steps that config files and `.env` files share: resolve the path, read the file, and report or trace the result.
import type { ParseState } from '../engine/parse-state.js';
import { expandHome, workingDirectory } from '../program/home.js';
import { BadFile, toIssue } from './bad-file.js';
import { nodePath } from './node-modules.js';
import type { NamedFile } from './path-option.js';
import { isAbsent, realPathOf } from './read.js';

/** How to read one kind of file. */
export interface FileReader<Layer> {
  /** What messages call the file, such as "config file". */
  role: string;
  /** Throws a `BadFile`. Returns `undefined` for a `package.json` that has nothing for this program. */
  read(path: string, isOptional: boolean): Layer | undefined;
}

/** Expands `~`, and starts a relative path at `settings.cwd`. Without that setting it stays as short as it was written. */
export function resolvePath({ settings }: ParseState, written: string): string {
  const path = expandHome(written, settings?.env);
  if (settings?.cwd === undefined || !path || nodePath.isAbsolute(path)) return path;
  return nodePath.resolve(workingDirectory(settings), path);
}

/** Loads the file that a field names, which must exist. The list is empty if the file is bad. */
export function loadNamedFile<Layer>(state: ParseState, reader: FileReader<Layer>, named: NamedFile): Layer[] {
  return loadFile(state, reader, resolvePath(state, named.path), named) ?? [];
}

/** Whether there is a file at an optional path. If not, the trace records that it was looked for. */
export function findFile(state: ParseState, path: string): boolean {
  if (!isAbsent(path)) return true;
  state.tracer?.noteFile(path, 'not found');
  return false;
}

/** Loads a file, or reports why it is bad and returns an empty list. Returns `undefined` if it is passed over. */
export function loadFile<Layer>(
  state: ParseState,
  reader: FileReader<Layer>,
  path: string,
  named?: NamedFile,
): Layer[] | undefined {
  // Tab completion must not wait for a pipe, or drain it.
  if (state.completion && !realPathOf(path)) return undefined;
  try {
    const layer = reader.read(path, !named);
    state.tracer?.noteFile(path, layer ? 'read' : 'no key');
    return layer && [layer];
  } catch (error) {
    if (!(error instanceof BadFile)) throw error;
    const via = named?.envName ? ` (from the variable ${named.envName})` : '';
    state.report({ ...toIssue(error, reader.role, path, via), index: named?.index, field: named?.field });
    state.tracer?.noteFile(path, 'invalid');
    return [];
  }
}
