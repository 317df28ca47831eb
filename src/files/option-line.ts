// A line such as `--out my file`. It is read only when the walk reaches it, since a subcommand before it may bring
// other options and another syntax.
import { parseOptionArg } from '../engine/argv/option-arg.js';
import type { ParsedOptionArg } from '../engine/argv/option-use.js';
import { takesSpacedValue } from '../engine/argv/options.js';
import { valueFormatOf } from '../table/field.js';
import type { OptionName, Scope } from '../table/scope.js';
import { acceptedValueCount } from '../table/value-count.js';
import { unquote } from './formats.js';

/** The words that a line stands for. */
export interface OptionLine {
  words: [string, ...string[]];
  /** The words if the line holds all the values of a tuple, not only the first. */
  tuple?: [string, ...string[]];
  /** A flag that cannot take what follows it on the line. */
  overfed?: OptionName;
}

function splitLine(line: string, separator: string): { name: string; value: string; isSpaced: boolean } | undefined {
  const ends = [line.search(/[\s=]/), line.indexOf(separator, 1)].filter((at) => at > 0);
  if (!ends.length) return undefined;
  const name = line.slice(0, Math.min(...ends));
  const rest = line.slice(name.length).trimStart();
  const joiner = [separator, '='].find((each) => rest.startsWith(each)) ?? '';
  return { name, value: rest.slice(joiner.length).trimStart(), isSpaced: !line.startsWith(rest, name.length) };
}

/** `-o"my file"` less its quotes. Any other value joined to a letter is right as it stands. */
function readAttached(scope: Scope, line: string): OptionLine | undefined {
  const text = parseOptionArg(scope, line)?.uses.at(-1)?.inlineValue;
  if (!text || unquote(text) === text) return undefined;
  const name = line.slice(0, -text.length);
  return { words: unquote(text) ? [name + unquote(text)] : [name, ''] };
}

function readUndeclared(
  scope: Scope,
  name: string,
  value: string,
  { error: fault }: ParsedOptionArg,
): OptionLine | undefined {
  const { table, syntax } = scope;
  const isKept = table.unknownField || table.passthroughField?.options.passthrough === 'all';
  // The default subcommand will read the line anew.
  if (fault?.code === 'unknown-option' && table.defaultSubcommand && !isKept) return undefined;
  const isLetter = syntax.shortPrefix && [...(fault?.typed ?? '')].length === [...syntax.shortPrefix].length + 1;
  return { words: isKept && isLetter ? [name, value] : [name + syntax.separator + value] };
}

function readDeclared(scope: Scope, name: string, value: string, option: OptionName): OptionLine {
  const { separator, longValue } = scope.syntax;
  const { field, isNegated } = option;
  const isParam = field.kind === 'param' && !isNegated;
  if (takesSpacedValue(option, scope.syntax) && (value === 'true' || value === 'false'))
    return { words: [name, value] };
  if (isParam && option.isLong && longValue === 'next' && field.maxValues) return { words: [name, value] };
  // One word where the syntax has one: the value is then taken whatever it looks like.
  const joined = [name + separator + value, name + value].find((word) => {
    const { uses, error: fault } = parseOptionArg(scope, word) ?? {};
    return !fault && uses?.at(-1)?.option.field === field && uses.at(-1)?.inlineValue === value;
  });
  if (isParam) return { words: joined ? [joined] : [name, value] };
  const isMoreOptions = parseOptionArg(scope, value.split(/\s/, 1)[0] as string) !== undefined;
  return joined && !isMoreOptions ? { words: [joined] } : { words: [name], overfed: option };
}

/** What a line means where an option could stand; `undefined` if it is one word as it is. */
export function readOptionLine(scope: Scope, line: string): OptionLine | undefined {
  const { separator, assignments } = scope.syntax;
  const parts = splitLine(line, separator);
  if (!parts) return readAttached(scope, line);
  const { name, isSpaced } = parts;
  const value = unquote(parts.value);
  const reading = parseOptionArg(scope, name);
  if (!reading) {
    const word = name + separator + value;
    const isAssignment = assignments && line.slice(name.length).trimStart().startsWith(separator);
    return isAssignment && parseOptionArg(scope, word) ? { words: [word] } : undefined;
  }
  const use = reading.uses.at(-1);
  if (reading.error || !use) {
    return isSpaced || value !== line.slice(name.length + 1) ? readUndeclared(scope, name, value, reading) : undefined;
  }
  // Without `shortEquals`, `-o=x` gives `=x` here as it does on the command line.
  const isPartOfValue =
    !use.option.isLong &&
    !isSpaced &&
    parseOptionArg(scope, line)?.uses.at(-1)?.inlineValue === line.slice(name.length);
  if (use.inlineValue !== undefined || isPartOfValue) return readAttached(scope, line);
  const read = readDeclared(scope, name, value, use.option);
  const places = valueFormatOf(use.option.field).tupleFields;
  const { minValues } = acceptedValueCount(use.option.field);
  const texts = places && minValues > 1 && !read.overfed ? parts.value.match(/"[^"]*"(?!\S)|'[^']*'(?!\S)|\S+/g) : null;
  if (texts?.length !== minValues) return read;
  const [first = '', ...others] = texts.map(unquote);
  return { ...read, tuple: [...readDeclared(scope, name, first, use.option).words, ...others] };
}
