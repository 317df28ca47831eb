import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Writes a whole file. If that fails, it throws and leaves the earlier file as it was. */
export function writeAtomically(path: string, text: string, mode?: number): void {
  // The process id would not be unique, since threads share it.
  const temporary = `${path}.${Math.random().toString(36).slice(2, 9)}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, text, { mode });
    renameSync(temporary, path);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary, { force: true });
    throw error;
  }
}
