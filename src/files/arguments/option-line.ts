// Turns a line such as `--out my file` into arguments. This waits until the parser reaches the line, because a
// subcommand before it may bring other options and another syntax.
import { parseOptionArg } from '../../engine/argv/option-arg.js';
import type { ParsedOptionArg } from '../../engine/argv/option-use.js';
import { takesSpacedValue } from '../../engine/argv/options.js';
import { valueFormatOf, type Field } from '../../table/field.js';
import type { OptionName, Scope } from '../../table/scope.js';
import { acceptedValueCount, takesValue } from '../../table/value-count.js';
import { unquote } from './formats.js';

/** The arguments that a line stands for. */
export interface OptionLine {
  args: [string, ...string[]];
  /** The arguments if the line has all the values of a tuple, as in `--put a 1`, and not only the first. */
  tupleArgs?: [string, ...string[]];
  /** A flag that cannot take the rest of its line, as in `-k -v`. */
  flagWithExtraText?: Field;
}

/** A line, split after what may be an option's name. */
interface LineParts {
  line: string;
  name: string;
  /** The value as it is written. `value` is the same without its surrounding quotes. */
  rawValue: string;
  value: string;
  /** Whether a space follows the name. */
  isSpaced: boolean;
}

/** Parses a line that is where an option could be. Returns `undefined` if it is one argument as it stands. */
export function parseOptionLine(scope: Scope, line: string): OptionLine | undefined {
  const parts = splitLine(line, scope.syntax.separator);
  if (!parts) return parseAttachedValue(scope, line);
  const parsedName = parseOptionArg(scope, parts.name);
  if (!parsedName) return parseAssignment(scope, parts);
  const use = parsedName.uses.at(-1);
  if (parsedName.error || !use) return parseUnknownOption(scope, parts, parsedName);
  if (use.inlineValue !== undefined || isAttachedToShortName(scope, parts, use.option))
    return parseAttachedValue(scope, line);
  const parsed = parseKnownOption(scope, parts.name, parts.value, use.option);
  return parsed.flagWithExtraText ? parsed : { ...parsed, tupleArgs: splitTuple(scope, parts, use.option) };
}

function splitLine(line: string, separator: string): LineParts | undefined {
  const nameEnds = [line.search(/[\s=]/), line.indexOf(separator, 1)].filter((offset) => offset > 0);
  if (!nameEnds.length) return undefined;
  const name = line.slice(0, Math.min(...nameEnds));
  const rest = line.slice(name.length).trimStart();
  const usedSeparator = [separator, '='].find((each) => rest.startsWith(each)) ?? '';
  const rawValue = rest.slice(usedSeparator.length).trimStart();
  return { line, name, rawValue, value: unquote(rawValue), isSpaced: !line.startsWith(rest, name.length) };
}

/** Removes the quotes from `-o"my file"`. Any other value that is attached to a short name is right as it stands. */
function parseAttachedValue(scope: Scope, line: string): OptionLine | undefined {
  const text = parseOptionArg(scope, line)?.uses.at(-1)?.inlineValue;
  if (!text || unquote(text) === text) return undefined;
  const name = line.slice(0, -text.length);
  return { args: unquote(text) ? [name + unquote(text)] : [name, ''] };
}

/** Without `shortEquals`, the value in `-o=x` is `=x`, as it is on the command line. */
function isAttachedToShortName(scope: Scope, { line, name, isSpaced }: LineParts, option: OptionName): boolean {
  if (option.isLong || isSpaced) return false;
  return parseOptionArg(scope, line)?.uses.at(-1)?.inlineValue === line.slice(name.length);
}

/** `out = a b`, in a syntax with `assignments`, where an option needs no prefix. */
function parseAssignment(scope: Scope, { line, name, value }: LineParts): OptionLine | undefined {
  const { separator, assignments } = scope.syntax;
  const arg = name + separator + value;
  const isAssignment = assignments && line.slice(name.length).trimStart().startsWith(separator);
  return isAssignment && parseOptionArg(scope, arg) ? { args: [arg] } : undefined;
}

function parseUnknownOption(scope: Scope, parts: LineParts, { error }: ParsedOptionArg): OptionLine | undefined {
  const { line, name, value, isSpaced } = parts;
  if (!isSpaced && value === line.slice(name.length + 1)) return undefined;
  const { table, syntax } = scope;
  const isKept = table.unknownField || table.passthroughField?.options.passthrough === 'all';
  // The default subcommand will read the line again, with its own options.
  if (error?.code === 'unknown-option' && table.defaultSubcommand && !isKept) return undefined;
  const isShort = syntax.shortPrefix && [...(error?.typed ?? '')].length === [...syntax.shortPrefix].length + 1;
  return { args: isKept && isShort ? [name, value] : [name + syntax.separator + value] };
}

function parseKnownOption(scope: Scope, name: string, value: string, option: OptionName): OptionLine {
  const { field, isLong } = option;
  if (takesSpacedValue(option, scope.syntax) && (value === 'true' || value === 'false')) return { args: [name, value] };
  const joined = joinNameAndValue(scope, name, value, field);
  if (takesValue(option)) {
    const mustBeSeparate = isLong && scope.syntax.longValue === 'next' && acceptedValueCount(field).maxValues > 0;
    return { args: joined && !mustBeSeparate ? [joined] : [name, value] };
  }
  const isAnotherOption = parseOptionArg(scope, value.split(/\s/, 1)[0] as string) !== undefined;
  return joined && !isAnotherOption ? { args: [joined] } : { args: [name], flagWithExtraText: field };
}

/** `--out=value` or `-ovalue`, if the syntax allows one. A joined value is accepted even if it looks like an option. */
function joinNameAndValue(scope: Scope, name: string, value: string, field: Field): string | undefined {
  return [name + scope.syntax.separator + value, name + value].find((arg) => {
    const parsed = parseOptionArg(scope, arg);
    const use = parsed?.uses.at(-1);
    return !parsed?.error && use?.option.field === field && use.inlineValue === value;
  });
}

/** The arguments for `--put a 1`, if the option takes a tuple and the line has one value for each element. */
function splitTuple(scope: Scope, { name, rawValue }: LineParts, option: OptionName): OptionLine['tupleArgs'] {
  const { minValues } = acceptedValueCount(option.field);
  if (!valueFormatOf(option.field).tupleFields || minValues < 2) return undefined;
  const texts = rawValue.match(/"[^"]*"(?!\S)|'[^']*'(?!\S)|\S+/g);
  if (texts?.length !== minValues) return undefined;
  const [first = '', ...rest] = texts.map(unquote);
  return [...parseKnownOption(scope, name, first, option).args, ...rest];
}
