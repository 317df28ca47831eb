import type { DecoratorName, Derived } from './plan.js';

type Options = Record<string, unknown>;

const SHAPES = ['multiple', 'set', 'map'];

const isBuiltIn = (type: unknown): boolean =>
  typeof type === 'string' || type === String || type === Number || type === BigInt;

/** Takes out of `derived` whatever the written options say in another way. */
function giveWay(derived: Options, written: Options): void {
  const { type, choices, arity, separator } = written;
  const length = Array.isArray(derived.type) ? derived.type.length : 0;
  if (length && arity !== undefined && arity !== length) {
    // Then it is a list. The compiler refuses one whose parts differ.
    const [first, second] = new Set(derived.type as string[]);
    if (!second) derived.type = first;
  } else if (length) {
    if (isBuiltIn(type)) written.type = Array<unknown>(length).fill(type);
    // A function gives the whole tuple, unless it is given one word or part at a time.
    else if (type && !Array.isArray(type) && (arity ?? separator) === undefined) derived.multiple ??= false;
    if (Array.isArray(written.type ?? derived.type)) delete written.arity;
  }
  if (choices || (type && !isBuiltIn(type)) || written.count) delete derived.choices;
  if (choices && !length && derived.type !== 'bigint') delete derived.type;
  if (SHAPES.some((shape) => written[shape] === false)) {
    for (const shape of SHAPES) if (derived[shape]) derived[shape] = false;
  }
}

/** A decorator's options: those written in it, over those that the source gives. `text` is the string of `@Opt`. */
export function mergedOptions(name: DecoratorName, given: unknown, fromSource: Derived, text?: unknown): unknown {
  const isShort = typeof given === 'boolean' && (name === 'Param' || name === 'Positional');
  // The compiler has the sentence for options that are no object.
  if (!isShort && given !== undefined && (typeof given !== 'object' || !given || Array.isArray(given))) return given;
  const entries = Object.entries(isShort ? { required: given } : (given ?? {}));
  const written: Options = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  const derived: Options = { ...fromSource };
  giveWay(derived, written);
  if (name === 'Subcommand') delete written.lazy;
  if (name === 'Opt' && String(text).includes('=')) delete derived.required;
  if (name === 'Opt' && written.count) delete derived.type;
  // A class's comment replaces all of its base's.
  if (name === 'Command' && derived.description) derived.details ??= undefined;
  return { ...derived, ...written };
}
