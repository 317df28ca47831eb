/** A fault in what the program was given. `run` prints its message. Not code 1, by which `diff` means "breaking". */
export class Failure extends Error {
  readonly exitCode = 2;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'something of that name is in the way',
  EACCES: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than files may be',
  EPERM: 'permission denied',
};

/** Why a call on the file system failed. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** The `validate` of a path: an empty one would stand for the current folder. */
export const isNotEmpty = (path: string): boolean | string => path !== '' || 'it is empty';
