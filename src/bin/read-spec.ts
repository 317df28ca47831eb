import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { fromSpec, type Spec } from '../spec/index.js';
import { messageOf, quote } from '../text/quote.js';
import { causeOf, Failure } from './failure.js';
import { specOfModule } from './module-spec.js';

/** Windows PowerShell writes UTF-16 when output is redirected. Either way, a byte-order mark is dropped. */
const decode = (bytes: Buffer): string => new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`it is not JSON: ${messageOf(error)}`, { cause: error });
  }
}

/** The checked spec in a JSON file, on standard input for `-`, or of a module's export. */
export async function readSpec(path: string, exportName: string): Promise<Spec> {
  const shown = path === '-' ? 'standard input' : quote(path);
  const bytes = await (path === '-' ? buffer(process.stdin) : readFile(path)).catch((error: unknown) => {
    throw new Failure(`cannot read ${shown}: ${causeOf(error)}`);
  });
  try {
    const text = decode(bytes);
    // A pipe such as <(git show v1:cli.json) has no extension to go by.
    const isJson = path === '-' || /\.json$/i.test(path) || (!/\.[cm]?[jt]sx?$/.test(path) && /^\s*(\{|$)/.test(text));
    const spec = isJson ? parseJson(text) : await specOfModule(path, exportName);
    fromSpec(spec);
    return spec as Spec;
  } catch (error) {
    throw new Failure(`${shown}: ${messageOf(error)}`);
  }
}
