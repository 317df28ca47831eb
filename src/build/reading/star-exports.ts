import type { Node } from 'oxc-parser';
import { exportsOf, moduleScope } from './exports.js';
import type { Scope } from './scope.js';
import type { Source } from './source.js';
import type { ExternalSymbol, ResolvedSymbol } from './symbols.js';

/**
 * The files that one module passes on by `export *`, directly or through others. Each file is visited once, however many
 * names are looked up and even if index files export each other. Files are opened only until the name is found.
 */
export class StarExports {
  /** The modules that could not be read. Any of them may export any name. */
  readonly unread: ExternalSymbol[] = [];
  readonly #modulesByName = new Map<string, Scope[]>();
  readonly #visited = new Set<Node>();
  /** A stack, so that files are searched depth first, in the order written. */
  readonly #pending: [specifier: string, from: Source][] = [];
  readonly #open: (specifier: string, from: Source) => ResolvedSymbol;

  constructor(root: Scope, open: (specifier: string, from: Source) => ResolvedSymbol) {
    this.#open = open;
    this.#enqueueStars(root);
  }

  #enqueueStars(scope: Scope): void {
    this.#visited.add(scope.node);
    for (const specifier of exportsOf(scope).stars.toReversed()) this.#pending.push([specifier, scope.source]);
  }

  #visitNext(): void {
    const module = this.#open(...(this.#pending.pop() as [string, Source]));
    if (module.kind === 'external') this.unread.push(module);
    const scope = module.kind === 'module' && moduleScope(module);
    if (!scope || this.#visited.has(scope.node)) return;
    for (const name of exportsOf(scope).byName.keys()) {
      const modules = this.#modulesByName.get(name);
      if (modules) modules.push(scope);
      else this.#modulesByName.set(name, [scope]);
    }
    this.#enqueueStars(scope);
  }

  /** The scope of each module that exports a name itself. */
  *exportersOf(name: string): Generator<Scope> {
    for (let index = 0; ; index++) {
      while (this.#pending.length && !this.#modulesByName.get(name)?.[index]) this.#visitNext();
      const scope = this.#modulesByName.get(name)?.[index];
      if (!scope) return;
      yield scope;
    }
  }
}
