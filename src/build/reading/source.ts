import type { Comment, OxcError, Program } from 'oxc-parser';
import { oxc } from '../peers.js';
import { isTypeScript } from './file-kinds.js';

/** A parsed file. Offsets count UTF-16 units of `text`. */
export interface Source {
  path: string;
  text: string;
  program: Program;
  comments: Comment[];
  errors: OxcError[];
}

const MOST_KEPT = 200;
const parsed = new Map<string, Source>();

/** Parses a file, unless this very text was parsed lately. */
export function parseSource(path: string, text: string): Source {
  let source = parsed.get(path);
  if (source?.text !== text) {
    const lang = /\.d\.[cm]?ts$/i.test(path) ? 'dts' : /\.tsx$/i.test(path) ? 'tsx' : isTypeScript(path) ? 'ts' : 'jsx';
    // A byte-order mark before `#!` is a syntax error to the parser alone.
    const readable = text.replace(/^\uFEFF#!/, ' //');
    const { program, comments, errors } = oxc().parseSync(path, readable, { lang, preserveParens: false });
    if (parsed.size >= MOST_KEPT) parsed.clear();
    parsed.set(path, (source = { path, text, program, comments, errors }));
  }
  return source;
}

/** Whether a syntax error has kept the parser from giving any statement. */
export const isUnparsed = ({ errors, program }: Source): boolean => errors.length > 0 && !program.body.length;
