// A config file in the program's own format, read by its `parse`.
import type { ConfigLayer } from '../engine/issue.js';
import { throwSchemaError } from '../errors.js';
import { escapeControls, MASK, messageOf, shorten } from '../text/quote.js';
import { ignoreRejection, isPromise } from '../values/any-value.js';
import { BadFile, lineAt, pastingTip } from './bad-file.js';
import { lineFinder, withoutComments } from './key-lines.js';

const LONGEST_REASON = 200;
/** A shorter run of letters is part of too many words to count as a quotation. */
const TELLING_RUN = 4;
/** Words of the parser's own sentence, which many files have too. */
const PLAIN_WORD = /^(an?|the|at|be|in|is|of|on|to|not?|and|or|for|with|must|keys?|values?|line|yaml|toml|json)$/;

/** Where yaml, smol-toml, JSON5 and `JSON.parse` say that the fault is. */
function lineOfError(error: unknown, text: string): number | undefined {
  const told = (name: string): unknown => Reflect.get(Object(error), name);
  const message = messageOf(error).split('\n', 1)[0] as string;
  const position = /\bposition (\d+)/.exec(message)?.[1];
  const lines = [
    Number(/\bline (\d+)/i.exec(message)?.[1] ?? /\((\d+):\d+\)$/.exec(message)?.[1]),
    told('line'),
    told('lineNumber'),
    position && lineAt(text, Number(position)),
  ];
  const last = lineAt(text, text.length);
  return lines.find((line): line is number => Number.isInteger(line) && Number(line) >= 1 && Number(line) <= last);
}

/** A parser's message less all that it quotes from the file. Which values are secret is unknown until the file parses. */
function reasonOf(error: unknown, text: string): string {
  const source = text.toLowerCase();
  const code = withoutComments(source);
  const isInFile = (run: string): boolean =>
    run.length >= TELLING_RUN ? source.includes(run) : new RegExp(`(?<!\\w)${run}(?!\\w)`).test(code);
  const isQuoted = (piece: string): boolean => {
    const runs = piece.match(/[\w\x80-\uffff]+/g);
    const signs = piece.replace(/^['"`(]+|['"`),.:]+$/g, '');
    return runs ? !PLAIN_WORD.test(piece) && runs.some(isInFile) : signs.length > 1 && source.includes(signs);
  };
  // The lines after the first show the source.
  const firstLine = (messageOf(error).trimStart().split('\n', 1)[0] as string).slice(0, LONGEST_REASON * 2);
  const pieces = firstLine
    .replace(/( in JSON)? at (line|position) \d+.*| \(\d+:\d+\)$|, (\.\.\.)?".*/, '')
    .split(/\s+/)
    .map((piece) => (isQuoted(piece.toLowerCase()) ? MASK : piece))
    .filter((piece, at, all) => piece !== MASK || all[at - 1] !== MASK);
  return escapeControls(shorten(pieces.join(' ').trim(), LONGEST_REASON));
}

/** Calls the program's `parse`. Throws a `BadFile` if that throws. */
export function parseCustom(text: string, path: string, parse: (text: string, path: string) => unknown): ConfigLayer {
  let values: unknown;
  try {
    values = parse(text, path);
  } catch (error) {
    const reason = reasonOf(error, text);
    const line = lineOfError(error, text);
    throw new BadFile(reason && reason !== MASK ? reason : 'it is malformed', { line, tip: pastingTip(text, line) });
  }
  if (isPromise(values)) {
    ignoreRejection(values);
    throwSchemaError('configFile', 'parse returned a promise; make it synchronous');
  }
  // YAML gives `null` for a file of comments.
  return { values: values ?? undefined, lineOf: lineFinder(text) };
}
