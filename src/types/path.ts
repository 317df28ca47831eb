import type * as Fs from 'node:fs';
import type { PlatformPath } from 'node:path';
import { checkKeys, oneOf } from '../declarations/check-keys.js';
import { expandHome, workingDirectory } from '../program/home.js';
import { pathSettingsOf, type Source } from '../values/source.js';
import { throwInvalid, withDefaultType, type ReadyType } from './ready-type.js';

/** The options of `path`. */
export interface PathOptions {
  /** What it must be, if it exists. A pipe or a device counts as a file. */
  kind?: 'file' | 'directory';
  /** `true`: it must exist. `false`: it must not. */
  exists?: boolean;
  /** Accepts `-` without any check, for standard input or output. */
  dash?: boolean;
}

const CAUSES: Record<string, string> = {
  EACCES: 'permission to look there is denied',
  EPERM: 'permission to look there is denied',
  ELOOP: 'its symbolic links form a cycle',
  ENAMETOOLONG: 'its name is too long',
};
const PIPE_PATH = /^\/(dev\/(stdin$|fd\/)|proc\/self\/fd\/)/;

// Importing these would slow every start, and keep the other types from running in a browser.
const loadFs = (): typeof Fs => process.getBuiltinModule('node:fs');
const loadPath = (): PlatformPath => process.getBuiltinModule('node:path');

/** The value of the field: `~` is expanded, and a relative path from a config file starts at that file's directory. */
function resolveValue(text: string, source: Source | undefined): string {
  const settings = pathSettingsOf(source);
  const path = expandHome(text, settings?.env);
  // Config from a pipe has no directory of its own.
  if (source?.from !== 'config' || !source.path || PIPE_PATH.test(source.path)) return path;
  const { dirname, isAbsolute, resolve } = loadPath();
  return isAbsolute(path) ? path : resolve(fromWorkingDirectory(dirname(source.path), source), path);
}

/** Starts a relative path at `settings.cwd`. It is not normalized, since `link/..` and `file/` mean something to the system. */
function fromWorkingDirectory(path: string, source: Source | undefined): string {
  const settings = pathSettingsOf(source);
  const { isAbsolute, sep } = loadPath();
  return settings?.cwd === undefined || isAbsolute(path) ? path : workingDirectory(settings) + sep + path;
}

/** What is at a path, or `undefined` if nothing is. A string is the reason why that cannot be found out. */
function statPath(path: string, followsLinks: boolean): Fs.Stats | string | undefined {
  try {
    return followsLinks ? loadFs().statSync(path) : loadFs().lstatSync(path);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    return CAUSES[code] ?? `the system reports ${code}`;
  }
}

/** Checks `kind` and `exists`. `text` is what the user wrote, and `path` is the value that it resolved to. */
function checkPath(path: string, text: string, source: Source | undefined, { kind, exists }: PathOptions): void {
  const noun = kind ?? 'path';
  const place = path === text ? 'there' : `at ${path}`;
  // A broken symbolic link still occupies its name, so `exists: false` does not follow links.
  const stats = statPath(fromWorkingDirectory(path, source), exists !== false);
  if (typeof stats === 'string') {
    if (exists !== undefined) throwInvalid(`a ${noun} that can be reached`, stats);
    return;
  }
  if (!stats) {
    if (exists) throwInvalid(`a ${noun} that exists`, path === text ? undefined : `nothing is ${place}`);
    if (kind === 'file' && endsInSlash(text)) throwInvalid('a file', 'a path that ends in a slash names a directory');
    return;
  }
  if (exists === false)
    throwInvalid(`a ${noun} that does not exist yet`, `choose another name, or remove what is ${place}`);
  const actualKind = stats.isDirectory() ? 'directory' : 'file';
  if (kind && kind !== actualKind) throwInvalid(`a ${kind}`, `a ${actualKind} is ${place}`);
}

const endsInSlash = (text: string): boolean => text.endsWith('/') || text.endsWith(loadPath().sep);

function createPath(options: PathOptions = {}): ReadyType<string> {
  checkKeys('path', options, {
    kind: oneOf('file', 'directory'),
    exists: oneOf(true, false),
    dash: oneOf(true, false),
  });
  const { kind, exists, dash } = options;
  return {
    parse(text: string, source?: Source) {
      if (text === '-') return dash ? text : throwInvalid('a path', "for a file of that name, write './-'");
      if (!text) throwInvalid('a path', kind === 'file' ? undefined : "for the working directory, write '.'");
      if (text.includes('\0')) throwInvalid('a path', 'it contains a NUL character');
      const path = resolveValue(text, source);
      if (kind || exists !== undefined) checkPath(path, text, source, options);
      return path;
    },
    format: String,
    placeholder: kind ?? 'path',
    complete: kind ?? 'file',
  };
}

/** A path, with `~` as the home directory. In a config file, a relative path starts at that file's directory. */
export const path = /* @__PURE__ */ withDefaultType(createPath, /* @__PURE__ */ createPath());
