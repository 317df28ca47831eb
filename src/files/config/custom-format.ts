// Parses a config file with the program's own parser, such as YAML's, and makes that parser's errors safe to print.
import type { ConfigLayer } from '../../engine/issue.js';
import { throwSchemaError } from '../../errors.js';
import { escapeControls, MASK, messageOf, shorten } from '../../text/quote.js';
import { ignoreRejection, isPromise } from '../../values/any-value.js';
import { BadFile, lineAt, pastingTip } from '../bad-file.js';
import { createLineFinder, withoutComments } from './key-lines.js';

const MAX_REASON_LENGTH = 200;
/** Fewer letters than this occur inside other words by chance, so they must match a whole word of the file. */
const MIN_SUBSTRING_LENGTH = 4;
/** Words that belong to the parser's own sentence, even though many files contain them too. */
const COMMON_WORD = /^(an?|the|at|be|in|is|of|on|to|not?|and|or|for|with|must|keys?|values?|line|yaml|toml|json)$/;

/** Calls `parse`, which parses `text`. Throws a `BadFile` if it throws. */
export function parseCustomFormat(text: string, parse: () => unknown): ConfigLayer {
  let values: unknown;
  try {
    values = parse();
  } catch (error) {
    const reason = maskedReason(error, text);
    const line = lineOfError(error, text);
    throw new BadFile(reason && reason !== MASK ? reason : 'it is malformed', { line, tip: pastingTip(text, line) });
  }
  if (isPromise(values)) {
    ignoreRejection(values);
    throwSchemaError('configFile', 'parse returned a promise; make it synchronous');
  }
  // YAML gives `null` for a file that has only comments.
  return { values: values ?? undefined, lineOf: createLineFinder(text) };
}

/** The line number in an error from yaml, smol-toml, JSON5 or `JSON.parse`. */
function lineOfError(error: unknown, text: string): number | undefined {
  const property = (name: string): unknown => Reflect.get(Object(error), name);
  const message = messageOf(error).split('\n', 1)[0] as string;
  const position = /\bposition (\d+)/.exec(message)?.[1];
  const candidates = [
    Number(/\bline (\d+)/i.exec(message)?.[1] ?? /\((\d+):\d+\)$/.exec(message)?.[1]),
    property('line'),
    property('lineNumber'),
    position && lineAt(text, Number(position)),
  ];
  const last = lineAt(text, text.length);
  return candidates.find((line): line is number => Number.isInteger(line) && Number(line) >= 1 && Number(line) <= last);
}

/** The parser's message with everything masked that it quotes from the file, since any of that may be a secret. */
function maskedReason(error: unknown, text: string): string {
  const source = text.toLowerCase();
  const code = withoutComments(source);
  const isInFile = (run: string): boolean =>
    run.length >= MIN_SUBSTRING_LENGTH ? source.includes(run) : new RegExp(`(?<!\\w)${run}(?!\\w)`).test(code);
  const isFromFile = (word: string): boolean => {
    const letterRuns = word.match(/[\w\x80-\uffff]+/g);
    if (letterRuns) return !COMMON_WORD.test(word) && letterRuns.some(isInFile);
    const punctuation = word.replace(/^['"`(]+|['"`),.:]+$/g, '');
    return punctuation.length > 1 && source.includes(punctuation);
  };
  // The lines after the first are an excerpt of the file.
  const firstLine = (messageOf(error).trimStart().split('\n', 1)[0] as string).slice(0, MAX_REASON_LENGTH * 2);
  const words = firstLine
    .replace(/( in JSON)? at (line|position) \d+.*| \(\d+:\d+\)$|, (\.\.\.)?".*/, '')
    .split(/\s+/)
    .map((word) => (isFromFile(word.toLowerCase()) ? MASK : word))
    .filter((word, index, all) => word !== MASK || all[index - 1] !== MASK);
  return escapeControls(shorten(words.join(' ').trim(), MAX_REASON_LENGTH));
}
