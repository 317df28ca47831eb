// A field's shape and type, from its options, then its initial value, then the `design:type` that a compiler recorded.
import { designTypeOf, type Declaration } from '../declarations/ledger.js';
import { mistake } from '../errors.js';
import {
  isMap,
  resolveType,
  typeNames,
  typeOfConstructor,
  typeOfValue,
  type ResolvedType,
} from '../values/value-type.js';
import { holderOf, type AnyFieldOptions, type Field, type Table } from '../table/table.js';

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

/** What a field holds; `undefined` for `null`, and for what every object inherits under a key such as `toString`. */
function heldIn(holder: object, key: string): unknown {
  const held = (holder as Record<string, unknown>)[key] ?? undefined;
  return held === (Object.prototype as Record<string, unknown>)[key] ? undefined : held;
}

/** What a field of this instance started with. A value that a parse has put there since may be a variable's. */
export function initialIn(instance: object, table: Table, field: Field): unknown {
  const isGone = field.defaultTexts || table.sourceStore.read(instance)?.[field.slot] !== undefined;
  return isGone ? field.initial : heldIn(holderOf(instance, field), field.key);
}

/** Gathers the evidence on a field of the first instance seen. */
export function evidenceOn(
  instance: object,
  key: string,
  owner: string,
  options: AnyFieldOptions,
  { kind, placement }: Declaration,
): Evidence {
  const initial = heldIn(instance, key);
  const isStandard = placement === 'field' || placement === 'accessor';
  const designType = initial === undefined && !isStandard ? designTypeOf(instance, key) : undefined;
  const mustNotGuess = kind === 'opt' || placement === 'legacy';
  return { owner, options, initial, designType: designType === Object ? undefined : designType, mustNotGuess };
}

/** Whether the field holds one value, a list or a map. */
export function shapeOf({ owner, options, initial, designType }: Evidence, takesOneWord: boolean): Field['shape'] {
  const { multiple, map } = options;
  if (multiple && map) mistake(owner, 'it has both multiple and map; remove one');
  const impliesList = options.separator !== undefined || options.passthrough || !takesOneWord;
  const held =
    Array.isArray(initial) || designType === Array ? 'list' : isMap(initial) || designType === Map ? 'map' : 'one';
  if (map ?? (held === 'map' && !multiple)) {
    if (initial !== undefined && held !== 'map') mistake(owner, 'it is a map, so its initial value must be a Map');
    return 'map';
  }
  if (multiple === false && impliesList)
    mistake(owner, 'separator, arity and passthrough need a list; remove multiple: false');
  if (!(multiple ?? (impliesList || held === 'list'))) return 'one';
  if (initial !== undefined && held !== 'list') mistake(owner, 'it is a list, so its initial value must be an array');
  return 'list';
}

/** The type of the field's value, or of each value of a list or map. */
export function typeOf(
  { owner, options, initial, designType, mustNotGuess }: Evidence,
  shape: Field['shape'],
): ResolvedType {
  if (options.type !== undefined) {
    return (
      resolveType(options.type) ??
      mistake(owner, `its type must be a function, a Standard Schema or one of ${typeNames.join(', ')}`)
    );
  }
  if (options.choices) return typeof options.choices[0] === 'number' ? 'number' : 'string';
  if (shape !== 'one') {
    for (const element of (initial as unknown[] | undefined)?.values() ?? []) {
      if (typeof element !== 'string')
        mistake(owner, `a ${shape} holds strings unless it has a type; add one, such as type: 'number'`);
    }
    return 'string';
  }
  if (initial !== undefined || designType) {
    return (
      (initial === undefined ? typeOfConstructor(designType) : typeOfValue(initial)) ??
      mistake(owner, 'no built-in type fits it; add a function as its type')
    );
  }
  if (mustNotGuess) {
    mistake(
      owner,
      "its type cannot be told; add type: 'string' or the like (legacy decorators can also read emitDecoratorMetadata, except of a union)",
    );
  }
  return 'string';
}
