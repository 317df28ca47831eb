import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Failure, writeWhole } from '../common.js';
import type { Selection } from './groups.js';

export interface Snapshot {
  message: string;
  date: string;
  /** Maps each path to the hash of its content. */
  files: [string, string][];
}

const HOME = '.snap';

const hashOf = (content: Buffer): string => createHash('sha256').update(content).digest('hex');

/** A working directory and its snapshots, which are stored in `.snap`. */
export class Repository {
  readonly snapshots: Snapshot[];
  private readonly history: string;

  constructor(private readonly directory: string) {
    if (!existsSync(directory)) throw new Failure(`the directory '${directory}' does not exist`);
    this.history = join(directory, HOME, 'history.json');
    this.snapshots = existsSync(this.history) ? JSON.parse(readFileSync(this.history, 'utf8')) : [];
  }

  /** Lists how the selected files differ from the last snapshot. */
  changes(selection: Selection): { change: 'added' | 'changed' | 'deleted'; path: string }[] {
    const before = new Map(this.snapshots.at(-1)?.files.filter(([path]) => selection.has(path)));
    const now = new Map(this.paths(selection).map((path) => [path, hashOf(readFileSync(join(this.directory, path)))]));
    return [...new Set([...before.keys(), ...now.keys()])]
      .sort()
      .filter((path) => before.get(path) !== now.get(path))
      .map((path) => ({ change: !before.has(path) ? 'added' : now.has(path) ? 'changed' : 'deleted', path }));
  }

  /** Stores the selected files, and returns the snapshot's number. */
  commit(message: string, selection: Selection): number {
    mkdirSync(join(this.directory, HOME), { recursive: true });
    const files = this.paths(selection).map((path): [string, string] => {
      const content = readFileSync(join(this.directory, path));
      const hash = hashOf(content);
      writeWhole(join(this.directory, HOME, hash), content);
      return [path, hash];
    });
    this.snapshots.push({ message, date: new Date().toISOString(), files });
    writeWhole(this.history, JSON.stringify(this.snapshots));
    return this.snapshots.length;
  }

  contentOf(number: number, path: string): Buffer {
    if (number > this.snapshots.length) throw new Failure(`there is no snapshot ${number}`);
    const hash = new Map(this.snapshots[number - 1].files).get(posix.normalize(path));
    if (!hash) throw new Failure(`snapshot ${number} has no file '${path}'`);
    return readFileSync(join(this.directory, HOME, hash));
  }

  private paths(selection: Selection, inside = ''): string[] {
    return readdirSync(join(this.directory, inside), { withFileTypes: true }).flatMap((entry) => {
      const path = posix.join(inside, entry.name);
      if (path === HOME || !selection.has(path)) return [];
      return entry.isDirectory() ? this.paths(selection, path) : entry.isFile() ? [path] : [];
    });
  }
}
