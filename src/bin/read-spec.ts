import { BadFile } from '../files/bad-file.js';
import { decode } from '../files/decode.js';
import { parseJson } from '../files/json.js';
import { DEFAULT_MAX_BYTES } from '../files/plugin-options.js';
import { readBytes, STDIN } from '../files/read.js';
import { fromSpec, type Spec } from '../spec/index.js';
import { messageOf, quote } from '../text/quote.js';
import { Failure } from './failure.js';
import { specOfModule } from './module-spec.js';

/** A spec holds no `bigint`, and nests as deep as `fromSpec` allows. */
const AS_SPEC = { toBig: Number, deepest: 1001 };

function bytesAt(path: string, shown: string): Buffer {
  try {
    return readBytes(path === '-' ? STDIN : path, { maxBytes: DEFAULT_MAX_BYTES, bytes: 0 });
  } catch (error) {
    const isMissing = error instanceof BadFile && error.isMissing;
    throw new Failure(`cannot read ${shown}: ${isMissing ? 'there is no such file' : messageOf(error)}`);
  }
}

/** The text of a spec; `undefined` for a module. */
function specText(path: string, bytes: Buffer): string | undefined {
  if (/\.[cm]?[jt]sx?$/.test(path)) return undefined;
  const text = decode(bytes);
  // A pipe such as <(git show v1:cli.json) has no extension to go by.
  return path === '-' || /\.json$/i.test(path) || /^\s*(\{|$)/.test(text) ? text : undefined;
}

/** The checked spec in a JSON file, on standard input for `-`, or of a module's export. */
export async function readSpec(path: string, exportName: string): Promise<Spec> {
  const shown = path === '-' ? 'standard input' : quote(path);
  const bytes = bytesAt(path, shown);
  try {
    const text = specText(path, bytes);
    const spec =
      text === undefined ? await specOfModule(path, exportName) : parseJson(text, DEFAULT_MAX_BYTES, AS_SPEC).values;
    if (spec === undefined) throw new Error('it is empty');
    fromSpec(spec);
    return spec as Spec;
  } catch (error) {
    const { line, tip } = error instanceof BadFile ? error : ({} as Partial<BadFile>);
    throw new Failure(`${shown}${line ? `, line ${line}` : ''}: ${messageOf(error)}${tip ? `; ${tip}` : ''}`);
  }
}
