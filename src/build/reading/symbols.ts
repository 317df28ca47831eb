// What a name can refer to.
import type { Binding, Scope } from './scope.js';
import type { Source } from './source.js';

/** A declaration in a file that was read. Enums, interfaces and namespaces may have several, which are merged. */
export interface DeclaredSymbol {
  kind: 'declared';
  parts: [Binding, ...Binding[]];
  scope: Scope;
  /** How many names of `namespace A.B.C` have been passed. */
  depth?: number;
  /** It was reached through a constant that only renames it, as in `const b = a`. */
  isRenamed?: boolean;
}

/** A whole file that was read. */
export interface ModuleSymbol {
  kind: 'module';
  source: Source;
  /** The import named an installed or linked package, and not a file of the project. */
  isPackage?: boolean;
  /** The body of `declare module 'name'`, if the package's declarations are wrapped in one. */
  body?: Scope | undefined;
}

/** Something from a module that is not read. `keys` lead to it from the module's exports. */
export interface ExternalSymbol {
  kind: 'external';
  specifier: string;
  keys: string[];
  /** Why a file of the project cannot be read. A package without types has no error. */
  error?: string | undefined;
}

/** What a name refers to. */
export type ResolvedSymbol = DeclaredSymbol | ExternalSymbol | ModuleSymbol;
