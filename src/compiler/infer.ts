// A field's shape and type, from its options, then its initial value, then the `design:type` that a compiler recorded.
import { designTypeOf, type Declaration } from '../declarations/ledger.js';
import { refuse } from '../mistakes.js';
import { heldIn, type AnyFieldOptions, type Field } from '../table/table.js';
import {
  isMap,
  resolveType,
  typeNames,
  typeOfConstructor,
  typeOfValue,
  type ResolvedType,
} from '../values/value-type.js';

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
  const initial = heldIn(instance, key);
  const isStandard = placement === 'field' || placement === 'accessor';
  const designType = initial === undefined && !isStandard ? designTypeOf(instance, main) : undefined;
  const mustNotGuess = kind === 'opt' || placement === 'legacy';
  return { owner, options, initial, designType: designType === Object ? undefined : designType, mustNotGuess };
}

/** Whether the field holds one value, a list or a map. */
export function shapeOf({ owner, options, initial, designType }: Evidence, takesOneWord: boolean): Field['shape'] {
  const { multiple, map } = options;
  if (multiple && map) refuse(owner, 'twoShapes', 'multiple', 'map');
  const impliesList = options.separator !== undefined || options.passthrough || !takesOneWord;
  const held =
    Array.isArray(initial) || designType === Array ? 'list' : isMap(initial) || designType === Map ? 'map' : 'one';
  if (map ?? (held === 'map' && !multiple)) {
    if (initial !== undefined && held !== 'map') refuse(owner, 'notMap');
    return 'map';
  }
  if (multiple === false && impliesList) refuse(owner, 'needsList');
  if (!(multiple ?? (impliesList || held === 'list'))) return 'one';
  if (initial !== undefined && held !== 'list') refuse(owner, 'notList');
  return 'list';
}

/** The type of the field's value, or of each value of a list or map. */
export function typeOf(
  { owner, options, initial, designType, mustNotGuess }: Evidence,
  shape: Field['shape'],
): ResolvedType {
  if (options.type !== undefined) return resolveType(options.type) ?? refuse(owner, 'notType', typeNames);
  if (options.choices) return typeof options.choices[0] === 'number' ? 'number' : 'string';
  if (shape !== 'one') {
    for (const element of (initial as unknown[] | undefined)?.values() ?? []) {
      if (typeof element !== 'string') refuse(owner, 'untypedElements', shape);
    }
    return 'string';
  }
  if (initial !== undefined || designType) {
    return (
      (initial === undefined ? typeOfConstructor(designType) : typeOfValue(initial)) ?? refuse(owner, 'noBuiltInType')
    );
  }
  return mustNotGuess ? refuse(owner, 'untold') : 'string';
}
