// `argclass/internal`: the functions that the build step's output calls. They are not public, but built packages depend on them.
import {
  getClassMetadata,
  getMetadataChain,
  type Declaration,
  type ClassMetadata,
} from '../declarations/class-metadata.js';
import { Alias, Command, Flag, Group, Opt, Param, Positional, Rest, Subcommand, Unknown } from '../index.js';
import { SchemaError } from '../index.js';
import { mergeOptions } from './merge.js';
import { DECORATORS, FOREIGN, type DecoratorName, type Derived, type Extra, type Step } from './plan.js';

type Class = { name: string; prototype: object };
type Decorator = (target: unknown, keyOrContext?: unknown, descriptor?: unknown) => void;
type CodeArguments = unknown[] | (() => unknown[]);

const factories = { Alias, Command, Flag, Group, Opt, Param, Positional, Rest, Subcommand, Unknown };
const argumentsByClass = new WeakMap<object, CodeArguments[]>();
const argumentsByKey = new Map<symbol, [number, CodeArguments]>();

/** Stores the arguments of a decorator that are code, and so cannot be in the class's plan. */
export function hold(Class: object, index: number, args: CodeArguments): void {
  if (!argumentsByClass.has(Class)) argumentsByClass.set(Class, []);
  (argumentsByClass.get(Class) as CodeArguments[])[index] = args;
}

/** Like `hold`, for arguments that use `this` or `await`. Only a computed key has a decorator's scope, so this returns one. */
export function holdByKey(index: number, args: CodeArguments): symbol {
  const key = Symbol();
  argumentsByKey.set(key, [index, args]);
  return key;
}

/** Moves the arguments of `holdByKey` to their class, and removes the methods that carried them. */
function collectKeyedArguments(Class: Class): void {
  for (const key of Object.getOwnPropertySymbols(Class)) {
    const entry = argumentsByKey.get(key);
    if (!entry) continue;
    argumentsByKey.delete(key);
    Reflect.deleteProperty(Class, key);
    hold(Class, ...entry);
  }
}

function getCodeArguments(Class: Class, index: number): unknown[] {
  const args = argumentsByClass.get(Class)?.[index];
  if (!args)
    throw new SchemaError(
      `${Class.name}: it is used before its fields are declared; move the static member below them`,
    );
  return typeof args === 'function' ? args() : args;
}

/** Declares a class from its plan, when the class is first used. `targets` are its subcommands' classes, or functions that give them. */
export function declare(Class: Class, plan: string, targets?: unknown[]): void {
  if (argumentsByKey.size) collectKeyedArguments(Class);
  const metadata = getClassMetadata(Class.prototype);
  metadata.later = () => {
    metadata.later = undefined;
    try {
      recordPlan(Class, metadata, JSON.parse(plan) as Step[], targets);
    } catch (error) {
      metadata.later = () => {
        throw error;
      };
      throw error;
    }
  };
}

/** The metadata of a class itself, without that of its bases. */
const getOwnMetadata = ({ prototype }: Class): ClassMetadata[] =>
  getMetadataChain(prototype).slice(getMetadataChain(Object.getPrototypeOf(prototype) as object).length);

function recordPlan(Class: Class, metadata: ClassMetadata, steps: Step[], targets: unknown[] = []): void {
  // Other decorators and `decorate` have run already. Their declarations are taken out, and put back in source order.
  const metadataChain = getOwnMetadata(Class);
  let others = metadataChain.flatMap((each) => each.declarations.splice(0));
  const commands = metadataChain.flatMap((each) => each.commands.splice(0));
  for (const [key, number, written = [], derived, extra = {}] of steps) {
    if (number === FOREIGN) {
      const isOnThisField = (other: Declaration): boolean => other.key === key && other.placement !== 'decorate';
      metadata.declarations.push(...others.filter(isOnThisField).map(asField));
      others = others.filter((other) => !isOnThisField(other));
      continue;
    }
    const name = DECORATORS[number] as DecoratorName;
    let args = typeof written === 'number' ? getCodeArguments(Class, written) : written;
    if (derived) args = mergeArguments(name, args, derived, extra, targets);
    const options = args.at(-1) as { type?: unknown; choices?: unknown } | undefined;
    if (extra.unreadable && !(options?.type ?? options?.choices)) throw new SchemaError(extra.unreadable);
    const decorator = (factories[name] as (...args: unknown[]) => Decorator)(...args);
    if (name === 'Command' && !key) decorator(Class);
    else applyToField(Class.prototype, key, decorator, extra);
  }
  metadata.declarations.push(...others);
  metadata.commands.push(...commands);
  metadata.revision++;
}

/** Compilers apply an accessor's decorators first. These declarations are in source order, so none may be marked as one. */
const asField = (other: Declaration): Declaration =>
  other.placement === 'accessor' ? { ...other, placement: 'field' } : other;

function applyToField(prototype: object, key: string, decorator: Decorator, { placement, designType }: Extra): void {
  if (designType) Reflect.defineMetadata('design:type', Reflect.get(globalThis, designType), prototype, key);
  if (placement === 'legacy') return decorator(prototype, key);
  const kind = placement === 'method' ? placement : 'field';
  const context = { kind, name: key, static: placement === 'static', private: placement === 'private' };
  decorator(undefined, { ...context, metadata: prototype });
}

function mergeArguments(
  name: DecoratorName,
  [first, second]: unknown[],
  derived: Derived,
  extra: Extra,
  targets: unknown[],
): unknown[] {
  if (name === 'Opt') return [first ?? '', mergeOptions(name, second, derived, first)];
  if (name !== 'Subcommand') return [mergeOptions(name, first, derived)];
  const [target, options] = extra.target === undefined ? [first, second] : [targets[extra.target], first];
  return [resolveTarget(target, extra), mergeOptions(name, options, derived)];
}

const isClass = (target: unknown): target is Class & (new () => object) =>
  typeof target === 'function' && !!target.prototype;

/** Gives a class the options from its doc comment. Whatever it declares itself wins over them. */
function addClassDoc(target: unknown, about: Derived | undefined): unknown {
  if (!about || !isClass(target)) return target;
  const [metadata] = getOwnMetadata(target) as [ClassMetadata];
  metadata.commands.unshift(mergeOptions('Command', undefined, about) as object);
  metadata.revision++;
  return target;
}

/** Gives the class itself if it is available by now, since the parent's help and tips never call a function to load it. */
function resolveTarget(target: unknown, { about, isLazy, target: targetIndex }: Extra): unknown {
  if (typeof target !== 'function' || isClass(target)) return addClassDoc(target, about);
  let isDescribed = false;
  const describe = (loaded: unknown): unknown => {
    if (!isDescribed) addClassDoc(loaded, about);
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
    return (!isLazy && targetIndex !== undefined && load()) || load;
  } catch {
    // The class is declared after the first parse. It may exist by the time that it is chosen.
    return load;
  }
}
