import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import type { ExternalImports } from './packages.js';

/** One import in a bundled file. */
export interface Import {
  importer: string;
  specifier: string;
  kind: Metafile['inputs'][string]['imports'][number]['kind'];
  /** The bundled file that it leads to. It is `undefined` for a package that stays an import. */
  file: string | undefined;
  hasAttributes: boolean;
}

/** What each file of a finished build imports. */
export class ImportGraph {
  readonly #imports = new Map<string, Import[]>();
  /** Whether some import is a pattern, such as ``import(`./commands/${name}.js`)``. The graph lacks its files. */
  readonly hasPatterns: boolean;

  constructor({ inputs }: Metafile, externals: ExternalImports) {
    this.hasPatterns = Object.values(inputs).some(({ imports }) => imports.some(({ path }) => path.includes('*')));
    for (const [name, { imports }] of Object.entries(inputs)) {
      const importer = resolve(name);
      // esbuild also lists as external the imports that it dropped because they were only types.
      const kept = imports.filter(({ path, external }) => !external || externals.get(importer)?.has(path));
      this.#imports.set(
        importer,
        kept.map(({ path, original = path, kind, external, with: attributes }) => ({
          importer,
          specifier: original,
          kind,
          file: external ? undefined : resolve(path),
          hasAttributes: !!attributes,
        })),
      );
    }
  }

  /** Every import of every file. */
  get all(): Import[] {
    return [...this.#imports.values()].flat();
  }

  /** The imports that loading a file runs, without `import()`, in the order in which they finish. */
  staticImportsFrom(start: string): Import[] {
    const found: Import[] = [];
    const visited = new Set<string>();
    const visit = (file: string): void => {
      if (visited.has(file)) return;
      visited.add(file);
      for (const each of this.#imports.get(file) ?? []) {
        if (each.kind === 'dynamic-import') continue;
        if (each.file) visit(each.file);
        found.push(each);
      }
    };
    visit(start);
    return found;
  }
}

/** Whether this is an `import` statement that stays in the bundle. All of those run before any bundled code. */
export const isHoisted = ({ file, kind }: Import): boolean => !file && kind === 'import-statement';
