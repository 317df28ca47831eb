// What the code that the build step emits calls. It is not public, but built packages depend on it.
import {
  getClassMetadata,
  getMetadataChain,
  type Declaration,
  type ClassMetadata,
} from '../declarations/class-metadata.js';
import { Alias, Command, Flag, Group, Opt, Param, Positional, Rest, Subcommand, Unknown } from '../index.js';
import { SchemaError } from '../index.js';
import { mergedOptions } from './merge.js';
import { DECORATORS, FOREIGN, type DecoratorName, type Derived, type Extra, type Step } from './plan.js';

type Class = { name: string; prototype: object };
type Decorator = (target: unknown, keyOrContext?: unknown, descriptor?: unknown) => void;
type Held = unknown[] | (() => unknown[]);

const factories = { Alias, Command, Flag, Group, Opt, Param, Positional, Rest, Subcommand, Unknown };
const held = new WeakMap<object, Held[]>();
const keyed = new Map<symbol, [number, Held]>();

/** Keeps the arguments of one of a class's decorators, which are code and so not in its plan. */
export function hold(Class: object, at: number, given: Held): void {
  if (!held.has(Class)) held.set(Class, []);
  (held.get(Class) as Held[])[at] = given;
}

/** As `hold`, for arguments with `this` or `await`, which only a computed key shares with a decorator. It gives that key. */
export function holdByKey(at: number, given: Held): symbol {
  const key = Symbol();
  keyed.set(key, [at, given]);
  return key;
}

function takeKeys(Class: Class): void {
  for (const key of Object.getOwnPropertySymbols(Class)) {
    const entry = keyed.get(key);
    if (!entry) continue;
    keyed.delete(key);
    Reflect.deleteProperty(Class, key);
    hold(Class, ...entry);
  }
}

function heldArguments(Class: Class, at: number): unknown[] {
  const given = held.get(Class)?.[at];
  if (!given)
    throw new SchemaError(
      `${Class.name}: it is used before its fields are declared; move the static member below them`,
    );
  return typeof given === 'function' ? given() : given;
}

/** Declares a class from its plan, when the class is first used. `targets` are its subcommands' classes, or functions that give them. */
export function declare(Class: Class, plan: string, targets?: unknown[]): void {
  if (keyed.size) takeKeys(Class);
  const metadata = getClassMetadata(Class.prototype);
  metadata.later = () => {
    metadata.later = undefined;
    try {
      record(Class, metadata, JSON.parse(plan) as Step[], targets);
    } catch (error) {
      metadata.later = () => {
        throw error;
      };
      throw error;
    }
  };
}

/** The ledgers of a class, less those of its bases. */
const ownLedgers = ({ prototype }: Class): ClassMetadata[] =>
  getMetadataChain(prototype).slice(getMetadataChain(Object.getPrototypeOf(prototype) as object).length);

function record(Class: Class, metadata: ClassMetadata, steps: Step[], targets: unknown[] = []): void {
  // What other decorators and `decorate` have recorded since is put back, where it would have stood.
  const metadataChain = ownLedgers(Class);
  let others = metadataChain.flatMap((each) => each.declarations.splice(0));
  const commands = metadataChain.flatMap((each) => each.commands.splice(0));
  for (const [key, number, written = [], derived, extra = {}] of steps) {
    if (number === FOREIGN) {
      const isHere = (other: Declaration): boolean => other.key === key && other.placement !== 'decorate';
      metadata.declarations.push(...others.filter(isHere).map(asField));
      others = others.filter((other) => !isHere(other));
      continue;
    }
    const name = DECORATORS[number] as DecoratorName;
    let given = typeof written === 'number' ? heldArguments(Class, written) : written;
    if (derived) given = derivedArguments(name, given, derived, extra, targets);
    const options = given.at(-1) as { type?: unknown; choices?: unknown } | undefined;
    if (extra.unreadable && !(options?.type ?? options?.choices)) throw new SchemaError(extra.unreadable);
    const decorator = (factories[name] as (...given: unknown[]) => Decorator)(...given);
    if (name === 'Command' && !key) decorator(Class);
    else applyTo(Class.prototype, key, decorator, extra);
  }
  metadata.declarations.push(...others);
  metadata.commands.push(...commands);
  metadata.revision++;
}

/** Declarations are in written order here, so none may look as if a compiler had moved it up. */
const asField = (other: Declaration): Declaration =>
  other.placement === 'accessor' ? { ...other, placement: 'field' } : other;

function applyTo(prototype: object, key: string, decorator: Decorator, { placement, designType }: Extra): void {
  if (designType) Reflect.defineMetadata('design:type', Reflect.get(globalThis, designType), prototype, key);
  if (placement === 'legacy') return decorator(prototype, key);
  const kind = placement === 'method' ? placement : 'field';
  const context = { kind, name: key, static: placement === 'static', private: placement === 'private' };
  decorator(undefined, { ...context, metadata: prototype });
}

function derivedArguments(
  name: DecoratorName,
  [first, second]: unknown[],
  derived: Derived,
  extra: Extra,
  targets: unknown[],
): unknown[] {
  if (name === 'Opt') return [first ?? '', mergedOptions(name, second, derived, first)];
  if (name !== 'Subcommand') return [mergedOptions(name, first, derived)];
  const [target, options] = extra.target === undefined ? [first, second] : [targets[extra.target], first];
  return [subcommandTarget(target, extra), mergedOptions(name, options, derived)];
}

const isClass = (target: unknown): target is Class & (new () => object) =>
  typeof target === 'function' && !!target.prototype;

/** Gives a class its comment, under all that it declares itself. */
function described(target: unknown, about: Derived | undefined): unknown {
  if (!about || !isClass(target)) return target;
  const [metadata] = ownLedgers(target) as [ClassMetadata];
  metadata.commands.unshift(mergedOptions('Command', undefined, about) as object);
  metadata.revision++;
  return target;
}

/** The class itself wherever it can be had by now, since the parent's help and tips never call a function. */
function subcommandTarget(target: unknown, { about, isLazy, target: at }: Extra): unknown {
  if (typeof target !== 'function' || isClass(target)) return described(target, about);
  let isDescribed = false;
  const describe = (loaded: unknown): unknown => {
    if (!isDescribed) described(loaded, about);
    isDescribed ||= isClass(loaded);
    return loaded;
  };
  const load = (): unknown => {
    const loaded: unknown = target();
    return typeof (loaded as Promise<unknown>)?.then === 'function'
      ? (loaded as Promise<unknown>).then(describe)
      : describe(loaded);
  };
  try {
    return (!isLazy && at !== undefined && load()) || load;
  } catch {
    // The class is declared below the first parse. It may still be there when it is chosen.
    return load;
  }
}
