// JSON with comments and trailing commas. Its messages give a place and never the text there, which may be a secret.
import { printParseErrorCode, visit } from 'jsonc-parser';
import type { ConfigLayer } from '../engine/issue.js';
import { quote } from '../text/quote.js';
import { BadFile, pastingTip } from './bad-file.js';
import { mostItems } from './plugin-options.js';

type Container = Record<string, unknown> | unknown[];

const DEEPEST = 500;
const LONGEST_BIGINT = 10_000;
/** The objects whose keys' lines are kept. No command has as many groups and maps, and a data file has far more. */
const MOST_TRACED = 10_000;

/** What Python and JavaScript write, and JSON lacks. */
const FOREIGN_VALUE = /^(NaN|-?Infinity|None|True|False|undefined)\b/;
const OWN_VALUES = 'write a number in digits, text in double quotes, or true, false or null';

/** By the parser's name for the error. */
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
interface Open {
  container: Container;
  lines?: Map<string, number>;
  isInList: boolean;
}

/** What is read otherwise than in a config file. */
interface JsonSettings {
  deepest?: number;
  /** Gets the digits of a whole number that a `number` would round. */
  toBig?: (digits: string) => unknown;
  /** The last value of a repeated key wins, as in a tsconfig.json. */
  allowDuplicateKeys?: boolean;
}

/** The value of a JSON text, `undefined` if it has none, and the lines of its keys. Throws a `BadFile`. */
export function parseJson(
  text: string,
  maxBytes: number,
  { deepest = DEEPEST, toBig = BigInt, allowDuplicateKeys = false }: JsonSettings = {},
): ConfigLayer {
  const top: unknown[] = [];
  const open: Open[] = [{ container: top, isInList: false }];
  const keyLines = new Map<unknown, Map<string, number> | undefined>();
  const mostParts = mostItems(maxBytes);
  let parts = 0;
  let key = '';

  const countPart = (): void => {
    if (++parts > mostParts) throw new BadFile(`it has more than ${mostParts} keys, objects and lists`);
  };
  const add = (value: unknown): void => {
    const { container } = open.at(-1) as Open;
    if (Array.isArray(container)) container.push(value);
    else if (key !== '__proto__') container[key] = value;
    else Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const begin = (container: Container, line: number): void => {
    // The parser recurses.
    if (open.length > deepest) throw new BadFile(`values nest more than ${deepest} deep`, { line: line + 1 });
    countPart();
    add(container);
    open.push({ container, isInList: Array.isArray(container) || (open.at(-1) as Open).isInList });
  };
  const end = (): void => {
    const { container, lines, isInList } = open.pop() as Open;
    if (open.length === 1 || (!isInList && keyLines.size < MOST_TRACED)) keyLines.set(container, lines);
  };

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, _offset, _length, line) {
        const lines = ((open.at(-1) as Open).lines ??= new Map());
        const earlier = lines.get(name);
        if (earlier && !allowDuplicateKeys)
          throw new BadFile(`the key ${quote(name)} is already on line ${earlier}`, {
            line: line + 1,
            tip: 'remove one of the two',
          });
        countPart();
        lines.set(name, line + 1);
        key = name;
      },
      onLiteralValue(value: unknown, offset, length) {
        const isRounded = typeof value === 'number' && !Number.isSafeInteger(value) && length <= LONGEST_BIGINT;
        const digits = isRounded && /^-?\d+$/.exec(text.slice(offset, offset + length));
        add(digits ? toBig(digits[0]) : value);
      },
      onError(code, offset, _length, line, column) {
        const [cause, tip] = CAUSES.get(printParseErrorCode(code)) ?? ['unexpected text'];
        const place = offset < text.length ? `at column ${column + 1}` : 'before the file ends';
        throw new BadFile(`invalid JSON: ${cause} ${place}`, {
          line: line + 1,
          tip: pastingTip(text, line + 1) ?? (FOREIGN_VALUE.test(text.slice(offset, offset + 10)) ? OWN_VALUES : tip),
        });
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );

  const [values] = top;
  const lineOf = (keys: readonly string[]): number | undefined => {
    const holder = keys.slice(0, -1).reduce((value, each) => Reflect.get(Object(value), each), values);
    return keyLines.get(holder)?.get(keys.at(-1) ?? '');
  };
  return { values, lineOf };
}
