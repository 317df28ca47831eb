import { readFileSync } from 'node:fs';
import { isScript } from './file-kinds.js';
import type { ResolvedSymbol, ExternalSymbol } from './symbols.js';
import { isRelative, type Project } from './project.js';
import { isUnparsed, parseSource, type Source } from './source.js';

/** The file being built, and the others that are read for it. */
export class Modules {
  readonly dependencies = new Set<string>();
  /** The last import that was followed out of the file being built. */
  lastSpecifier = '';
  readonly #sources = new Map<string, Source>();

  /** Without a project, no other file is read. */
  constructor(
    readonly home: Source,
    readonly project?: Project,
  ) {
    this.#sources.set(home.path, home);
  }

  /** The module that an import names. */
  open(specifier: string, from: Source): ResolvedSymbol {
    const external = (error?: string): ExternalSymbol => ({ kind: 'external', specifier, keys: [], error });
    if (from === this.home) this.lastSpecifier = specifier;
    if (!this.project || /^(?:node:|argclass(?:\/|$))/.test(specifier)) return external();
    const path = this.project.resolve(specifier, from.path, true);
    if (!path) return external(isRelative(specifier) ? `there is no file for '${specifier}'` : undefined);
    const isJson = /\.json$/i.test(path);
    if (!isJson && !isScript(path)) return external();
    const tsconfig = isRelative(specifier) ? undefined : this.project.tsconfigOf(from.path);
    if (tsconfig) this.dependencies.add(tsconfig.path);
    let source = this.#sources.get(path);
    if (!source) {
      this.dependencies.add(path);
      const text = readFileSync(path, 'utf8');
      this.#sources.set(path, (source = parseSource(path, isJson ? `export default ${text}` : text)));
    }
    return isUnparsed(source) ? external(`${path} has a syntax error`) : { kind: 'module', source };
  }
}
