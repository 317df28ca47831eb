import { throwSchemaError, type Problem } from '../errors.js';
import { toArgs, type Argv } from '../program/process.js';
import { clusterStart, splitLetter, TERMINATOR } from '../syntax/split-option.js';
import { defaultSyntax, type Syntax } from '../syntax/syntax.js';
import { checkSettings } from './inputs.js';
import { missingValue, unknownOption, usageError } from './problems.js';

/** The settings of `getopt`. */
export interface GetoptSettings {
  /** Throws for an unknown option or a missing value, instead of adding the argument to `args`. */
  strict?: boolean;
  /** A letter with `::` also takes the next argument, unless that starts with a dash. */
  spacedOptional?: boolean;
}

/** What `getopt` found. */
export interface GetoptResult {
  /** Each letter given, with its last value, or `true` if that use had none. */
  options: Map<string, string | true>;
  /** The other arguments, in order. */
  args: string[];
}

/** What follows each letter in the option string: nothing for a flag, `:` for a value, `::` for an optional one. */
type Colons = ReadonlyMap<string, string>;

const SYNTAX: Readonly<Syntax> = { ...defaultSyntax, longPrefix: false, shortEquals: false };

function readOptstring(optstring: string): { colons: Colons; interleaves: boolean } {
  if (typeof optstring !== 'string') throwSchemaError('getopt', "the option string must be a string, such as 'ab:c'");
  // GNU's leading `-` asks for the other arguments in order, which they always are here.
  const [modifiers = ''] = /^:?[+-]?/.exec(optstring) ?? [];
  const colons = new Map<string, string>();
  for (const [, letter = '', suffix = ''] of optstring.slice(modifiers.length).matchAll(/([^:])(:{0,2})/gu)) {
    if (!colons.has(letter)) colons.set(letter, suffix);
  }
  if (!colons.has('?')) colons.set('?', '');
  return { colons, interleaves: !modifiers.includes('+') };
}

/** Returns the options in one argument and whether the last of them took the next argument, or else a problem. */
function readCluster(
  args: readonly string[],
  index: number,
  colons: Colons,
  { spacedOptional }: GetoptSettings,
): { uses: GetoptResult['options']; tookNext: boolean } | Problem {
  const arg = args[index] as string;
  const next = args[index + 1];
  const uses: GetoptResult['options'] = new Map();
  for (let letters = arg.slice(1); letters;) {
    const { name, tail } = splitLetter(letters, SYNTAX);
    const suffix = colons.get(name);
    if (suffix === undefined) {
      return unknownOption({ typed: arg.startsWith('--') ? arg.replace(/=.*/s, '') : `-${name}`, index });
    }
    if (suffix) {
      const tookNext = !tail && (suffix === ':' || (!!spacedOptional && next?.startsWith('-') === false));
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
 * Parses short options with a C option string such as `'ab:c::'`. A leading `+` ends the options at the first
 * positional. Unless `strict` is on, an argument with an unknown option or a missing value sets nothing and is added to
 * `args`.
 */
export function getopt(argv: Argv, optstring: string, settings: GetoptSettings = {}): GetoptResult {
  checkSettings('getopt', settings, ['strict', 'spacedOptional']);
  const { colons, interleaves } = readOptstring(optstring);
  const args = toArgs(argv);
  const result: GetoptResult = { options: new Map(), args: [] };
  const problems: Problem[] = [];
  let hasEndedOptions = false;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index] as string;
    if (!hasEndedOptions && arg === TERMINATOR) hasEndedOptions = true;
    else if (hasEndedOptions || !clusterStart(arg, SYNTAX)) {
      result.args.push(arg);
      hasEndedOptions ||= !interleaves;
    } else {
      const cluster = readCluster(args, index, colons, settings);
      if ('code' in cluster) {
        problems.push(cluster);
        result.args.push(arg);
      } else {
        for (const [letter, value] of cluster.uses) result.options.set(letter, value);
        if (cluster.tookNext) index++;
      }
    }
  }
  if (settings.strict && problems.length) throw usageError(problems);
  return result;
}
