import { closeSync, existsSync, lstatSync, mkdirSync, openSync, rmdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { joinList, quote } from '../text/quote.js';
import { causeOf, Failure } from './failure.js';

/** Whether anything has this path, even a broken symbolic link. */
function pathExists(path: string): boolean {
  try {
    return !!lstatSync(path);
  } catch {
    return false;
  }
}

/** Writes every file, or none: it overwrites nothing, and removes what it created if a write fails. */
export function writeAll(directory: string, files: ReadonlyMap<string, string | Buffer>): void {
  const existing = [...files.keys()].filter((path) => pathExists(join(directory, path)));
  if (existing.length) {
    throw new Failure(
      `${quote(directory)} already has ${joinList(existing, 'and')}, so nothing was written; choose another directory`,
    );
  }
  const rollbackSteps: (() => void)[] = [];
  const makeDirectory = (path: string): void => {
    if (existsSync(path)) return;
    if (dirname(path) !== path) makeDirectory(dirname(path));
    mkdirSync(path);
    rollbackSteps.unshift(() => rmdirSync(path));
  };
  for (const [name, content] of files) {
    const path = join(directory, name);
    try {
      makeDirectory(dirname(path));
      // Fails, rather than overwrites, if the file has appeared since the check.
      const file = openSync(path, 'wx');
      rollbackSteps.unshift(() => unlinkSync(path));
      try {
        writeFileSync(file, content);
      } finally {
        closeSync(file);
      }
    } catch (error) {
      for (const rollBack of rollbackSteps) rollBack();
      throw new Failure(`cannot write ${quote(path)}: ${causeOf(error)}; nothing was left behind`);
    }
  }
}
