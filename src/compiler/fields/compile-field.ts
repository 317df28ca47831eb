import type { Declaration } from '../../declarations/class-metadata.js';
import { throwKnownSchemaError } from '../../schema-errors.js';
import { copyValue } from '../../table/field-value.js';
import type { AnyFieldOptions, Field } from '../../table/field.js';
import { isReusable, typeOfConstructor, type ResolvedType } from '../../values/value-type.js';
import { checkOptions } from '../check-options.js';
import type { DeclaredField } from '../collect.js';
import { namesOf } from '../declared-names.js';
import { compileAdvancedValue } from './advanced-value.js';
import { compileChoiceFlag } from './choice-flag.js';
import { compileValue } from './compile-value.js';
import { createField } from './create-field.js';
import { inferShape, readTypeHints, type TypeHints } from './infer.js';

/** Compiles a flag, param, positional, `@Rest` or `@Unknown`. */
export function compileField(declared: DeclaredField, declaration: Declaration, instance: object): Field {
  const { key, owner, aliases } = declared;
  const kind = declaration.kind as Field['kind'];
  const options = checkOptions<AnyFieldOptions>(kind, declaration.options, owner);
  const hints = readTypeHints(instance, key, owner, options, declaration);
  if (kind === 'flag' && options.choices) return compileChoiceFlag(declared, hints, completeField);
  const names = kind === 'rest' || kind === 'unknown' ? [] : namesOf(key, options.name, aliases, owner);
  return completeField(createField(kind, { key, owner, names, options }), hints);
}

/** Fills in a field's shape, type, arity and initial value, and returns the field. */
export function completeField<Kind extends Field>(field: Kind, hints: TypeHints): Kind {
  const { initial } = hints;
  if (field.options.env === '') throwKnownSchemaError(field.owner, 'emptyEnv');
  compileType(field, hints);
  // Copy it, because the program may later change the first instance's list.
  field.initial = copyValue(field, initial);
  return field;
}

function compileType(field: Field, hints: TypeHints): void {
  switch (field.kind) {
    case 'flag':
      checkFlagOptions(field);
      field.type = flagType(field, hints);
      return;
    case 'param':
    case 'positional':
      return hasAdvancedOptions(field.options) ? compileAdvancedValue(field, hints) : compileValue(field, hints);
    case 'rest':
    case 'unknown':
      if (inferShape(hints, true) !== 'list') throwKnownSchemaError(field.owner, 'catchAllNotList');
  }
}

const ADVANCED_KEYS = [
  'arity',
  'implicit',
  'greedyValues',
  'negatable',
  'ignoreCase',
  'envSeparator',
  'merge',
  'fallbackValue',
] as const;

/** Whether a param or positional has one of the less common options, whose code is loaded lazily. */
function hasAdvancedOptions(options: AnyFieldOptions): boolean {
  const { type, choices } = options;
  if (ADVANCED_KEYS.some((key) => options[key] !== undefined)) return true;
  if (type !== undefined && typeof type !== 'string' && (Array.isArray(type) || isReusable(type))) return true;
  return choices !== undefined && !(Array.isArray(choices) && choices.every((choice) => typeof choice !== 'object'));
}

function checkFlagOptions({ owner, options }: Field): void {
  if (options.count && (options.toggle || options.negatable)) throwKnownSchemaError(owner, 'countWithToggle');
  if (options.optional && options.required) throwKnownSchemaError(owner, 'conflictingOptions', 'optional', 'required');
  if (!options.count && options.max !== undefined) throwKnownSchemaError(owner, 'maxWithoutCount');
}

function flagType({ owner, options }: Field, { initial, designType }: TypeHints): ResolvedType {
  const expected = options.count ? 'number' : 'boolean';
  const actual = initial === undefined ? designType && typeOfConstructor(designType) : typeof initial;
  if ((initial !== undefined || designType) && actual !== expected)
    throwKnownSchemaError(owner, 'wrongFlagType', expected);
  return options.count ? 'integer' : 'boolean';
}
