// Any file of a project can add keys to another file's interface with `declare module`, without being imported.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { TSModuleDeclaration } from 'oxc-parser';
import { isTypeScript } from '../file-kinds.js';
import type { Modules } from '../modules.js';
import { nameOf } from '../nodes.js';
import { bindingsOf, fileScope, scopeInside } from '../scope.js';
import { parseSource, readSourceText, type Source } from '../source.js';
import type { DeclaredSymbol } from '../symbols.js';
import type { TypeReader } from './type-reader.js';

const DECLARE_MODULE = /\bdeclare\s+module\s*['"]/;

const cache = new WeakMap<Modules, Source[]>();

/** A file or directory that cannot be read is no part of the program. */
function orNothing<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function listTypeScriptFiles(directory: string): string[] {
  return orNothing(() => readdirSync(directory, { withFileTypes: true })).flatMap((entry) => {
    const path = join(directory, entry.name);
    if (entry.isDirectory()) return /^(?:node_modules$|\.)/.test(entry.name) ? [] : listTypeScriptFiles(path);
    return entry.isFile() && isTypeScript(path) ? [path] : [];
  });
}

function parseIfAugmenting(path: string): Source[] {
  const text = readSourceText(path);
  return DECLARE_MODULE.test(text) ? [parseSource(path, text)] : [];
}

/** The files that have `declare module`: those under the tsconfig's directory, and those that were read for types. */
function findAugmentingFiles(modules: Modules): Source[] {
  const { home, project, dependencies } = modules;
  const tsconfig = project?.configFiles.findTsconfig(home.path);
  const paths = new Set([...dependencies, ...(tsconfig ? listTypeScriptFiles(dirname(tsconfig.path)) : [])]);
  paths.delete(home.path);
  return [home, ...[...paths].filter(isTypeScript).flatMap((path) => orNothing(() => parseIfAugmenting(path)))];
}

/** Notes a doubt if some file adds to this interface. Only `keyof` needs it, so few builds search the project. */
export function checkAugmentations(reader: TypeReader, { parts: [{ node, statement }], scope }: DeclaredSymbol): void {
  const { names } = reader;
  const name = ('id' in node && node.id && nameOf(node.id)) || '';
  const mayBeExported = statement !== node || scope.source !== names.modules.home;
  if (!mayBeExported) return;
  const sources = cache.get(names.modules) ?? findAugmentingFiles(names.modules);
  cache.set(names.modules, sources);

  const augments = ({ id, body }: TSModuleDeclaration, source: Source): boolean => {
    if (id.type !== 'Literal' || !body || !bindingsOf(scopeInside(body, fileScope(source))).has(name)) return false;
    const target = names.memberAt(names.openModule(id.value, source), [name], 'type');
    // The interface may itself be declared in such a block, which does not add to itself.
    return target?.kind === 'declared' && target.parts[0].node === node && scope.node !== body;
  };
  const augmenting = sources.find((source) =>
    source.program.body.some(
      (each) => each.type === 'TSModuleDeclaration' && augments(each as TSModuleDeclaration, source),
    ),
  );
  if (augmenting) reader.doubt(`${augmenting.path} adds to ${name} with declare module`);
}
