import { exportsOf } from './exports.js';
import { fileScope } from './scope.js';
import type { Source } from './source.js';
import type { ExternalSymbol, ResolvedSymbol } from './symbols.js';

/**
 * The files that one module passes on by `export *`, directly or through others. Each file is visited once, however many
 * names are looked up and even if index files export each other. Files are opened only until the name is found.
 */
export class StarExports {
  /** The modules that could not be read. Any of them may export any name. */
  readonly unread: ExternalSymbol[] = [];
  readonly #sourcesByName = new Map<string, Source[]>();
  readonly #visited = new Set<Source>();
  /** A stack, so that files are searched depth first, in the order written. */
  readonly #pending: [specifier: string, from: Source][] = [];
  readonly #open: (specifier: string, from: Source) => ResolvedSymbol;

  constructor(root: Source, open: (specifier: string, from: Source) => ResolvedSymbol) {
    this.#open = open;
    this.#enqueueStars(root);
  }

  #enqueueStars(source: Source): void {
    this.#visited.add(source);
    for (const specifier of exportsOf(fileScope(source)).stars.toReversed()) this.#pending.push([specifier, source]);
  }

  #visitNext(): void {
    const module = this.#open(...(this.#pending.pop() as [string, Source]));
    if (module.kind === 'external') this.unread.push(module);
    if (module.kind !== 'module' || this.#visited.has(module.source)) return;
    for (const name of exportsOf(fileScope(module.source)).byName.keys()) {
      const sources = this.#sourcesByName.get(name);
      if (sources) sources.push(module.source);
      else this.#sourcesByName.set(name, [module.source]);
    }
    this.#enqueueStars(module.source);
  }

  /** Each file that exports a name itself. */
  *sourcesOf(name: string): Generator<Source> {
    for (let index = 0; ; index++) {
      while (this.#pending.length && !this.#sourcesByName.get(name)?.[index]) this.#visitNext();
      const source = this.#sourcesByName.get(name)?.[index];
      if (!source) return;
      yield source;
    }
  }
}
