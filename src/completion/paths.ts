import type { Dirent } from 'node:fs';
import { expandHome } from '../program/home.js';
import { distinct, type Answer, type Offer, type PathRequest } from './offer.js';

// Importing it would add about 3 ms to every start.
const { readdirSync, statSync } = process.getBuiltinModule('node:fs');
const sep = process.platform === 'win32' ? '\\' : '/';

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder || '.', { withFileTypes: true });
  } catch {
    // Half-typed paths often name nothing.
    return [];
  }
}

function isFolder(folder: string, entry: Dirent): boolean {
  try {
    return (entry.isSymbolicLink() ? statSync(folder + entry.name) : entry).isDirectory();
  } catch {
    // A link that leads nowhere.
    return false;
  }
}

/** The files and folders that go on from `word`. As in a shell, a name with a leading dot must be asked for. */
function listPaths({ kind, head }: PathRequest, word: string): Offer[] {
  const headLength = Math.max(head.length, word.lastIndexOf('/') + 1, word.lastIndexOf(sep) + 1);
  const start = word.slice(headLength);
  const folder = expandHome(word.slice(head.length, headLength));
  return entriesOf(folder)
    .filter(({ name }) => name.startsWith(start) && (start || !name.startsWith('.')))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const isOpen = isFolder(folder, entry);
      const value = word.slice(0, headLength) + entry.name + (isOpen ? '/' : '');
      return isOpen || kind === 'file' ? { value, isOpen, headLength } : [];
    });
}

/** An answer's offers, followed by its paths. */
export function withPaths({ offers, paths }: Answer, word: string): Offer[] {
  return distinct([...offers, ...paths.flatMap((request) => listPaths(request, word))]);
}
