// Reads the tsconfig.json and package.json files that govern a source file.
import { dirname, join, resolve } from 'node:path';
import { createFilesMatcher, createPathsMatcher, parseTsconfig, type TsConfigJson } from 'get-tsconfig';
import type { TsConfigResult } from 'get-tsconfig';
import { isInstalled } from '../reading/file-kinds.js';
import { ancestorsOf, isFile, readJsonObject, unreadableFileError } from './file-system.js';

/** The `compilerOptions` of a tsconfig. */
export type CompilerOptions = TsConfigJson.CompilerOptions;

/** A tsconfig.json, merged with those that it extends. */
export interface Tsconfig extends TsConfigResult {
  /** The paths that `paths` and `baseUrl` give for an import. */
  matchPaths: (specifier: string) => string[];
}

/** The parts of a package.json that resolution reads, and the directory that it is in. */
export interface Manifest {
  directory: string;
  name?: string;
  version?: string;
  type?: string;
  main?: unknown;
  types?: unknown;
  typings?: unknown;
  typesVersions?: unknown;
  exports?: unknown;
  imports?: unknown;
}

/**
 * get-tsconfig reads only UTF-8, and skips over syntax errors. It looks in its cache before it reads a file, so this cache
 * answers with the file as `read` gives it.
 */
class ReadThroughCache extends Map<string, string> {
  /** The error that `read` threw, which get-tsconfig replaces with a vaguer one. */
  readError: unknown;

  constructor(readonly read: (path: string) => object) {
    super();
  }

  override get(key: string): string | undefined {
    const path = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    try {
      return path === undefined ? super.get(key) : JSON.stringify(this.read(resolve(path)));
    } catch (error) {
      this.readError = error;
      throw error;
    }
  }
}

/** Reads each config file once, and remembers which were read. */
export class ConfigFiles {
  /** Every file that was read, even if it was malformed. */
  readonly paths = new Set<string>();
  readonly #tsconfigs = new Map<string, Tsconfig>();
  readonly #manifests = new Map<string, Manifest | undefined>();

  #readJson(path: string): object {
    this.paths.add(path);
    return readJsonObject(path);
  }

  #parseTsconfig(path: string): Tsconfig {
    const cache = new ReadThroughCache((file) => this.#readJson(file));
    try {
      const tsconfig = { path, config: parseTsconfig(path, cache) };
      return { ...tsconfig, matchPaths: (specifier) => createPathsMatcher(tsconfig)?.(specifier) ?? [] };
    } catch (error) {
      throw cache.readError ?? unreadableFileError(path, error);
    }
  }

  #readTsconfig(path: string): Tsconfig {
    const tsconfig = this.#tsconfigs.get(path) ?? this.#parseTsconfig(path);
    this.#tsconfigs.set(path, tsconfig);
    return tsconfig;
  }

  /** The nearest tsconfig, or the one at `chosenPath`. If it has `references`, the one of them that includes the file. */
  findTsconfig(file: string, chosenPath?: string): Tsconfig | undefined {
    // An installed package's tsconfig often extends one that was not published.
    if (isInstalled(file)) return undefined;
    const candidates = ancestorsOf(file).map((directory) => join(directory, 'tsconfig.json'));
    const path = chosenPath ?? candidates.find(isFile);
    if (!path) return undefined;
    const nearest = this.#readTsconfig(resolve(path));
    const referenced = (nearest.config.references ?? [])
      .map((reference) => resolve(dirname(path), reference.path))
      .map((each) => (isFile(each) ? each : join(each, 'tsconfig.json')))
      .filter(isFile)
      .map((each) => this.#readTsconfig(each));
    if (!referenced.length) return nearest;
    return [nearest, ...referenced].find((each) => createFilesMatcher(each, true)(file)) ?? nearest;
  }

  /** The package.json in a directory, if there is one. */
  readManifest(directory: string): Manifest | undefined {
    if (!this.#manifests.has(directory)) {
      const path = join(directory, 'package.json');
      this.#manifests.set(directory, isFile(path) ? { ...this.#readJson(path), directory } : undefined);
    }
    return this.#manifests.get(directory);
  }

  /** The nearest package.json above a file. */
  findManifest(file: string): Manifest | undefined {
    const directory = dirname(file);
    if (directory === file) return undefined;
    return this.readManifest(directory) ?? this.findManifest(directory);
  }
}
