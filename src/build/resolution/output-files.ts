import { dirname, join, relative, resolve } from 'node:path';
import { isTypeScript } from '../reading/file-kinds.js';
import type { Tsconfig } from './config-files.js';
import { findFile, findFirst } from './extensions.js';
import { ancestorsOf, isInside } from './file-system.js';

function outputDirectories({ path, config }: Tsconfig): string[] {
  const { declarationDir, outDir } = config.compilerOptions ?? {};
  return [declarationDir, outDir].flatMap((each) => (each ? resolve(dirname(path), each) : []));
}

/** Without `rootDir`, the root is the tsconfig's directory in TypeScript 6, and the common parent of the sources before. */
function possibleRootDirectories({ path, config }: Tsconfig, importer: string): string[] {
  const base = dirname(path);
  const { rootDir } = config.compilerOptions ?? {};
  if (rootDir) return [resolve(base, rootDir)];
  const aboveImporter = ancestorsOf(importer).filter((directory) => isInside(base, directory));
  const included = (config.include ?? ['src']).map((pattern) => resolve(base, pattern.replace(/[^/]*\*.*/, '')));
  return [base, ...aboveImporter.reverse(), ...included];
}

/**
 * Finds the source that a file in `outDir` is compiled from: `src/db.ts` for `dist/db.js` or `dist/db.d.ts`. A package.json
 * names the compiled file, which may be out of date or missing.
 */
export function findSourceOfOutput(output: string, tsconfig: Tsconfig, importer: string): string | undefined {
  const directory = outputDirectories(tsconfig).find((each) => isInside(each, output));
  // A file that is itself compiled means its compiled neighbours.
  if (!directory || (isInside(directory, importer) && !isTypeScript(importer))) return undefined;
  const steps = relative(directory, output).replace(/\.d\.([cm]?)ts$/, '.$1js');
  return findFirst(possibleRootDirectories(tsconfig, importer), (root) => findFile(join(root, steps), 'code'));
}
