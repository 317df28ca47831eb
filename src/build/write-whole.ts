import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Writes all of a file, or throws and leaves the earlier one. */
export function writeWhole(path: string, text: string, mode?: number): void {
  // Not the process's id, which its threads share.
  const draft = `${path}.${Math.random().toString(36).slice(2, 9)}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text, { mode });
    renameSync(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft, { force: true });
    throw error;
  }
}
