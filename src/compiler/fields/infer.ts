// A field's shape and type, from its options, then its initial value, then the `design:type` that a compiler recorded.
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

/** What there is to infer from. */
export interface Evidence {
  owner: string;
  options: AnyFieldOptions;
  /** `undefined` where the field has none, or `null`. */
  initial: unknown;
  designType: unknown;
  /** No compiler has checked that a field with nothing to infer from is a string. */
  mustNotGuess: boolean;
}

/** Gathers the evidence on a field of the first instance seen. */
export function evidenceOn(
  instance: object,
  key: string,
  owner: string,
  options: AnyFieldOptions,
  main: Declaration,
): Evidence {
  const { kind, placement } = main;
  const initial = readField(instance, key);
  const isStandard = placement === 'field' || placement === 'accessor';
  const designType = initial === undefined && !isStandard ? designTypeOf(instance, main) : undefined;
  const mustNotGuess = kind === 'opt' || placement === 'legacy';
  return { owner, options, initial, designType: designType === Object ? undefined : designType, mustNotGuess };
}

/** Whether the field holds one value, a list, a set or a map. */
export function shapeOf({ owner, options, initial, designType }: Evidence, takesOneWord: boolean): Shape {
  const { multiple, map, set, type } = options;
  if (map && (multiple || set)) throwKnownSchemaError(owner, 'twoShapes', set ? 'set' : 'multiple', 'map');
  const impliesList = options.separator !== undefined || options.passthrough || !takesOneWord;
  const tag = typeof initial === 'object' ? tagOf(initial) : (designType as { name?: string } | undefined)?.name;
  if (map ?? (tag === 'Map' && !multiple && !set)) {
    if (initial !== undefined && tag !== 'Map') throwKnownSchemaError(owner, 'notMap');
    return 'map';
  }
  if (multiple === false && (impliesList || set)) throwKnownSchemaError(owner, 'needsList');
  // A function or a schema may make the whole set of one word.
  if (
    set ??
    (tag === 'Set' && (multiple ?? (impliesList || !type || typeof resolveType(type) === 'string' || isReusable(type))))
  ) {
    if (initial !== undefined && tag !== 'Set') throwKnownSchemaError(owner, 'notSet');
    return 'set';
  }
  if (!(multiple ?? (impliesList || tag === 'Array'))) return 'single';
  if (initial !== undefined && tag !== 'Array') throwKnownSchemaError(owner, 'notList');
  return 'list';
}

/** The type of the field's value, or of each value of a list or map. */
export function typeOf(
  { owner, options, initial, designType, mustNotGuess }: Evidence,
  shape: Shape,
  choices: ValueFormat['choices'],
): ResolvedType {
  if (options.type !== undefined)
    return resolveType(options.type) ?? throwKnownSchemaError(owner, 'notType', typeNames);
  if (choices) return choices.some(({ value }) => typeof value === 'number') ? 'number' : 'string';
  if (shape !== 'single') {
    for (const element of (initial as unknown[] | undefined)?.values() ?? []) {
      if (typeof element !== 'string') throwKnownSchemaError(owner, 'untypedElements', shape);
    }
    return 'string';
  }
  if (initial !== undefined || designType) {
    return (
      (initial === undefined ? typeOfConstructor(designType) : typeOfValue(initial)) ??
      throwKnownSchemaError(owner, 'noBuiltInType')
    );
  }
  return mustNotGuess ? throwKnownSchemaError(owner, 'untold') : 'string';
}
