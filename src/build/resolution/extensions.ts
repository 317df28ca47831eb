// Which files a path in an import may stand for: `./a.js` may be `a.ts`, and `./a` may be `a.ts` or `a.js`.
import { isDeclarationFile } from '../reading/file-kinds.js';
import { isFile } from './file-system.js';

/** What an import is resolved for: code to run, types from any file, or types from TypeScript files only. */
export type Purpose = 'code' | 'types' | 'typescript';

/** The extensions that TypeScript tries in place of the written one, in order. */
const SUBSTITUTES: Readonly<Record<string, readonly string[]>> = {
  '.js': ['.ts', '.tsx', '.d.ts', '.js', '.jsx'],
  '.jsx': ['.tsx', '.ts', '.d.ts', '.jsx'],
  '.mjs': ['.mts', '.d.mts', '.mjs'],
  '.cjs': ['.cts', '.d.cts', '.cjs'],
};

function suits(path: string, purpose: Purpose): boolean {
  if (purpose === 'code') return !isDeclarationFile(path);
  return purpose === 'types' || /\.(?:[cm]?ts|tsx|json)$/i.test(path);
}

/** The paths to try for a file, in order. */
export function candidateFiles(path: string, purpose: Purpose): string[] {
  const substitute = (stem: string, extension: string): string[] =>
    (SUBSTITUTES[extension] ?? []).map((each) => stem + each);
  const [extension] = /\.(?:[cm]?js|jsx)$/.exec(path) ?? [];
  const named = extension ? substitute(path.slice(0, -extension.length), extension) : [path];
  return [...named, ...substitute(path, '.js')].filter((each) => suits(each, purpose));
}

/** The first file that exists of those that a path may stand for. */
export const findFile = (path: string, purpose: Purpose): string | undefined =>
  candidateFiles(path, purpose).find(isFile);

/** The first result of `find` that is not `undefined`. It is not called for the later items. */
export function findFirst<Item, Result>(
  items: Iterable<Item>,
  find: (item: Item) => Result | undefined,
): Result | undefined {
  for (const item of items) {
    const result = find(item);
    if (result !== undefined) return result;
  }
  return undefined;
}
