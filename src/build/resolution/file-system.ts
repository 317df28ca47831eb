import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative } from 'node:path';
import { BadFile } from '../../files/bad-file.js';
import { decode } from '../../files/decode.js';
import { parseJson } from '../../files/json.js';
import { messageOf } from '../../text/quote.js';
import { BuildError } from '../build-error.js';

/** A JSON string, or else one space of any kind. */
const STRING_OR_SPACE = /("(?:[^"\\\n]|\\.)*")|[^\S\n]/g;

/** Whether there is a file at a path. */
export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** Whether a path is inside a directory, at any depth. */
export function isInside(directory: string, path: string): boolean {
  const steps = relative(directory, path);
  return !/^\.\.(?:[\\/]|$)/.test(steps) && !isAbsolute(steps);
}

/** The directories that contain a path, from the nearest to the root. */
export function ancestorsOf(path: string): string[] {
  const directory = dirname(path);
  return directory === path ? [] : [directory, ...ancestorsOf(directory)];
}

/** Makes the error for a file that cannot be read, decoded or parsed. */
export function unreadableFileError(path: string, cause: unknown): BuildError {
  const { line, tip } = cause instanceof BadFile ? cause : { line: undefined, tip: undefined };
  return new BuildError(`cannot read ${path}${line ? `:${line}` : ''}: ${messageOf(cause)}${tip ? `; ${tip}` : ''}`);
}

function decodeJson(bytes: Buffer): string {
  try {
    return decode(bytes);
  } catch (error) {
    // Bytes that are not UTF-8 do no harm in a comment or an author's name, and TypeScript and Node accept them.
    if (bytes.includes(0)) throw error;
    return bytes.toString();
  }
}

function parseLikeTypeScript(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // TypeScript accepts comments, trailing commas, repeated keys and no-break spaces.
    const normalized = text.replace(STRING_OR_SPACE, (_, string?: string) => string ?? ' ');
    return parseJson(normalized, 0, { allowDuplicateKeys: true }).values;
  }
}

/** Reads a tsconfig.json or package.json. Throws a `BuildError` that names the file and the cause. */
export function readJsonObject(path: string): object {
  try {
    const value = parseLikeTypeScript(decodeJson(readFileSync(path))) ?? {};
    if (typeof value !== 'object' || Array.isArray(value)) throw new Error('it must contain a JSON object');
    return value;
  } catch (error) {
    throw unreadableFileError(path, error);
  }
}
