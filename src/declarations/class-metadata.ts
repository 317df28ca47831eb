// Declarations live under a registered symbol, so that copies of the package read each other's. They are not kept in
// reflect-metadata, since a polyfill that loads later may replace it and all that it holds.
import 'reflect-metadata/lite';
import type { CommandOptions } from './options.js';
import type { SourceStore } from './source-store.js';

// tsc gives standard decorators no metadata without it. The fallback is the one that esbuild and babel use.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));
const LEGACY_METADATA_KEY = Symbol.for('argclass.declarations');
const STORE = Symbol.for('argclass.metadata');
const metadataStore = ((Reflect as { [STORE]?: WeakMap<object, ClassMetadata> })[STORE] ??= new WeakMap());

/** Which decorator made a declaration. `decorate` starts each field with a `reset`, or a `removal` for `null`. */
export type DeclarationKind =
  'flag' | 'param' | 'positional' | 'subcommand' | 'group' | 'rest' | 'unknown' | 'opt' | 'alias' | 'reset' | 'removal';

/** How a decorator was applied: to a standard field or accessor, as a legacy one, by `decorate`, or where none may stand. */
export type Placement = 'field' | 'accessor' | 'legacy' | 'decorate' | 'static' | 'private' | 'method';

/** What one decorator records about one field, unchecked. */
export interface Declaration {
  key: string | symbol;
  kind: DeclarationKind;
  /** The options, or the `required` argument that stands for them. */
  options: unknown;
  /** The class of `@Subcommand`, the string of `@Opt`, or the names of `@Alias`. */
  subject: unknown;
  placement: Placement;
  /** Rises in the order that the decorators are written; 0 for a bare one, which is never called there. */
  order: number;
  /** Stands for the declaration itself where several are made of one, as in a class from a spec. */
  origin?: object;
  /** Under legacy decorators, `Reflect.getMetadata` as it was when the compiler recorded the field's type. */
  getMetadata?: typeof Reflect.getMetadata;
}

/** All that was recorded on one class, less what it inherits. */
export interface ClassMetadata {
  declarations: Declaration[];
  /** The options of each `@Command`; later ones win. */
  commands: CommandOptions[];
  /** Rises with every change, so that an option table can tell that it is stale. */
  revision: number;
  /** Set by the first copy of the package to compile the class, so that `sourceOf` works from every copy. */
  sourceStore?: SourceStore;
  /** Records what the build step has put off until the class is first used. */
  later?: (() => void) | undefined;
}

/** One of reflect-metadata's functions, if anything has set it up. Until then it holds nothing, and need not load. */
export function loadedReflect(name: 'getMetadata' | 'getOwnMetadata'): typeof Reflect.getMetadata | undefined {
  return Object.getOwnPropertyDescriptor(Reflect, name)?.value as typeof Reflect.getMetadata | undefined;
}

let lastHolder: object | undefined;
let lastLedger: ClassMetadata;

/** The ledger on a prototype or on a standard decorator's `context.metadata`; made if there is none. */
export function getClassMetadata(holder: object): ClassMetadata {
  // A class's decorators run one after another, so this spares nearly all of them the look-up.
  if (holder !== lastHolder) {
    let metadata = metadataStore.get(holder);
    if (!metadata) {
      // An earlier release keeps its ledgers in reflect-metadata.
      metadata = loadedReflect('getOwnMetadata')?.(LEGACY_METADATA_KEY, holder) as ClassMetadata | undefined;
      metadata ??= { declarations: [], commands: [], revision: 0 };
      metadataStore.set(holder, metadata);
    }
    lastHolder = holder;
    lastLedger = metadata;
  }
  return lastLedger;
}

/** The ledgers of a class and its bases, bases first. Walks prototypes, since swc and Deno do not link metadata. */
export function getMetadataChain(prototype: object): ClassMetadata[] {
  const metadataChain: ClassMetadata[] = [];
  for (let link = prototype; link && Object.getPrototypeOf(link); link = Object.getPrototypeOf(link) as object) {
    metadataChain.unshift(getClassMetadata(link));
    metadataChain[0]?.later?.();
    const Class = Object.hasOwn(link, 'constructor') && link.constructor;
    const metadata = Class && Object.hasOwn(Class, METADATA) && (Reflect.get(Class, METADATA) as object | null);
    if (metadata) metadataChain.unshift(getClassMetadata(metadata));
  }
  return metadataChain;
}

/** The constructor that `emitDecoratorMetadata` recorded as a field's type. */
export function designTypeOf(instance: object, { key, getMetadata }: Declaration): unknown {
  return getMetadata?.('design:type', instance, key) ?? loadedReflect('getMetadata')?.('design:type', instance, key);
}
