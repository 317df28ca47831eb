// Compiles a field whose type is a list of types: `--size 3 4`, or `--size 3x4` with a separator.
import { throwSchemaError } from '../../errors.js';
import { throwKnownSchemaError } from '../../schema-errors.js';
import type { ParamField, ValueField } from '../../table/field.js';
import type { ElementOptions, TypeOptions } from '../../table/literals.js';
import { tupleOf } from '../../table/tuples.js';
import {
  isNumericType,
  resolveType,
  typeNames,
  type ReusableType,
  type TupleType,
  type ValueType,
} from '../../values/value-type.js';
import { compileChoices } from './choices.js';
import { createParam } from './create-field.js';
import type { TypeHints } from './infer.js';
import { applyTypeDefaults } from './reusable-type.js';

/** Creates a field for each element of a tuple. Returns hints that treat the whole tuple as one value. */
export function compileTuple(field: ValueField, hints: TypeHints, types: TupleType): TypeHints {
  const { separator, min, max } = field.options;
  checkTupleOptions(field, types);
  const elements = types.map((type, index) =>
    createElementField(field, type, (field.options as TypeOptions).elements?.[index]),
  );
  if ((min ?? max) !== undefined && !elements.some(({ options }) => (options.min ?? options.max) !== undefined))
    throwKnownSchemaError(field.owner, 'boundsNeedNumber');
  field.tupleFields = elements;
  // The separator splits a tuple into its elements, not a list into tuples.
  field.separator = undefined;
  if (field.kind === 'param' && separator === undefined) field.minValues = field.maxValues = elements.length;

  // An initial array is the tuple itself, unless it is empty or holds tuples.
  const { initial } = hints;
  const { multiple = Array.isArray(initial) && initial.every(Array.isArray) } = field.options;
  if (initial !== undefined) checkInitialTuple(field.owner, initial, multiple, elements.length);
  const type: ReusableType = {
    parse: (text, source) => tupleOf(field, text.split(separator ?? ','), separator ?? ',', source),
    fromConfig: (given, source) => tupleOf(field, given, undefined, source),
  };
  return { ...hints, options: { type, multiple }, initial: undefined, designType: undefined };
}

function checkTupleOptions({ kind, owner, options }: ValueField, types: TupleType): void {
  const conflict = (['arity', 'implicit', 'choices', 'map', 'set', 'passthrough'] as const).find(
    (key) => (options[key] ?? false) !== false,
  );
  if (conflict) throwSchemaError(owner, `a tuple cannot have ${conflict}; remove it, or give the field one type`);
  if (!types.length || types.some(Array.isArray))
    throwSchemaError(owner, "a tuple needs one plain type for each value, as in ['string', 'integer']");
  if (kind === 'positional' && options.separator === undefined)
    throwSchemaError(
      owner,
      'a positional tuple is one argument, so it needs a separator; add one, or declare a positional for each value',
    );
}

function createElementField(
  { key, owner, names, options }: ValueField,
  declaredType: ValueType,
  own?: ElementOptions,
): ParamField {
  const { min, max, secret, ignoreCase } = options;
  const type = resolveType(declaredType) ?? throwKnownSchemaError(owner, 'invalidType', typeNames);
  const canBeNumber = typeof type !== 'string' || isNumericType(type);
  const element = createParam({
    key,
    owner,
    names,
    options: { type: declaredType, secret, ignoreCase, ...own, ...(canBeNumber && { min, max }) },
  });
  element.type = type;
  applyTypeDefaults(element);
  if (own?.choices) compileChoices(element);
  return element;
}

function checkInitialTuple(owner: string, initial: unknown, isList: boolean, length: number): void {
  const isTuple = (value: unknown): boolean => Array.isArray(value) && value.length === length;
  const isValid = isList ? Array.isArray(initial) && initial.every(isTuple) : isTuple(initial) || initial === false;
  if (!isValid)
    throwSchemaError(
      owner,
      `its initial value must be ${isList ? 'a list of tuples, each with' : 'an array of'} ${length} values, as its type has`,
    );
}
