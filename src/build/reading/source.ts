// Reads, decodes and parses source files.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import type { Comment, OxcError, Program } from 'oxc-parser';
import { decode } from '../../files/decode.js';
import { BuildError, diagnosticAt } from '../build-error.js';
import { oxc } from '../peers.js';
import { isFile, unreadableFileError } from '../resolution/file-system.js';
import { checkBracketDepth } from './bracket-depth.js';
import { isDeclarationFile, isTypeScript } from './file-kinds.js';

/** A parsed file. Offsets count UTF-16 units of `text`. */
export interface Source {
  path: string;
  text: string;
  program: Program;
  comments: Comment[];
  errors: OxcError[];
}

/** What Node puts in place of a byte that is not valid UTF-8. */
const REPLACEMENT_CHARACTER = '\uFFFD';
const MAX_CACHED_SOURCES = 200;
const cache = new Map<string, Source>();

function languageOf(path: string): 'dts' | 'tsx' | 'ts' | 'jsx' {
  if (isDeclarationFile(path)) return 'dts';
  if (/\.tsx$/i.test(path)) return 'tsx';
  return isTypeScript(path) ? 'ts' : 'jsx';
}

/** Parses a file, unless the same text was parsed recently. */
export function parseSource(path: string, text: string): Source {
  const cached = cache.get(path);
  if (cached?.text === text) return cached;
  checkBracketDepth(path, text);
  // Only this parser rejects a byte-order mark before `#!`. The replacement has the same length.
  const code = text.replace(/^\uFEFF#!/, ' //');
  const { program, comments, errors } = oxc().parseSync(path, code, { lang: languageOf(path), preserveParens: false });
  const source = { path, text, program, comments, errors };
  if (cache.size >= MAX_CACHED_SOURCES) cache.clear();
  cache.set(path, source);
  return source;
}

/** Whether a syntax error kept the parser from returning any statement. */
export const isUnparsed = ({ errors, program }: Source): boolean => errors.length > 0 && !program.body.length;

function invalidUtf8Error(source: Source, offset: number): BuildError {
  const message = 'this is not valid UTF-8, so the file may be in Windows-1252; save it as UTF-8 or UTF-16';
  return new BuildError([diagnosticAt(source, offset, message)]);
}

/** Throws if a comment that is about to become help text lost a character when its file was decoded. */
export function assertCommentDecoded(source: Source, { start, value }: Comment): void {
  if (!value.includes(REPLACEMENT_CHARACTER) || !isFile(source.path)) return;
  const bytes = readFileSync(source.path);
  if (!isUtf8(bytes) && !bytes.includes(0))
    throw invalidUtf8Error(source, source.text.indexOf(REPLACEMENT_CHARACTER, start));
}

/** Throws for an invalid byte in code. One in a comment, as in an old copyright line, changes nothing. */
function assertCodeDecoded(source: Source): void {
  const { text, comments } = source;
  let offset = text.indexOf(REPLACEMENT_CHARACTER);
  for (const { start, end } of comments) {
    if (offset >= start && offset < end) offset = text.indexOf(REPLACEMENT_CHARACTER, end);
  }
  if (offset >= 0) throw invalidUtf8Error(source, offset);
}

/** The text of a source file in UTF-8 or UTF-16. Throws a `BuildError` for any other encoding. */
export function decodeSource(path: string, bytes: Buffer): string {
  const asUtf8 = bytes.toString();
  // In UTF-16 every ASCII character has a zero byte, while in UTF-8 a string may hold a stray one.
  if (/\0[^\0]?\0[^\0]?\0/.test(asUtf8) || /^(?:fffe|feff)/.test(bytes.toString('hex', 0, 2))) {
    try {
      return decode(bytes);
    } catch (error) {
      if (!isUtf8(bytes) || parseSource(path, asUtf8).errors.length) throw unreadableFileError(path, error);
    }
  }
  if (!isUtf8(bytes)) assertCodeDecoded(parseSource(path, asUtf8));
  return asUtf8;
}

/** Reads a source file in UTF-8 or UTF-16. */
export const readSourceText = (path: string): string => decodeSource(path, readFileSync(path));

/** The right text for a file that another tool has read as UTF-8, whatever its encoding. */
export function redecodeSource(path: string, text: string): string {
  const looksGarbled = text.includes('\0') || text.includes(REPLACEMENT_CHARACTER);
  if (!looksGarbled || !isFile(path)) return text;
  const bytes = readFileSync(path);
  return bytes.toString() === text ? decodeSource(path, bytes) : text;
}

/** Reads a file that a host is about to load. `isUtf16` tells that the host cannot read it by itself. */
export function loadSource(path: string): { text: string; isUtf16: boolean } {
  const bytes = readFileSync(path);
  const asUtf8 = bytes.toString();
  // Other JavaScript is left to the host, whatever its encoding.
  const isRelevant = isTypeScript(path) || asUtf8.includes('argclass') || asUtf8.includes('\0');
  const text = isRelevant ? decodeSource(path, bytes) : asUtf8;
  return { text, isUtf16: text !== asUtf8 };
}
