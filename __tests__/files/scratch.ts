import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { UsageError } from 'argclass';

/** Runs each test inside a new, empty directory. */
export function useScratchDirectory(): void {
  const start = process.cwd();
  let directory: string;
  beforeEach(() => {
    directory = mkdtempSync(join(tmpdir(), 'argclass-'));
    process.chdir(directory);
  });
  afterEach(() => {
    process.chdir(start);
    rmSync(directory, { recursive: true });
  });
}

/** Writes files, by path. */
export function write(files: Record<string, string | Buffer>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    // Overwriting a file makes ext4 flush it to disk, which is slow.
    rmSync(path, { force: true });
    writeFileSync(path, content);
  }
}

/** The `UsageError` that a parse must throw. */
export function errorOf(parse: () => unknown): UsageError {
  try {
    parse();
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
  throw new Error('the input was accepted');
}
