// @lazy-chunk values
// The params and positionals that have an arity, a negation, a tuple, a reusable type, or more than a list of choices.
import { throwSchemaError } from '../../errors.js';
import { throwKnownSchemaError } from '../../schema-errors.js';
import { hasConstraints } from '../../table/constraints.js';
import type { AnyFieldOptions, ValueField } from '../../table/field.js';
import { tupleOf } from '../../table/tuples.js';
import { acceptedValueCount } from '../../table/value-count.js';
import {
  isNumericType,
  isReusable,
  resolveType,
  typeNames,
  typeOfConstructor,
  type ReusableType,
  type TupleType,
} from '../../values/value-type.js';
import { checkOptions } from '../check-options.js';
import { readArity } from './arity.js';
import { choicesOf } from './choices.js';
import { compileValue } from './compile-value.js';
import { createParam } from './create-field.js';
import type { Evidence } from './infer.js';

/** Lays a field's options over those that its reusable type brings. */
function takeFromType(field: ValueField): void {
  const { type, min, max } = field.options;
  if (!isReusable(type)) return;
  // A positional's name is all that tells it from the next.
  const usual = field.kind === 'positional' ? undefined : type.placeholder;
  const { format = type.format?.bind(type), placeholder = usual, complete = type.complete } = field.options;
  const brought = checkOptions<AnyFieldOptions>('param', { format, placeholder, complete }, field.owner);
  field.options = { ...field.options, ...brought };
  const show = (bound: unknown): string | undefined => (bound === undefined ? bound : format?.(bound as never));
  if (format && (min ?? max) !== undefined) field.boundLabels = { min: show(min), max: show(max) };
}

function takeChoices(field: ValueField): void {
  const { owner, options } = field;
  if (!options.choices)
    return options.ignoreCase ? throwSchemaError(owner, 'ignoreCase needs choices; add them, or remove it') : undefined;
  const choices = (field.choices = choicesOf(field));
  const hasNames = choices.some(({ name }) => name !== undefined);
  if (hasNames && typeof options.type !== 'string' && options.type && !typeOfConstructor(options.type))
    throwSchemaError(owner, 'the members of its enum are its values, so its type would never be used; remove type');
  if (hasNames)
    field.options = {
      ...options,
      format: (value) => choices.find((each) => each.value === value)?.text ?? String(value),
    };
}

/** Makes a field for each value of a tuple, and gives the evidence for the field as one value, or a list of them. */
function takeTuple(field: ValueField, evidence: Evidence, types: TupleType): Evidence {
  const { owner, options } = field;
  const { separator, min, max, secret } = options;
  const clash = (['arity', 'implicit', 'choices', 'map', 'set', 'passthrough'] as const).find(
    (key) => (options[key] ?? false) !== false,
  );
  if (clash) throwSchemaError(owner, `a tuple cannot have ${clash}; remove it, or give the field one type`);
  if (!types.length || types.some(Array.isArray))
    throwSchemaError(owner, "a tuple needs one plain type for each value, as in ['string', 'integer']");
  if (field.kind === 'positional' && separator === undefined)
    throwSchemaError(
      owner,
      'a positional tuple is one word, so it needs a separator; add one, or declare a positional for each value',
    );
  const parts = (field.tupleFields = types.map((given) => {
    const type = resolveType(given) ?? throwKnownSchemaError(owner, 'notType', typeNames);
    const isBounded = typeof type !== 'string' || isNumericType(type);
    const part = createParam({
      key: field.key,
      owner,
      names: field.names,
      options: {
        type: given,
        secret,
        ...(isBounded && { min, max }),
      },
    });
    takeFromType(part);
    return Object.assign(part, { type });
  }));
  if ((min ?? max) !== undefined && !parts.some(hasConstraints)) throwKnownSchemaError(owner, 'boundsNeedNumber');
  field.separator = undefined;
  if (field.kind === 'param' && separator === undefined) field.minValues = field.maxValues = parts.length;
  const type: ReusableType = {
    parse: (text, source) => tupleOf(field, text.split(separator ?? ','), separator ?? ',', source),
    fromConfig: (given, source) => tupleOf(field, given, undefined, source),
  };
  // An array is the tuple itself, unless it is empty or holds tuples.
  const { initial } = evidence;
  const { multiple = Array.isArray(initial) && initial.every(Array.isArray) } = options;
  const isTuple = (value: unknown): boolean => Array.isArray(value) && value.length === parts.length;
  if (
    initial !== undefined &&
    !(multiple ? Array.isArray(initial) && initial.every(isTuple) : isTuple(initial) || initial === false)
  )
    throwSchemaError(
      owner,
      `its initial value must be ${multiple ? 'a list of tuples, each with' : 'an array of'} ${parts.length} values, as its type has`,
    );
  return { ...evidence, options: { type, multiple }, initial: undefined, designType: undefined };
}

/** Compiles a param or positional that has any of these options. */
export function compileElaborate(field: ValueField, given: Evidence): void {
  const { owner } = field;
  const { type, arity, implicit, negatable, envSeparator } = field.options;
  let evidence = given;
  if (arity === 'optional' || negatable) {
    // `open: string | boolean = false` holds text too, and says no more of its type than a union does.
    const isBare = typeof given.initial === 'boolean' && typeOfConstructor(type) !== 'boolean';
    evidence = { ...given, initial: isBare ? undefined : given.initial, mustNotGuess: false };
  }
  takeFromType(field);
  if (Array.isArray(type)) evidence = takeTuple(field, evidence, type);
  takeChoices(field);
  if (field.kind === 'param' && (arity ?? implicit) !== undefined) readArity(field);
  compileValue(
    field,
    evidence,
    arity === undefined || arity === 'optional' || (implicit !== undefined && acceptedValueCount(field).maxValues < 2),
  );
  if (field.shape !== 'single' && typeof given.initial === 'boolean')
    throwKnownSchemaError(owner, field.shape === 'map' ? 'notMap' : 'notList');
  if (arity === 'optional' && field.shape !== 'single' && implicit === undefined)
    throwSchemaError(
      owner,
      `a ${field.shape === 'map' ? 'map' : 'list'} cannot hold the true of a bare use; add implicit, or use arity: { min: 0, max: 1 }`,
    );
  if (envSeparator === '') throwSchemaError(owner, "its envSeparator is empty; give one such as ':', or false");
  if (envSeparator !== undefined && field.shape === 'single' && !field.tupleFields)
    throwSchemaError(owner, 'envSeparator splits a list; add multiple: true, or remove it');
  if (envSeparator === false && field.tupleFields && !field.options.separator)
    throwSchemaError(owner, "a tuple's variable must be split; give envSeparator a string, or remove it");
}
