// The one place that reads a file, never more of it than a limit allows.
import { BadFile } from './bad-file.js';
import { fs } from './host.js';

/** How much may be read in all, and how much has been. */
export interface Allowance {
  maxBytes: number;
  bytes: number;
}

/** The path that means standard input, on every system. */
export const STDIN = '/dev/stdin';

const CHUNK = 64 * 1024;
const MISSING = 'it does not exist';
const FOLDER = 'it is a folder';
const CAUSES: Record<string, string> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  // A NUL in the path.
  ERR_INVALID_ARG_VALUE: MISSING,
  EISDIR: FOLDER,
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its symbolic links form a cycle',
  ENAMETOOLONG: 'its name is too long',
};

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function overLimit({ maxBytes, bytes }: Allowance): BadFile {
  const limit = maxBytes && maxBytes % 2 ** 20 === 0 ? `${maxBytes / 2 ** 20} MiB` : `${maxBytes} bytes`;
  return new BadFile(`${bytes ? 'together the files are' : 'it is'} larger than the limit of ${limit}`, {
    isOverLimit: true,
  });
}

function readSome(descriptor: number, buffer: Buffer, offset: number): number {
  for (;;) {
    try {
      return fs.readSync(descriptor, buffer, offset, buffer.length - offset, null);
    } catch (error) {
      // Windows ends a pipe with an error; a pipe that does not block may merely be empty for now.
      if (codeOf(error) === 'EOF') return 0;
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

function readAll(descriptor: number, allowance: Allowance): Buffer {
  const stats = fs.fstatSync(descriptor);
  if (stats.isDirectory()) throw new BadFile(FOLDER);
  const room = Math.floor(allowance.maxBytes - allowance.bytes);
  if (stats.size > room) throw overLimit(allowance);
  // A pipe has no size and a file may grow, so only one byte past the limit proves it broken.
  let buffer = Buffer.allocUnsafe(stats.size + 1);
  let length = 0;
  for (let count; (count = readSome(descriptor, buffer, length));) {
    length += count;
    if (length > room) throw overLimit(allowance);
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(length * 2 + CHUNK, room + 1));
  }
  allowance.bytes += length;
  return buffer.subarray(0, length);
}

/** The bytes of a file or pipe, which are charged to `allowance`. Throws a `BadFile`. */
export function readBytes(path: string, allowance: Allowance): Buffer {
  let opened: number | undefined;
  try {
    // Standard input cannot be opened by name on Windows, nor where it is a socket, as under Node's `spawn`.
    return readAll(path === STDIN ? 0 : (opened = fs.openSync(path, 'r')), allowance);
  } catch (error) {
    const code = codeOf(error);
    if (!code) throw error;
    throw new BadFile(CAUSES[code] ?? `the system reports ${code}`, { isMissing: CAUSES[code] === MISSING });
  } finally {
    if (opened !== undefined) fs.closeSync(opened);
  }
}

/** The absolute path of a regular file, with its links followed; `undefined` for a pipe or anything else. */
export function realPathOf(path: string): string | undefined {
  try {
    return path !== STDIN && fs.statSync(path).isFile() ? fs.realpathSync.native(path) : undefined;
  } catch {
    // Reading it will tell why.
    return undefined;
  }
}
