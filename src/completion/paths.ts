// Lists files and directories, where the shell cannot.
import type { Dirent } from 'node:fs';
import type { Settings } from '../declarations/settings.js';
import { expandHome, workingDirectory } from '../program/home.js';
import { uniqueCandidates, type Completions, type PathRequest, type WordCandidate } from './candidate.js';

// Importing node:fs would add about 3 ms to every start.
const { readdirSync, statSync } = process.getBuiltinModule('node:fs');
const { isAbsolute, sep } = process.getBuiltinModule('node:path');

function readDirectory(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch {
    // A half-typed path often does not exist.
    return [];
  }
}

function isDirectory(parent: string, entry: Dirent): boolean {
  try {
    return (entry.isSymbolicLink() ? statSync(parent + entry.name) : entry).isDirectory();
  } catch {
    // The link is broken.
    return false;
  }
}

/** The paths that start with `word`. As in a shell, a name with a leading dot is listed only once the dot is typed. */
function listPaths({ kind, prefix }: PathRequest, word: string, settings: Settings | undefined): WordCandidate[] {
  const nameOffset = Math.max(prefix.length, word.lastIndexOf('/') + 1, word.lastIndexOf(sep) + 1);
  const typedName = word.slice(nameOffset);
  const typedDirectory = expandHome(word.slice(prefix.length, nameOffset), settings?.env);
  // `resolve` would remove `link/..`, which the system follows.
  const directory = isAbsolute(typedDirectory) ? typedDirectory : workingDirectory(settings) + sep + typedDirectory;
  return readDirectory(directory)
    .filter(({ name }) => name.startsWith(typedName) && (typedName || !name.startsWith('.')))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const value = word.slice(0, nameOffset) + entry.name;
      if (isDirectory(directory, entry)) return { value: `${value}/`, noSpace: true, displayOffset: nameOffset };
      return kind === 'file' ? { value, displayOffset: nameOffset } : [];
    });
}

/** The candidates, followed by the paths that were asked for. */
export function candidatesWithPaths(
  { candidates, paths }: Completions,
  word: string,
  settings: Settings | undefined,
): WordCandidate[] {
  return uniqueCandidates([...candidates, ...paths.flatMap((request) => listPaths(request, word, settings))]);
}
