import { throwSchemaError, type Problem } from '../errors.js';
import { toArgs, type Argv } from '../program/process.js';
import { clusterStart, splitLetter, TERMINATOR } from '../syntax/split-option.js';
import { defaultSyntax, type Syntax } from '../syntax/syntax.js';
import { checkSettings } from './inputs.js';
import { missingValue, unknownOption, usageError } from './problems.js';

/** How `getopt` departs from its lenient default. */
export interface GetoptSettings {
  /** An unknown option or a missing value throws, instead of joining `args`. */
  strict?: boolean;
  /** A letter with `::` also takes a next word that does not start with a dash. */
  spacedOptional?: boolean;
}

/** What `getopt` found. */
export interface GetoptResult {
  /** Each letter given, with its last value, or `true` if that use had none. */
  options: Map<string, string | true>;
  /** The other words, in order. */
  args: string[];
}

/** What follows each letter in the option string: nothing for a flag, `:` for a value, `::` for an optional one. */
type Colons = ReadonlyMap<string, string>;

const SYNTAX: Readonly<Syntax> = { ...defaultSyntax, longPrefix: false, shortEquals: false };

function readOptstring(optstring: string): { colons: Colons; interleaves: boolean } {
  if (typeof optstring !== 'string') throwSchemaError('getopt', "the option string must be a string, such as 'ab:c'");
  // GNU's leading `-` asks for the other words in order, which is how they come anyway.
  const [lead = ''] = /^:?[+-]?/.exec(optstring) ?? [];
  const colons = new Map<string, string>();
  for (const [, letter = '', after = ''] of optstring.slice(lead.length).matchAll(/([^:])(:{0,2})/gu)) {
    if (!colons.has(letter)) colons.set(letter, after);
  }
  if (!colons.has('?')) colons.set('?', '');
  return { colons, interleaves: !lead.includes('+') };
}

/** The uses in one word, and whether the last of them took the next word; or what is wrong with it. */
function readCluster(
  words: readonly string[],
  index: number,
  colons: Colons,
  { spacedOptional }: GetoptSettings,
): { uses: GetoptResult['options']; tookNext: boolean } | Problem {
  const word = words[index] as string;
  const next = words[index + 1];
  const uses: GetoptResult['options'] = new Map();
  for (let letters = word.slice(1); letters;) {
    const { name, tail } = splitLetter(letters, SYNTAX);
    const after = colons.get(name);
    if (after === undefined) {
      return unknownOption({ typed: word.startsWith('--') ? word.replace(/=.*/s, '') : `-${name}`, index });
    }
    if (after) {
      const tookNext = !tail && (after === ':' || (!!spacedOptional && next?.startsWith('-') === false));
      const value = tookNext ? next : tail || true;
      if (value === undefined) return missingValue({ typed: `-${name}`, index });
      return { uses: uses.set(name, value), tookNext };
    }
    uses.set(name, true);
    letters = tail;
  }
  return { uses, tookNext: false };
}

/**
 * Reads short options by a C option string such as `'ab:c::'`; a leading `+` ends the options at the first other word.
 * A word with an unknown option or a missing value sets nothing and joins `args` whole, unless `strict` is on.
 */
export function getopt(argv: Argv, optstring: string, settings: GetoptSettings = {}): GetoptResult {
  checkSettings('getopt', settings, ['strict', 'spacedOptional']);
  const { colons, interleaves } = readOptstring(optstring);
  const words = toArgs(argv);
  const result: GetoptResult = { options: new Map(), args: [] };
  const problems: Problem[] = [];
  let hasEndedOptions = false;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as string;
    if (!hasEndedOptions && word === TERMINATOR) hasEndedOptions = true;
    else if (hasEndedOptions || !clusterStart(word, SYNTAX)) {
      result.args.push(word);
      hasEndedOptions ||= !interleaves;
    } else {
      const reading = readCluster(words, index, colons, settings);
      if ('code' in reading) {
        problems.push(reading);
        result.args.push(word);
      } else {
        for (const [letter, value] of reading.uses) result.options.set(letter, value);
        if (reading.tookNext) index++;
      }
    }
  }
  if (settings.strict && problems.length) throw usageError(problems);
  return result;
}
