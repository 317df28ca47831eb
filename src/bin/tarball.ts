// A minimal tar writer. `npm pack` cannot be used instead: it runs the package's build, and needs npm to be the package manager.
import { gzipSync } from 'node:zlib';

const BLOCK_SIZE = 512;
const MAX_NAME_BYTES = 100;

const octal = (number: number, digits: number): string => `${number.toString(8).padStart(digits, '0')}\0`;

/** The ustar header of a plain file, with no owner and a fixed time, so that equal files give equal bytes. */
function createHeader(path: string, size: number): Buffer {
  if (Buffer.byteLength(path) > MAX_NAME_BYTES) throw new RangeError(`${path} is too long for a tar header`);
  const header = Buffer.alloc(BLOCK_SIZE);
  const [mode, owner, time] = [octal(0o644, 7), octal(0, 7), octal(Date.UTC(2000, 0) / 1000, 11)];
  header.write(path);
  // The checksum counts its own eight bytes as spaces. The 0 after it means a plain file.
  header.write(`${mode}${owner}${owner}${octal(size, 11)}${time}${' '.repeat(8)}0`, MAX_NAME_BYTES);
  header.write('ustar\x0000', 257);
  header.write(
    octal(
      header.reduce((sum, byte) => sum + byte, 0),
      6,
    ),
    148,
  );
  return header;
}

/** Creates a gzipped tar archive from file contents by path. */
export function createTarball(files: ReadonlyMap<string, Buffer>): Buffer {
  const blocks = [...files].flatMap(([path, content]) => [
    createHeader(path, content.length),
    content,
    Buffer.alloc((BLOCK_SIZE - (content.length % BLOCK_SIZE)) % BLOCK_SIZE),
  ]);
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK_SIZE)]));
}
