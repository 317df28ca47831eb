// `npm pack` will not do: it runs the package's build, and needs npm to be the package manager.
import { gzipSync } from 'node:zlib';

const BLOCK = 512;
const LONGEST_NAME = 100;

const octal = (number: number, digits: number): string => `${number.toString(8).padStart(digits, '0')}\0`;

/** The ustar header of a plain file, with no owner and a fixed time, so that equal files give equal bytes. */
function headerOf(path: string, size: number): Buffer {
  if (Buffer.byteLength(path) > LONGEST_NAME) throw new RangeError(`${path} is too long for a tar header`);
  const header = Buffer.alloc(BLOCK);
  const [mode, owner, time] = [octal(0o644, 7), octal(0, 7), octal(Date.UTC(2000, 0) / 1000, 11)];
  header.write(path);
  // The checksum counts its own eight bytes as spaces. The 0 after it means a plain file.
  header.write(`${mode}${owner}${owner}${octal(size, 11)}${time}${' '.repeat(8)}0`, LONGEST_NAME);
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

/** A gzipped tar archive of files by path. */
export function tarball(files: ReadonlyMap<string, Buffer>): Buffer {
  const blocks = [...files].flatMap(([path, content]) => [
    headerOf(path, content.length),
    content,
    Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK),
  ]);
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]));
}
