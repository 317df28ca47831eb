// Infers a field's shape and type: from its options, then its initial value, then the `design:type` in its metadata.
import { designTypeOf, type Declaration } from '../../declarations/class-metadata.js';
import { throwKnownSchemaError } from '../../schema-errors.js';
import { readField, type AnyFieldOptions, type Shape, type ValueFormat } from '../../table/field.js';
import { tagOf } from '../../values/any-value.js';
import {
  isReusable,
  resolveType,
  typeNames,
  typeOfConstructor,
  typeOfValue,
  type ResolvedType,
} from '../../values/value-type.js';

/** Everything that hints at a field's type at run time. */
export interface TypeHints {
  owner: string;
  options: AnyFieldOptions;
  /** The initial value. `null` counts as `undefined`. */
  initial: unknown;
  /** The constructor that `emitDecoratorMetadata` recorded. */
  designType: unknown;
  /** Whether a field without hints is an error. Otherwise the compile-time checks have made sure that it is a string. */
  requiresType: boolean;
}

/** Reads the hints for a field from the first instance of its class. */
export function readTypeHints(
  instance: object,
  key: string,
  owner: string,
  options: AnyFieldOptions,
  declaration: Declaration,
): TypeHints {
  const { kind, placement } = declaration;
  const initial = readField(instance, key);
  const isStandard = placement === 'field' || placement === 'accessor';
  const designType = initial === undefined && !isStandard ? designTypeOf(instance, declaration) : undefined;
  const requiresType = kind === 'opt' || placement === 'legacy';
  // `Object` is what is recorded for a union or an unknown type.
  return { owner, options, initial, designType: designType === Object ? undefined : designType, requiresType };
}

const COLLECTIONS = {
  list: { className: 'Array', error: 'initialNotList' },
  set: { className: 'Set', error: 'initialNotSet' },
  map: { className: 'Map', error: 'initialNotMap' },
} as const;

/** Whether a field holds one value, a list, a set or a map. `takesSeveral` is true if its arity makes it a list. */
export function inferShape(hints: TypeHints, takesSeveral: boolean): Shape {
  const { owner, options, initial, designType } = hints;
  if (options.map && (options.multiple || options.set))
    throwKnownSchemaError(owner, 'conflictingOptions', options.set ? 'set' : 'multiple', 'map');
  const className = typeof initial === 'object' ? tagOf(initial) : (designType as { name?: string } | undefined)?.name;
  const needsList = options.separator !== undefined || !!options.passthrough || takesSeveral;
  const shape = chooseShape(hints, className, needsList);
  if (shape !== 'single' && initial !== undefined && className !== COLLECTIONS[shape].className)
    throwKnownSchemaError(owner, COLLECTIONS[shape].error);
  return shape;
}

function chooseShape({ owner, options }: TypeHints, className: string | undefined, needsList: boolean): Shape {
  const { multiple, map, set, type } = options;
  if (map ?? (className === 'Map' && !multiple && !set)) return 'map';
  if (multiple === false && (needsList || set)) throwKnownSchemaError(owner, 'needsList');
  if (set ?? (className === 'Set' && (multiple ?? (needsList || convertsElements(type))))) return 'set';
  return (multiple ?? (needsList || className === 'Array')) ? 'list' : 'single';
}

/** Whether a type gives one element of a set. A function or a schema may instead make the whole set from one argument. */
function convertsElements(type: AnyFieldOptions['type']): boolean {
  return !type || typeof resolveType(type) === 'string' || isReusable(type);
}

/** The type of a field's value, or of each element of a list, set or map. */
export function inferType(hints: TypeHints, shape: Shape, choices: ValueFormat['choices']): ResolvedType {
  const { owner, options, initial, designType } = hints;
  if (options.type !== undefined)
    return resolveType(options.type) ?? throwKnownSchemaError(owner, 'invalidType', typeNames);
  if (choices) return choices.some(({ value }) => typeof value === 'number') ? 'number' : 'string';
  if (shape !== 'single') {
    for (const element of (initial as unknown[] | undefined)?.values() ?? []) {
      if (typeof element !== 'string') throwKnownSchemaError(owner, 'untypedElements', shape);
    }
    return 'string';
  }
  if (initial === undefined && !designType)
    return hints.requiresType ? throwKnownSchemaError(owner, 'cannotInferType') : 'string';
  const type = initial === undefined ? typeOfConstructor(designType) : typeOfValue(initial);
  return type ?? throwKnownSchemaError(owner, 'noBuiltInType');
}
