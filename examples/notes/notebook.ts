import { readFileSync } from 'node:fs';
import { Failure, isMissing, writeWhole } from '../common.js';

export interface Note {
  title: string;
  text: string;
  tags: string[];
  /** The time of writing, in ISO 8601 format. */
  written: string;
}

function isNote(value: unknown): value is Note {
  const { title, text, tags, written } = Object(value) as Record<string, unknown>;
  return Array.isArray(tags) && [title, text, written, ...tags].every((part) => typeof part === 'string');
}

/** The notes in one JSON file. */
export class Notebook {
  notes: Note[] = [];

  constructor(readonly path: string) {
    let stored: unknown = [];
    try {
      stored = JSON.parse(readFileSync(path, 'utf8'));
    } catch (error) {
      if (!isMissing(error)) throw new Failure(`cannot read ${path}: ${(error as Error).message}`);
    }
    if (!Array.isArray(stored) || !stored.every(isNote)) throw new Failure(`${path} does not hold a list of notes`);
    this.notes = stored;
  }

  find(title: string): Note | undefined {
    return this.notes.find((note) => note.title === title);
  }

  get(title: string): Note {
    const note = this.find(title);
    if (!note) throw new Failure(`no note is titled '${title}'`);
    return note;
  }

  save(): void {
    writeWhole(this.path, `${JSON.stringify(this.notes, undefined, 2)}\n`);
  }
}
