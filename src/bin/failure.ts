/** An error in the program's input, which `run` prints. It exits with 2, since 1 means a breaking change in `diff`. */
export class Failure extends Error {
  readonly exitCode = 2;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a directory',
  ENOTDIR: 'a part of the path is not a directory',
  EEXIST: 'something of that name is in the way',
  EACCES: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than files may be',
  EPERM: 'permission denied',
};

/** Describes why a file system call failed. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** Validates a path, since an empty one would mean the current directory. */
export const isNotEmpty = (path: string): boolean | string => path !== '' || 'it is empty';
