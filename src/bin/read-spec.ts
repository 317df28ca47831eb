import { BadFile } from '../files/bad-file.js';
import { decode } from '../files/decode.js';
import { parseJson } from '../files/json.js';
import { DEFAULT_MAX_BYTES } from '../files/plugin-options.js';
import { readBytes, STDIN } from '../files/read.js';
import { fromSpec, type Spec } from '../spec/index.js';
import { messageOf, quote } from '../text/quote.js';
import { Failure } from './failure.js';
import { loadModuleSpec } from './module-spec.js';

/** A spec contains no `bigint`, and nests as deep as `fromSpec` allows. */
const SPEC_JSON_OPTIONS = { toBig: Number, deepest: 1001 };

function readInput(path: string, displayName: string): Buffer {
  try {
    return readBytes(path === '-' ? STDIN : path, { maxBytes: DEFAULT_MAX_BYTES, bytes: 0 });
  } catch (error) {
    const isMissing = error instanceof BadFile && error.isMissing;
    throw new Failure(`cannot read ${displayName}: ${isMissing ? 'there is no such file' : messageOf(error)}`);
  }
}

/** The text of a spec; `undefined` for a module. */
function specText(path: string, bytes: Buffer): string | undefined {
  if (/\.[cm]?[jt]sx?$/.test(path)) return undefined;
  const text = decode(bytes);
  // A pipe such as <(git show v1:cli.json) has no extension to go by.
  return path === '-' || /\.json$/i.test(path) || /^\s*(\{|$)/.test(text) ? text : undefined;
}

/** Reads and validates the spec in a JSON file, on standard input for `-`, or of a module's export. */
export async function readSpec(path: string, exportName: string): Promise<Spec> {
  const displayName = path === '-' ? 'standard input' : quote(path);
  const bytes = readInput(path, displayName);
  try {
    const text = specText(path, bytes);
    const spec =
      text === undefined
        ? await loadModuleSpec(path, exportName)
        : parseJson(text, DEFAULT_MAX_BYTES, SPEC_JSON_OPTIONS).values;
    if (spec === undefined) throw new Error('it is empty');
    fromSpec(spec);
    return spec as Spec;
  } catch (error) {
    const { line, tip } = error instanceof BadFile ? error : ({} as Partial<BadFile>);
    throw new Failure(`${displayName}${line ? `, line ${line}` : ''}: ${messageOf(error)}${tip ? `; ${tip}` : ''}`);
  }
}
