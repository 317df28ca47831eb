// Combines the options that are written in a decorator with those that the build step derived from the source.
import type { ElementOptions } from '../table/literals.js';
import type { DecoratorName, Derived } from './plan.js';

type Options = Record<string, unknown>;

const SHAPE_KEYS = ['multiple', 'set', 'map'];

/** Whether a `type` leaves the text as the field's own choices have it. A function may turn it into anything. */
const isBuiltIn = (type: unknown): boolean =>
  typeof type === 'string' || type === String || type === Number || type === BigInt;

const isNumeric = (type: unknown): boolean => ['number', 'integer', 'bigint', Number, BigInt].includes(type as string);

/** Reconciles a derived tuple with an explicit `type` or `arity`. */
function reconcileTuple(derived: Options, explicit: Options, types: string[]): void {
  const { type, arity, separator } = explicit;
  if (arity !== undefined && arity !== types.length) {
    // With another arity it is a list. If the types of its elements differ, the compiler reports that.
    if (new Set(types).size === 1) derived.type = types[0];
    return;
  }
  if (isBuiltIn(type)) explicit.type = types.map(() => type);
  // A function returns the whole tuple, unless it is given one element at a time.
  else if (type && !Array.isArray(type) && (arity ?? separator) === undefined) derived.multiple ??= false;
  if (Array.isArray(explicit.type ?? derived.type)) delete explicit.arity;
}

/** Keeps the choices and literals of a tuple's elements only where the final type is still built in. */
function reconcileElements(derived: Options, explicit: Options): void {
  const types = explicit.type ?? derived.type;
  const elements = derived.elements as ElementOptions[];
  if (!Array.isArray(types)) delete derived.elements;
  else derived.elements = types.map((type, index) => (isBuiltIn(type) && elements[index]) || {});
}

/** Keeps the literals of `number | 'auto'` beside an explicit type only if that is numeric too. */
function reconcileLiterals(derived: Options, explicit: Options): void {
  const { type, choices, count, validate } = explicit;
  if (choices || count || (type && !isNumeric(type))) delete derived.literals;
  // The parameter of `validate` has the explicit type, so it must not be given a literal.
  else if (type && typeof validate === 'function')
    explicit.validate = (value: unknown): unknown => typeof value === 'string' || validate(value);
}

/** Removes the derived options that the explicit ones replace under another key. */
function removeOverridden(derived: Options, explicit: Options): void {
  const { type, choices, count } = explicit;
  if (Array.isArray(derived.type) && derived.type.length) reconcileTuple(derived, explicit, derived.type as string[]);
  else if (choices && derived.type !== 'bigint') delete derived.type;
  if (choices || count || (type && !isBuiltIn(type))) delete derived.choices;
  if (derived.elements) reconcileElements(derived, explicit);
  if (derived.literals) reconcileLiterals(derived, explicit);
  if (SHAPE_KEYS.some((key) => explicit[key] === false)) {
    for (const key of SHAPE_KEYS) if (derived[key]) derived[key] = false;
  }
}

/** A decorator's argument as options without `undefined` values, or `undefined` if it is not valid as options. */
function toOptions(name: DecoratorName, argument: unknown = {}): Options | undefined {
  // `@Param(true)` is short for `required: true`.
  if (typeof argument === 'boolean' && (name === 'Param' || name === 'Positional')) return { required: argument };
  if (typeof argument !== 'object' || !argument || Array.isArray(argument)) return undefined;
  return Object.fromEntries(Object.entries(argument).filter(([, value]) => value !== undefined));
}

/** A decorator's options, where the explicit ones win. `optString` is the first argument of `@Opt`. */
export function mergeOptions(
  name: DecoratorName,
  argument: unknown,
  fromSource: Derived,
  optString?: unknown,
): unknown {
  const explicit = toOptions(name, argument);
  // The compiler has the error message for an argument that is not an object.
  if (!explicit) return argument;
  const derived: Options = { ...fromSource };
  removeOverridden(derived, explicit);
  if (name === 'Subcommand') delete explicit.lazy;
  if (name === 'Opt' && String(optString).includes('=')) delete derived.required;
  if (name === 'Opt' && explicit.count) delete derived.type;
  // A class's comment replaces the whole of its base's, details included.
  if (name === 'Command' && derived.description) derived.details ??= undefined;
  return { ...derived, ...explicit };
}
