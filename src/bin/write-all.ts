import { closeSync, existsSync, lstatSync, mkdirSync, openSync, rmdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { joinList, quote } from '../text/quote.js';
import { causeOf, Failure } from './failure.js';

/** Whether anything has this path, even a link that leads nowhere. */
function isTaken(path: string): boolean {
  try {
    return !!lstatSync(path);
  } catch {
    return false;
  }
}

/** Writes every file, or none: it overwrites nothing, and takes back what it made if a write fails. */
export function writeAll(folder: string, files: ReadonlyMap<string, string | Buffer>): void {
  const taken = [...files.keys()].filter((path) => isTaken(join(folder, path)));
  if (taken.length) {
    throw new Failure(
      `${quote(folder)} already has ${joinList(taken, 'and')}, so nothing was written; choose another folder`,
    );
  }
  const undos: (() => void)[] = [];
  const makeFolder = (path: string): void => {
    if (existsSync(path)) return;
    if (dirname(path) !== path) makeFolder(dirname(path));
    mkdirSync(path);
    undos.unshift(() => rmdirSync(path));
  };
  for (const [name, content] of files) {
    const path = join(folder, name);
    try {
      makeFolder(dirname(path));
      // Fails, rather than overwrites, if the file has appeared since the check.
      const file = openSync(path, 'wx');
      undos.unshift(() => unlinkSync(path));
      try {
        writeFileSync(file, content);
      } finally {
        closeSync(file);
      }
    } catch (error) {
      for (const undo of undos) undo();
      throw new Failure(`cannot write ${quote(path)}: ${causeOf(error)}; nothing was left behind`);
    }
  }
}
