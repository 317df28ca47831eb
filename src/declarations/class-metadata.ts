// What the decorators record about a class. It is stored under a registered symbol, so that different copies of the
// package can read each other's. Released copies read it too, so no property here may be renamed.
// It is not kept in reflect-metadata, because a polyfill that loads later may replace that and lose its contents.
import 'reflect-metadata/lite';
import type { CommandOptions } from './options.js';
import type { SourceStore } from './source-store.js';

// Without `Symbol.metadata`, tsc gives standard decorators no metadata. The fallback is the one that esbuild and babel use.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));
const LEGACY_METADATA_KEY = Symbol.for('argclass.declarations');
const STORE = Symbol.for('argclass.metadata');
const metadataStore = ((Reflect as { [STORE]?: WeakMap<object, ClassMetadata> })[STORE] ??= new WeakMap());

/** Which decorator made a declaration. `decorate` starts each field with a `reset`, or a `removal` for `null`. */
export type DeclarationKind =
  'flag' | 'param' | 'positional' | 'subcommand' | 'group' | 'rest' | 'unknown' | 'opt' | 'alias' | 'reset' | 'removal';

/** How a decorator was applied. The last three are places where no decorator is allowed. */
export type Placement = 'field' | 'accessor' | 'legacy' | 'decorate' | 'static' | 'private' | 'method';

/** What one decorator records about one field. The compiler checks it later. */
export interface Declaration {
  key: string | symbol;
  kind: DeclarationKind;
  /** The options, or the boolean of `@Param(true)`, which is short for `required`. */
  options: unknown;
  /** The decorator's main argument: the class of `@Subcommand`, the string of `@Opt`, or all arguments of `@Alias`. */
  subject: unknown;
  placement: Placement;
  /** Increases in source order. It is 0 for a decorator without parentheses, because no call reveals its position. */
  order: number;
  /** Identifies the original when several declarations are copies of one, as in classes that `fromSpec` makes. */
  origin?: object;
  /** Under legacy decorators, `Reflect.getMetadata` as it was when the compiler recorded the field's type. */
  getMetadata?: typeof Reflect.getMetadata;
}

/** Everything that was recorded on one class, without what it inherits. */
export interface ClassMetadata {
  declarations: Declaration[];
  /** The options of each `@Command`; later ones win. */
  commands: CommandOptions[];
  /** Increases with every change, so that an option table can tell that it is stale. */
  revision: number;
  /** Set by the first copy of the package to compile the class, so that `sourceOf` works from every copy. */
  sourceStore?: SourceStore;
  /** Applies the decorators that the build step deferred until the class is first used. Released copies use this name. */
  later?: (() => void) | undefined;
}

/** One of reflect-metadata's functions, if it is loaded. Until then it has no data, so there is no reason to load it. */
export function loadedReflect(name: 'getMetadata' | 'getOwnMetadata'): typeof Reflect.getMetadata | undefined {
  return Object.getOwnPropertyDescriptor(Reflect, name)?.value as typeof Reflect.getMetadata | undefined;
}

/** The metadata of a prototype, or of a standard decorator's `context.metadata`. It is created on first use. */
export function getClassMetadata(target: object): ClassMetadata {
  let metadata = metadataStore.get(target);
  if (!metadata) {
    // The first release keeps its metadata in reflect-metadata.
    metadata = loadedReflect('getOwnMetadata')?.(LEGACY_METADATA_KEY, target) as ClassMetadata | undefined;
    metadata ??= { declarations: [], commands: [], revision: 0 };
    metadataStore.set(target, metadata);
  }
  return metadata;
}

/**
 * The metadata of a class and its base classes, bases first. It follows the prototypes, because swc and Deno do not link
 * a class's `Symbol.metadata` to its base's.
 */
export function getMetadataChain(prototype: object): ClassMetadata[] {
  const metadataChain: ClassMetadata[] = [];
  for (let link = prototype; link && Object.getPrototypeOf(link); link = Object.getPrototypeOf(link) as object) {
    // Legacy decorators and `decorate` record on the prototype, and standard decorators on `Symbol.metadata`.
    const onPrototype = getClassMetadata(link);
    onPrototype.later?.();
    metadataChain.unshift(onPrototype);
    const Class = Object.hasOwn(link, 'constructor') && link.constructor;
    const standard = Class && Object.hasOwn(Class, METADATA) && (Reflect.get(Class, METADATA) as object | null);
    if (standard) metadataChain.unshift(getClassMetadata(standard));
  }
  return metadataChain;
}

/** The constructor that `emitDecoratorMetadata` recorded as a field's type. */
export function designTypeOf(instance: object, { key, getMetadata }: Declaration): unknown {
  return getMetadata?.('design:type', instance, key) ?? loadedReflect('getMetadata')?.('design:type', instance, key);
}
