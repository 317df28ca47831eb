// A module is imported in a process of its own, so that it cannot print into the output, exit or keep this one alive.
import { fork } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EarlyExit } from '../errors.js';
import { toSpec } from '../spec/index.js';
import { joinList, messageOf, quote } from '../text/quote.js';
import { programPath } from './own-package.js';

/** The hidden subcommand that the other process runs. */
export const IMPORT_COMMAND = '__import';

const ENDS_EARLY = 'it parses or exits while it is imported; export the class from a module that does not run it';

type Answer = { spec: object } | { error: string };
type Exports = Record<string, unknown>;

/** The spec of a module's export. It rejects with the reason why there is none. */
export function specOfModule(path: string, exportName: string): Promise<object> {
  return new Promise((resolve, reject) => {
    const child = fork(programPath, [IMPORT_COMMAND, '--', path, exportName], {
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.on('message', (message) => {
      const answer = (message as { argclass?: Answer } | null)?.argclass;
      if (answer && 'spec' in answer) resolve(answer.spec);
      else if (answer) reject(new Error(answer.error));
    });
    child.on('error', reject).on('close', () => reject(new Error(ENDS_EARLY)));
  });
}

async function importModule(path: string): Promise<Exports> {
  // Should the module run its program, that shows help, to no one, instead of acting on these words.
  process.argv.splice(2, Infinity, '--help');
  try {
    return (await import(pathToFileURL(resolve(path)).href)) as Exports;
  } catch (error) {
    if (error instanceof EarlyExit) throw new Error(ENDS_EARLY, { cause: error });
    const tip = /\.[cm]?tsx?$/.test(path) ? '; build it, and name the built file' : '';
    throw new Error(`it cannot be imported: ${messageOf(error)}${tip}`, { cause: error });
  }
}

function exportOf(module: Exports, name: string): object {
  // Node shows all of a CommonJS module as its default export.
  const inner = Object(module.default) as Exports;
  const isCommonJs = inner.__esModule === true || Object.getPrototypeOf(inner) === Object.prototype;
  const exports: Exports = isCommonJs ? { ...module, default: undefined, ...inner } : module;
  const names = Object.keys(exports).filter((key) => Object(exports[key]) === exports[key] && key !== 'module.exports');
  if (names.includes(name)) return exports[name] as object;
  const lack =
    name === 'default' ? 'it has no class as its default export' : `it exports no class named ${quote(name)}`;
  throw new Error(names.length ? `${lack}; give --export one of ${joinList(names.map(quote), 'or')}` : lack);
}

/** The other process's side: imports the module, sends its spec, and ends whatever the module has started. */
export async function answerParent(path: string, exportName: string): Promise<void> {
  let answer: Answer;
  try {
    const exported = exportOf(await importModule(path), exportName);
    answer = { spec: await toSpec(typeof exported === 'function' ? new (exported as new () => object)() : exported) };
  } catch (error) {
    answer = { error: messageOf(error) };
  }
  process.send?.({ argclass: answer }, () => process.exit());
}
