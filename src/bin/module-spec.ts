// A module is imported in a process of its own, so that it cannot print into the output, exit or keep this one alive.
import { fork } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EarlyExit } from '../errors.js';
import { toSpec } from '../spec/index.js';
import { joinList, messageOf, quote } from '../text/quote.js';
import { programPath } from './own-package.js';

/** The hidden subcommand that the child process runs. */
export const IMPORT_COMMAND = '__import';

const EXITS_ON_IMPORT = 'it parses or exits while it is imported; export the class from a module that does not run it';

type Reply = { spec: object } | { error: string };
type Exports = Record<string, unknown>;

/** Loads the spec of a module's export in a child process. It rejects with the reason if there is none. */
export function loadModuleSpec(path: string, exportName: string): Promise<object> {
  return new Promise((resolve, reject) => {
    const child = fork(programPath, [IMPORT_COMMAND, '--', path, exportName], {
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.on('message', (message) => {
      const reply = (message as { argclass?: Reply } | null)?.argclass;
      if (reply && 'spec' in reply) resolve(reply.spec);
      else if (reply) reject(new Error(reply.error));
    });
    child.on('error', reject).on('close', () => reject(new Error(EXITS_ON_IMPORT)));
  });
}

async function importModule(path: string): Promise<Exports> {
  // If the module runs its program on import, that only prints help, which is discarded.
  process.argv.splice(2, Infinity, '--help');
  try {
    return (await import(pathToFileURL(resolve(path)).href)) as Exports;
  } catch (error) {
    if (error instanceof EarlyExit) throw new Error(EXITS_ON_IMPORT, { cause: error });
    const tip = /\.[cm]?tsx?$/.test(path) ? '; build it, and name the built file' : '';
    throw new Error(`it cannot be imported: ${messageOf(error)}${tip}`, { cause: error });
  }
}

function findExport(module: Exports, name: string): object {
  // Node shows all of a CommonJS module as its default export.
  const inner = Object(module.default) as Exports;
  const isCommonJs = inner.__esModule === true || Object.getPrototypeOf(inner) === Object.prototype;
  const exports: Exports = isCommonJs ? { ...module, default: undefined, ...inner } : module;
  const names = Object.keys(exports).filter((key) => Object(exports[key]) === exports[key] && key !== 'module.exports');
  if (names.includes(name)) return exports[name] as object;
  const problem =
    name === 'default' ? 'it has no class as its default export' : `it exports no class named ${quote(name)}`;
  throw new Error(names.length ? `${problem}; give --export one of ${joinList(names.map(quote), 'or')}` : problem);
}

/** Imports the module in the child process, sends its spec, and exits, which stops whatever the module started. */
export async function sendSpecToParent(path: string, exportName: string): Promise<void> {
  let reply: Reply;
  try {
    const exported = findExport(await importModule(path), exportName);
    reply = { spec: await toSpec(typeof exported === 'function' ? new (exported as new () => object)() : exported) };
  } catch (error) {
    reply = { error: messageOf(error) };
  }
  process.send?.({ argclass: reply }, () => process.exit());
}
