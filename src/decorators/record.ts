// Records decorators in their class's metadata. The compiler checks them later, because a `SchemaError` names the class,
// and a standard field decorator cannot know that name.
import {
  getClassMetadata,
  loadedReflect,
  type DeclarationKind,
  type Placement,
} from '../declarations/class-metadata.js';
import type { CommandOptions } from '../declarations/options.js';
import { throwKnownSchemaError } from '../schema-errors.js';

/** A decorator function. A standard decorator is called with a context, and a legacy one with a prototype and a key. */
export type Recorder = (target: unknown, keyOrContext?: unknown, descriptor?: unknown) => undefined;

/** The third argument when `decorate` applies a decorator. */
export const BY_DECORATE = 'argclass.decorate';

interface Context {
  kind: string;
  name: string | symbol;
  static?: boolean;
  private?: boolean;
  metadata?: object;
}

/** Counts calls such as `Flag()`, which happen in source order. */
let factoryCalls = 0;

function metadataOf(context: Context): object {
  return context.metadata ?? throwKnownSchemaError(String(context.name), 'noMetadata');
}

function placementOf(context: Context): Placement {
  if (context.static) return 'static';
  if (context.private) return 'private';
  return context.kind === 'field' || context.kind === 'accessor' ? context.kind : 'method';
}

/** Creates the decorator that records one declaration. `subject` is the names of `@Alias` or `@Opt`, or a subcommand's class. */
export function recorder(
  kind: DeclarationKind,
  options?: unknown,
  subject?: unknown,
  order = ++factoryCalls,
): Recorder {
  return (target, keyOrContext, descriptor) => {
    let holder = target as object;
    let key = keyOrContext as string | symbol;
    let placement: Placement = descriptor === BY_DECORATE ? 'decorate' : 'legacy';
    if (typeof keyOrContext === 'object') {
      holder = metadataOf(keyOrContext as Context);
      key = (keyOrContext as Context).name;
      placement = placementOf(keyOrContext as Context);
    } else if (typeof target === 'function') {
      holder = target.prototype as object;
      placement = key === undefined ? 'method' : 'static';
    } else if (typeof (descriptor as PropertyDescriptor | undefined)?.value === 'function') {
      placement = 'method';
    }
    const metadata = getClassMetadata(holder);
    const getMetadata = placement === 'legacy' ? loadedReflect('getMetadata') : undefined;
    metadata.declarations.push({ key, kind, options, subject, placement, order, getMetadata });
    metadata.revision++;
    return undefined;
  };
}

/** Handles both `@Flag(options)` and `@Flag` without parentheses, which is called with a second argument. */
export function factoryOrBare(
  kind: DeclarationKind,
  first: unknown,
  second: unknown,
  third: unknown,
): Recorder | undefined {
  return second === undefined ? recorder(kind, first) : recorder(kind, undefined, undefined, 0)(first, second, third);
}

/** Records `@Command` options on a class. */
export function recordCommand(Class: unknown, context: unknown, options: unknown = {}): undefined {
  const isStandard = typeof context === 'object';
  if (isStandard ? (context as Context).kind !== 'class' : context !== undefined) {
    throwKnownSchemaError(String(isStandard ? (context as Context).name : context), 'commandOnField');
  }
  const metadata = getClassMetadata(
    isStandard ? metadataOf(context as Context) : (Class as { prototype: object }).prototype,
  );
  metadata.commands.push(options as CommandOptions);
  metadata.revision++;
  return undefined;
}
