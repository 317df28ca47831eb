import { isRelative, type Project } from '../resolution/project.js';
import { isInstalled, isScript } from './file-kinds.js';
import { isUnparsed, parseSource, readSourceText, type Source } from './source.js';
import type { ExternalSymbol, ResolvedSymbol } from './symbols.js';

const isJson = (path: string): boolean => /\.json$/i.test(path);

function external(specifier: string, error?: string): ExternalSymbol {
  return { kind: 'external', specifier, keys: [], error };
}

/** The file being built, and the other files that are read for its types. */
export class Modules {
  readonly #sources = new Map<string, Source>();
  /** The results of `open`, by importer and specifier. */
  readonly #opened = new Map<string, ResolvedSymbol>();
  #usesConfigFiles = false;

  /** Without a project, no other file is read. */
  constructor(
    readonly home: Source,
    readonly project?: Project,
  ) {
    this.#sources.set(home.path, home);
  }

  /** The other source files that were read, and the config files that told where they are. */
  get dependencies(): Set<string> {
    const sources = [...this.#sources.keys()].filter((path) => path !== this.home.path);
    const configFiles = this.#usesConfigFiles ? this.project?.configFiles.paths : undefined;
    return new Set([...sources, ...(configFiles ?? [])]);
  }

  /** The module that an import names. */
  open(specifier: string, from: Source): ResolvedSymbol {
    const key = `${from.path}\0${specifier}`;
    const symbol = this.#opened.get(key) ?? this.#resolve(specifier, from.path);
    this.#opened.set(key, symbol);
    return symbol;
  }

  #resolve(specifier: string, importer: string): ResolvedSymbol {
    const { project } = this;
    if (!project || /^(?:node:|argclass(?:\/|$))/.test(specifier)) return external(specifier);
    this.#usesConfigFiles ||= !isRelative(specifier);
    const ownPath = project.resolve(specifier, importer, true);
    const path = ownPath ?? project.resolvePackageTypes(specifier, importer);
    // What is wrong inside a package is not the programmer's to fix, so its types only count as unknown.
    const isOwn = ownPath ? !isInstalled(ownPath) : isRelative(specifier) && !isInstalled(importer);
    if (!path) return external(specifier, isOwn ? `there is no file for '${specifier}'` : undefined);
    const source = isJson(path) || isScript(path) ? this.#tryRead(path, isOwn) : undefined;
    if (!source) return external(specifier);
    if (isUnparsed(source)) return external(specifier, isOwn ? `${path} has a syntax error` : undefined);
    return { kind: 'module', source, isPackage: !ownPath };
  }

  #tryRead(path: string, isOwn: boolean): Source | undefined {
    try {
      return this.#read(path);
    } catch (error) {
      if (isOwn) throw error;
      return undefined;
    }
  }

  #read(path: string): Source {
    const known = this.#sources.get(path);
    if (known) return known;
    this.project?.typeFiles.add(path);
    const text = readSourceText(path);
    const source = parseSource(path, isJson(path) ? `export default ${text}` : text);
    this.#sources.set(path, source);
    return source;
  }
}
