// Parses JSON with comments and trailing commas. An error gives a position but never the text there, which may be secret.
import { printParseErrorCode, visit } from 'jsonc-parser';
import type { ConfigLayer } from '../engine/issue.js';
import { quote } from '../text/quote.js';
import { BadFile, pastingTip } from './bad-file.js';
import { maxItemsFor } from './plugin-options.js';

type Container = Record<string, unknown> | unknown[];

const MAX_DEPTH = 500;
const MAX_DIGITS = 10_000;
/** Line numbers are kept for this many objects. No real config has more, but a data file given by mistake does. */
const MAX_OBJECTS_WITH_LINES = 10_000;

/** Literals of Python and JavaScript that JSON does not have. */
const NON_JSON_LITERAL = /^(NaN|-?Infinity|None|True|False|undefined)\b/;
const LITERAL_TIP = 'write a number in digits, text in double quotes, or true, false or null';

/** The message for each of jsonc-parser's error codes. */
const CAUSES = new Map<string, [cause: string, tip?: string]>([
  ['InvalidSymbol', ['unexpected text', "put keys and text in straight double quotes, and start comments with '//'"]],
  ['InvalidNumberFormat', ['a malformed number']],
  ['PropertyNameExpected', ['expected a key in double quotes']],
  ['ValueExpected', ['expected a value']],
  ['ColonExpected', ["expected ':'"]],
  ['CommaExpected', ["expected ','"]],
  ['CloseBraceExpected', ["expected '}'"]],
  ['CloseBracketExpected', ["expected ']'"]],
  ['EndOfFileExpected', ['expected the end of the file', "put all keys inside one pair of '{' and '}'"]],
  ['InvalidCommentToken', ['a malformed comment']],
  ['UnexpectedEndOfComment', ['a comment that is never closed']],
  ['UnexpectedEndOfString', ['a quote that is never closed']],
  ['UnexpectedEndOfNumber', ['an unfinished number']],
  ['InvalidUnicode', ["a malformed '\\u' escape in the text", "write a backslash as '\\\\'"]],
  ['InvalidEscapeCharacter', ['an unknown escape in the text', "write a backslash as '\\\\'"]],
  ['InvalidCharacter', ['a control character in the text', "write a tab as '\\t'"]],
]);

/** An object or list that is still being read, and the lines of its keys. */
interface OpenContainer {
  container: Container;
  lines?: Map<string, number>;
  isInList: boolean;
}

/** Settings for JSON other than a config file. */
interface JsonSettings {
  deepest?: number;
  /** Converts the digits of a whole number that a `number` would round. */
  toBig?: (digits: string) => unknown;
  /** The last value of a repeated key wins, as in a tsconfig.json. */
  allowDuplicateKeys?: boolean;
  /** Only this top-level key will be used, as in a package.json. Elsewhere, keys may repeat and numbers be of any size. */
  onlyKey?: string;
}

/** Returns the value, which is `undefined` for an empty text, and the lines of its keys. Throws a `BadFile`. */
export function parseJson(
  text: string,
  maxBytes: number,
  { deepest = MAX_DEPTH, toBig = BigInt, allowDuplicateKeys = false, onlyKey }: JsonSettings = {},
): ConfigLayer {
  const top: unknown[] = [];
  const open: OpenContainer[] = [{ container: top, isInList: false }];
  const keyLines = new Map<unknown, Map<string, number> | undefined>();
  const maxItems = maxItemsFor(maxBytes);
  let items = 0;
  let key = '';
  let isUsed = onlyKey === undefined;

  const countItem = (): void => {
    if (++items > maxItems) throw new BadFile(`it has more than ${maxItems} keys, objects and lists`);
  };
  const add = (value: unknown): void => {
    const { container } = open.at(-1) as OpenContainer;
    if (Array.isArray(container)) container.push(value);
    else if (key !== '__proto__') container[key] = value;
    else Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const begin = (container: Container, line: number): void => {
    // jsonc-parser is recursive, and would overflow the stack.
    if (open.length > deepest) throw new BadFile(`values nest more than ${deepest} deep`, { line: line + 1 });
    countItem();
    add(container);
    open.push({ container, isInList: Array.isArray(container) || (open.at(-1) as OpenContainer).isInList });
  };
  const end = (): void => {
    const { container, lines, isInList } = open.pop() as OpenContainer;
    if (open.length === 1 || (!isInList && keyLines.size < MAX_OBJECTS_WITH_LINES)) keyLines.set(container, lines);
  };

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, _offset, _length, line) {
        const lines = ((open.at(-1) as OpenContainer).lines ??= new Map());
        const earlier = lines.get(name);
        if (onlyKey !== undefined && open.length === 2) isUsed = name === onlyKey;
        if (earlier && isUsed && !allowDuplicateKeys)
          throw new BadFile(`the key ${quote(name)} is already on line ${earlier}`, {
            line: line + 1,
            tip: 'remove one of the two',
          });
        countItem();
        lines.set(name, line + 1);
        key = name;
      },
      onLiteralValue(value: unknown, offset, length, line) {
        const mayBeRounded = isUsed && typeof value === 'number' && !Number.isSafeInteger(value);
        const literal = mayBeRounded ? text.slice(offset, offset + length) : '';
        add(/^-?\d+$/.test(literal) ? toBig(checkDigitCount(literal, line + 1)) : value);
      },
      onError(code, offset, _length, line, column) {
        throw syntaxError(text, printParseErrorCode(code), offset, line + 1, column + 1);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );

  const [values] = top;
  const lineOf = (keys: readonly string[]): number | undefined => {
    const parent = keys.slice(0, -1).reduce((value, each) => Reflect.get(Object(value), each), values);
    return keyLines.get(parent)?.get(keys.at(-1) ?? '');
  };
  return { values, lineOf };
}

/** Converting digits to a `bigint` takes more than linear time, and as a `number` they would be `Infinity`. */
function checkDigitCount(integer: string, line: number): string {
  if (integer.replace('-', '').length <= MAX_DIGITS) return integer;
  throw new BadFile(`a whole number on this line has more than ${MAX_DIGITS} digits`, {
    line,
    tip: 'put it in double quotes',
  });
}

function syntaxError(text: string, code: string, offset: number, line: number, column: number): BadFile {
  const [cause, usualTip] = CAUSES.get(code) ?? ['unexpected text'];
  const position = offset < text.length ? `at column ${column}` : 'before the file ends';
  const tip = NON_JSON_LITERAL.test(text.slice(offset, offset + 10)) ? LITERAL_TIP : usualTip;
  return new BadFile(`invalid JSON: ${cause} ${position}`, { line, tip: pastingTip(text, line) ?? tip });
}
