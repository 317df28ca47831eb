// @lazy-chunk values
// Compiles the params and positionals that have an arity, a negation, a tuple, a reusable type or more than plain choices.
import { throwSchemaError } from '../../errors.js';
import { throwKnownSchemaError } from '../../schema-errors.js';
import { isMerged, type ValueField } from '../../table/field.js';
import type { TypeOptions } from '../../table/literals.js';
import { declaresNegation } from '../../table/negation.js';
import { hasOptionalValue } from '../../table/value-count.js';
import { typeOfConstructor } from '../../values/value-type.js';
import { arityMakesList, compileArity } from './arity.js';
import { compileChoices } from './choices.js';
import { compileValue } from './compile-value.js';
import { checkFallbackValue } from './fallback-value.js';
import type { TypeHints } from './infer.js';
import { applyTypeDefaults } from './reusable-type.js';
import { compileTuple } from './tuple.js';

/** Does what `compileValue` does, for a param or positional that has any of these options. */
export function compileAdvancedValue(field: ValueField, declaredHints: TypeHints): void {
  const { type, fallbackValue } = field.options;
  let hints = hasOptionalValue(field) || declaresNegation(field) ? withoutBooleanInitial(declaredHints) : declaredHints;
  applyTypeDefaults(field);
  if (Array.isArray(type)) hints = compileTuple(field, hints, type);
  // `ignoreCase` is an error without choices, unless it is for the literals or a tuple's elements.
  const { literals, elements } = field.options as TypeOptions;
  if (!(literals ?? elements) || field.options.choices) compileChoices(field);
  compileArity(field);
  compileValue(field, hints, arityMakesList(field));
  if (field.shape !== 'single') checkCollection(field, declaredHints.initial);
  else if (isMerged(field))
    throwSchemaError(field.owner, 'merge combines lists, sets and maps; add multiple: true, or remove it');
  checkEnvSeparator(field);
  if (fallbackValue !== undefined) checkFallbackValue(field, fallbackValue);
}

/**
 * In `open: string | boolean = false`, the initial value means that the option is off, and says nothing about its
 * type.
 */
function withoutBooleanInitial(hints: TypeHints): TypeHints {
  const isValueless = typeof hints.initial === 'boolean' && typeOfConstructor(hints.options.type) !== 'boolean';
  return { ...hints, initial: isValueless ? undefined : hints.initial, requiresType: false };
}

function checkCollection({ owner, shape, options }: ValueField, initial: unknown): void {
  if (typeof initial === 'boolean') throwKnownSchemaError(owner, shape === 'map' ? 'initialNotMap' : 'initialNotList');
  if (options.arity === 'optional' && options.implicit === undefined)
    throwSchemaError(
      owner,
      `a ${shape === 'map' ? 'map' : 'list'} cannot be set to true when no value is given; add implicit, or use arity: { min: 0, max: 1 }`,
    );
}

function checkEnvSeparator({ owner, shape, tupleFields, options: { envSeparator, separator } }: ValueField): void {
  if (envSeparator === '') throwSchemaError(owner, "its envSeparator is empty; give one such as ':', or false");
  if (envSeparator !== undefined && shape === 'single' && !tupleFields)
    throwSchemaError(owner, 'envSeparator splits a list; add multiple: true, or remove it');
  if (envSeparator === false && tupleFields && !separator)
    throwSchemaError(owner, "a tuple's variable must be split; give envSeparator a string, or remove it");
}
