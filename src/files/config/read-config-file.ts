// Reads one config file, with the parser that its name calls for.
import type { ConfigLayer } from '../../engine/issue.js';
import { joinList, quote } from '../../text/quote.js';
import { isObject } from '../../values/any-value.js';
import { BadFile, textOfLine } from '../bad-file.js';
import { decode, garbledLineTip } from '../decode.js';
import { parseJson } from '../json.js';
import { nodePath } from '../node-modules.js';
import { readBytes } from '../read.js';
import { parseCustomFormat } from './custom-format.js';
import type { ResolvedOptions } from './options.js';

/** Throws a `BadFile`. Returns `undefined` for an optional `package.json` that lacks the `packageKey`. */
export function readConfigFile(path: string, options: ResolvedOptions, isOptional: boolean): ConfigLayer | undefined {
  const { maxBytes, packageKey } = options;
  const bytes = readBytes(path, { maxBytes, bytes: 0 });
  const text = decode(bytes);
  try {
    if (packageKey && nodePath.basename(path) === 'package.json') {
      const layer = parsePackageJson(text, packageKey, maxBytes);
      if (!layer && !isOptional) throw new BadFile(`it has no key ${quote(packageKey)}`);
      return layer && { ...layer, path };
    }
    const { values = {}, lineOf }: ConfigLayer = text.trim() ? parseByExtension(text, path, options) : { values: {} };
    assertObject(values, 'it');
    return { values, path, lineOf };
  } catch (error) {
    if (error instanceof BadFile) error.tip = garbledLineTip(bytes, textOfLine(text, error.line)) ?? error.tip;
    throw error;
  }
}

function assertObject(value: unknown, subject: string, line?: number): asserts value is Record<string, unknown> {
  if (isObject(value)) return;
  const found = Array.isArray(value) ? 'a list' : 'a single value';
  throw new BadFile(`${subject} contains ${found}, not an object of options`, { line });
}

function parsePackageJson(text: string, key: string, maxBytes: number): ConfigLayer | undefined {
  const { values: manifest = {}, lineOf } = parseJson(text, maxBytes, { onlyKey: key });
  assertObject(manifest, 'it');
  const values = Object.hasOwn(manifest, key) ? manifest[key] : null;
  if (values === null) return undefined;
  assertObject(values, `the key ${quote(key)}`, lineOf?.([key]));
  return { values, lineOf: (keys) => lineOf?.([key, ...keys]) };
}

function parseByExtension(text: string, path: string, { parsers, parse, maxBytes }: ResolvedOptions): ConfigLayer {
  const extension = [...parsers.keys()].find((each) => path.toLowerCase().endsWith(`.${each}`));
  if (extension) {
    const parser = parsers.get(extension);
    return parser ? parseCustomFormat(text, () => parser(text)) : parseJson(text, maxBytes);
  }
  if (parse) return parseCustomFormat(text, () => parse(text, path));
  try {
    return parseJson(text, maxBytes);
  } catch (error) {
    // A likely cause is YAML in a file such as `.siterc`.
    const others = [...parsers].flatMap(([each, parser]) => (parser ? `.${each}` : []));
    if (error instanceof BadFile && others.length && !/^\s*[{/`]/.test(text))
      error.tip = `a file of this name is read as JSON; for another format, end its name in ${joinList(others, 'or')}`;
    throw error;
  }
}
