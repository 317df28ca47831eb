// Reads files and pipes, within a size limit.
import { BadFile } from './bad-file.js';
import { fs } from './node-modules.js';

/** How many bytes may be read in total, and how many have been. */
export interface ByteBudget {
  maxBytes: number;
  bytes: number;
}

/** The path that means standard input, on every system. */
export const STDIN = '/dev/stdin';

const CHUNK_BYTES = 64 * 1024;
const MISSING = 'it does not exist';
const IS_DIRECTORY = 'it is a directory';
const CAUSES: Record<string, string> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  // The path has a NUL character.
  ERR_INVALID_ARG_VALUE: MISSING,
  EISDIR: IS_DIRECTORY,
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its symbolic links form a cycle',
  ENAMETOOLONG: 'its name is too long',
};

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Reads a file or pipe, and counts its bytes against `budget`. Throws a `BadFile`. */
export function readBytes(path: string, budget: ByteBudget): Buffer {
  let descriptor: number | undefined;
  try {
    // Standard input cannot be opened by name on Windows, nor where it is a socket, as under Node's `spawn`.
    if (path === STDIN) return readToEnd(0, budget);
    descriptor = fs.openSync(path, 'r');
    return readToEnd(descriptor, budget);
  } catch (error) {
    const code = codeOf(error);
    throw code ? systemError(code, path) : error;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function systemError(code: string, path: string): BadFile {
  const cause = CAUSES[code] ?? `the system reports ${code}`;
  if (code === 'EACCES' && !fs.existsSync(path)) return new BadFile(`${cause} to search a directory on its path`);
  return new BadFile(cause, { isMissing: cause === MISSING });
}

function readToEnd(descriptor: number, budget: ByteBudget): Buffer {
  const stats = fs.fstatSync(descriptor);
  if (stats.isDirectory()) throw new BadFile(IS_DIRECTORY);
  const remaining = Math.floor(budget.maxBytes - budget.bytes);
  if (stats.size > remaining) throw overLimitError(budget);
  // A pipe has no size and a file may grow, so the limit is also checked while reading.
  let buffer = Buffer.allocUnsafe(stats.size + 1);
  let length = 0;
  for (;;) {
    const count = readChunk(descriptor, buffer, length);
    if (!count) break;
    length += count;
    if (length > remaining) throw overLimitError(budget);
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(length * 2 + CHUNK_BYTES, remaining + 1));
  }
  budget.bytes += length;
  return buffer.subarray(0, length);
}

function readChunk(descriptor: number, buffer: Buffer, offset: number): number {
  for (;;) {
    try {
      return fs.readSync(descriptor, buffer, offset, buffer.length - offset, null);
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === 'EOF') return 0;
      if (codeOf(error) !== 'EAGAIN') throw error;
      // A non-blocking pipe is empty for now, so sleep for 5 ms and try again.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

function overLimitError({ maxBytes, bytes }: ByteBudget): BadFile {
  const limit = maxBytes && maxBytes % 2 ** 20 === 0 ? `${maxBytes / 2 ** 20} MiB` : `${maxBytes} bytes`;
  const subject = bytes ? 'together the files are' : 'it is';
  return new BadFile(`${subject} larger than the limit of ${limit}`, { isOverLimit: true });
}

/** Whether an optional file can be passed over, because there is nothing at its path, or only a directory. */
export function isAbsent(path: string): boolean {
  if (path === STDIN) return false;
  try {
    return fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? true;
  } catch (error) {
    // After any other error the file may exist. Reading it will report the cause.
    return CAUSES[codeOf(error) ?? ''] === MISSING;
  }
}

/** The absolute path of a regular file, with symbolic links resolved. For a pipe or anything else, `undefined`. */
export function realPathOf(path: string): string | undefined {
  try {
    return path !== STDIN && fs.statSync(path).isFile() ? fs.realpathSync.native(path) : undefined;
  } catch {
    // Reading it will report the cause.
    return undefined;
  }
}
