import type { Binding, Scope } from './scope.js';
import type { Source } from './source.js';

/** A declaration in the project. Enums, interfaces and namespaces may have several parts. */
export interface Declared {
  kind: 'declared';
  parts: [Binding, ...Binding[]];
  scope: Scope;
  /** How many names of `namespace A.B.C` have been passed. */
  depth?: number;
}

/** Something from a file that is not read: `keys` lead to it from the module. */
export interface Outside {
  kind: 'outside';
  specifier: string;
  keys: string[];
  /** Why the file cannot be read; none for a package. */
  trouble?: string | undefined;
}

/** What a name stands for. */
export type Meaning = Declared | Outside | { kind: 'module'; source: Source };
