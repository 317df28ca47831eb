import type { Stats } from 'node:fs';
import { expandHome } from '../program/home.js';
import type { Source } from '../values/source.js';
import { checkKeys, oneOf } from '../declarations/check-keys.js';
import { alsoUncalled, refuse, type ReadyType } from './ready-type.js';

/** The options of `path`. */
export interface PathOptions {
  /** What it must be, if it exists. A pipe or a device counts as a file. */
  kind?: 'file' | 'directory';
  /** `true`: something must be there. `false`: nothing may be. */
  exists?: boolean;
  /** Lets `-` through unchecked, for standard input or output. */
  dash?: boolean;
}

const NOUNS = { file: 'file', directory: 'folder' };
const CAUSES: Record<string, string> = {
  EACCES: 'permission to look there is denied',
  EPERM: 'permission to look there is denied',
  ELOOP: 'its symbolic links form a cycle',
  ENAMETOOLONG: 'its name is too long',
};

/** What is at a path; `undefined` for nothing, and the reason where that cannot be told. */
function lookAt(path: string, followsLinks: boolean): Stats | string | undefined {
  // Importing it would slow every start, and keep the other types out of a browser.
  const fs = process.getBuiltinModule('node:fs');
  try {
    return followsLinks ? fs.statSync(path) : fs.lstatSync(path);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' || code === 'ENOTDIR' ? undefined : (CAUSES[code] ?? `the system reports ${code}`);
  }
}

function locate(text: string, source: Source | undefined): string {
  const path = expandHome(text);
  // A pipe is in no folder.
  if (source?.from !== 'config' || !source.path || /^\/(dev\/(stdin$|fd\/)|proc\/self\/fd\/)/.test(source.path))
    return path;
  const { dirname, isAbsolute, resolve } = process.getBuiltinModule('node:path');
  return isAbsolute(path) ? path : resolve(dirname(source.path), path);
}

function check(path: string, text: string, { kind, exists }: PathOptions): void {
  const noun = kind ? NOUNS[kind] : 'path';
  const place = path === text ? 'there' : `at ${path}`;
  // A link that leads nowhere still takes up its name.
  const found = lookAt(path, exists !== false);
  if (typeof found === 'string') {
    if (exists !== undefined) refuse(`a ${noun} that can be reached`, found);
  } else if (!found) {
    if (exists) refuse(`a ${noun} that exists`, path === text ? undefined : `nothing is ${place}`);
    if (kind === 'file' && (process.platform === 'win32' ? /[\\/]$/ : /\/$/).test(text))
      refuse('a file', 'a path that ends in a slash names a folder');
  } else if (exists === false)
    refuse(`a ${noun} that does not exist yet`, `choose another name, or remove what is ${place}`);
  else if (kind && found.isDirectory() !== (kind === 'directory'))
    refuse(`a ${noun}`, `a ${found.isDirectory() ? 'folder' : 'file'} is ${place}`);
}

function make(options: PathOptions = {}): ReadyType<string> {
  checkKeys('path', options, {
    kind: oneOf(...Object.keys(NOUNS)),
    exists: oneOf(true, false),
    dash: oneOf(true, false),
  });
  const { kind, exists, dash } = options;
  return {
    parse(text: string, source?: Source) {
      if (text === '-') return dash ? text : refuse('a path', "for a file of that name, write './-'");
      if (!text) refuse('a path', kind === 'file' ? undefined : "for the working folder, write '.'");
      if (text.includes('\0')) refuse('a path', 'no path holds a NUL character');
      const path = locate(text, source);
      if (kind || exists !== undefined) check(path, text, options);
      return path;
    },
    format: String,
    placeholder: kind ?? 'path',
    complete: kind ?? 'file',
  };
}

/** A path, with `~` as the home folder. In a config file, a relative one starts at that file. */
export const path = /* @__PURE__ */ alsoUncalled(make, /* @__PURE__ */ make());
