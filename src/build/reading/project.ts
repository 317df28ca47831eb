// The files around the one being built: its tsconfig, and where its imports lead.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createFilesMatcher, createPathsMatcher, findTsconfig, parseTsconfig } from 'get-tsconfig';
import type { TsConfigJson, TsConfigResult } from 'get-tsconfig';
import { resolveImports, type PathConditionsMap } from 'resolve-pkg-maps';
import { messageOf } from '../../text/quote.js';
import { BuildError } from '../build-error.js';
import { isInstalled } from './file-kinds.js';

/** The `compilerOptions` of a tsconfig. */
export type CompilerOptions = TsConfigJson.CompilerOptions;

/** What a tool was told to use in place of the nearest tsconfig: a file, or options to go over it. */
export type TsconfigChoice = string | CompilerOptions | undefined;

/** A package.json. */
export interface Manifest {
  folder: string;
  name?: string;
  type?: string;
  imports?: PathConditionsMap;
}

const SOURCES: Readonly<Record<string, string[]>> = {
  '.js': ['.ts', '.tsx', '.js', '.jsx'],
  '.jsx': ['.tsx', '.jsx'],
  '.mjs': ['.mts', '.mjs'],
  '.cjs': ['.cts', '.cjs'],
};

function isFile(path: string): boolean {
  try {
    return !!statSync(path, { throwIfNoEntry: false })?.isFile();
  } catch {
    return false;
  }
}

/** The files that TypeScript tries for a path. Declarations count only where types are wanted. */
function candidates(path: string, wantsTypes: boolean): string[] {
  const withEndings = (stem: string, written: string): string[] => {
    const endings = [...(SOURCES[written] as string[])];
    if (wantsTypes) endings.splice(written === '.js' ? 2 : 1, 0, `.d${written.replace(/jsx?/, 'ts')}`);
    return endings.map((ending) => stem + ending);
  };
  const [written] = /\.(?:[cm]?js|jsx)$/.exec(path) ?? [];
  const first = written ? withEndings(path.slice(0, -written.length), written) : [path];
  return [...first, ...withEndings(path, '.js'), ...withEndings(join(path, 'index'), '.js')];
}

/** Whether an import names a path, and no package or alias. */
export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);

/** The package.json that governs a file. */
export function manifestOf(path: string): Manifest | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  const file = join(folder, 'package.json');
  if (!isFile(file)) return manifestOf(folder);
  try {
    return { ...(JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as object), folder };
  } catch (error) {
    throw new BuildError(`cannot read ${file}: ${messageOf(error)}`);
  }
}

/** Resolves imports as TypeScript does. It reads each tsconfig once, so make a new one when files may have changed. */
export class Project {
  readonly #choice: TsconfigChoice;
  readonly #tsconfigs = new Map<string, TsConfigResult>();

  constructor(choice?: TsconfigChoice) {
    this.#choice = choice;
  }

  #read(path: string): TsConfigResult {
    try {
      if (!this.#tsconfigs.has(path)) this.#tsconfigs.set(path, { path, config: parseTsconfig(path) });
    } catch (error) {
      throw new BuildError(`cannot read ${path}: ${messageOf(error)}`);
    }
    return this.#tsconfigs.get(path) as TsConfigResult;
  }

  /** The nearest tsconfig; or, of those that it refers to, the one that includes the file. */
  tsconfigOf(file: string): TsConfigResult | undefined {
    // An installed package's tsconfig often extends one that was not published.
    if (isInstalled(file)) return undefined;
    const path = typeof this.#choice === 'string' ? this.#choice : findTsconfig(dirname(file));
    if (!path) return undefined;
    const nearest = this.#read(resolve(path));
    const referred = (nearest.config.references ?? [])
      .map((reference) => resolve(dirname(path), reference.path))
      .map((each) => (isFile(each) ? each : join(each, 'tsconfig.json')))
      .filter(isFile)
      .map((each) => this.#read(each));
    return (referred.length && [nearest, ...referred].find((each) => createFilesMatcher(each, true)(file))) || nearest;
  }

  /** The options that a file is compiled with. */
  optionsOf(file: string): CompilerOptions {
    return { ...this.tsconfigOf(file)?.config.compilerOptions, ...(typeof this.#choice === 'object' && this.#choice) };
  }

  /** The paths that an import may stand for, before any ending is tried. */
  pathsOf(specifier: string, importer: string): string[] {
    if (isRelative(specifier) || /^(?:\/|[a-z]:[\\/])/i.test(specifier)) return [resolve(dirname(importer), specifier)];
    const tsconfig = this.tsconfigOf(importer);
    const paths = (tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? [];
    const manifest = specifier[0] === '#' ? manifestOf(importer) : undefined;
    if (!manifest?.imports) return paths;
    const { customConditions = [], outDir, rootDir } = tsconfig?.config.compilerOptions ?? {};
    let targets: string[];
    try {
      targets = resolveImports(manifest.imports, specifier, [...customConditions, 'node', 'import']);
    } catch {
      return paths;
    }
    for (const target of targets.filter(isRelative)) {
      const path = resolve(manifest.folder, target);
      // Such a map names built files, which TypeScript takes back to their sources.
      const [built, root] = [outDir, rootDir].map((each) => tsconfig && each && resolve(dirname(tsconfig.path), each));
      if (built && root && path.startsWith(built)) paths.push(root + path.slice(built.length));
      paths.push(path);
    }
    return paths;
  }

  /** The project's own file that an import names. None for a package. */
  resolve(specifier: string, importer: string, wantsTypes = false): string | undefined {
    const found = this.pathsOf(specifier, importer)
      .flatMap((path) => candidates(resolve(path), wantsTypes))
      .find(isFile);
    const real = found && realpathSync(found);
    return real && (isRelative(specifier) || !isInstalled(real) || isInstalled(importer)) ? real : undefined;
  }
}
