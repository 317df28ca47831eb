import type { Declaration } from '../../declarations/class-metadata.js';
import { throwKnownSchemaError } from '../../schema-errors.js';
import { copyValue } from '../../table/field-value.js';
import type { AnyFieldOptions, Field } from '../../table/field.js';
import { isReusable, typeOfConstructor, type ResolvedType } from '../../values/value-type.js';
import { checkOptions } from '../check-options.js';
import type { DeclaredField } from '../collect.js';
import { namesOf } from '../declared-names.js';
import { compileElaborate } from './compile-elaborate.js';
import { compileValue } from './compile-value.js';
import { createField } from './create-field.js';
import { evidenceOn, shapeOf, type Evidence } from './infer.js';

/** Compiles a flag, param, positional, `@Rest` or `@Unknown`. */
export function compileField(declared: DeclaredField, main: Declaration, instance: object): Field {
  const { key, owner, aliases } = declared;
  const kind = main.kind as Field['kind'];
  const options = checkOptions<AnyFieldOptions>(kind, main.options, owner);
  const names = kind === 'rest' || kind === 'unknown' ? [] : namesOf(key, options.name, aliases, owner);
  return withType(createField(kind, { key, owner, names, options }), evidenceOn(instance, key, owner, options, main));
}

/** Fills in a field's shape, type, arity and initial value. */
export function withType<Kind extends Field>(field: Kind, evidence: Evidence): Kind {
  const { initial } = evidence;
  if (field.options.env === '') throwKnownSchemaError(field.owner, 'emptyEnv');
  inferType(field, evidence);
  // A copy, since the program may go on to change the first instance's list.
  field.initial = copyValue(field, initial);
  return field;
}

function inferType(field: Field, evidence: Evidence): void {
  switch (field.kind) {
    case 'flag':
      field.type = flagType(field, evidence);
      return;
    case 'param':
    case 'positional':
      return isElaborate(field.options) ? compileElaborate(field, evidence) : compileValue(field, evidence, true);
    case 'rest':
    case 'unknown':
      if (shapeOf(evidence, false) !== 'list') throwKnownSchemaError(field.owner, 'notWords');
  }
}

/** Whether a param or positional has options that few have, and that are compiled by code which loads late. */
function isElaborate({
  type,
  choices,
  arity,
  implicit,
  negatable,
  ignoreCase,
  envSeparator,
}: AnyFieldOptions): boolean {
  if ((arity ?? implicit ?? negatable ?? ignoreCase ?? envSeparator) !== undefined) return true;
  if (type !== undefined && typeof type !== 'string' && (Array.isArray(type) || isReusable(type))) return true;
  return choices !== undefined && !(Array.isArray(choices) && choices.every((choice) => typeof choice !== 'object'));
}

function flagType({ owner, options }: Field, { initial, designType }: Evidence): ResolvedType {
  if (options.count && (options.toggle || options.negatable)) throwKnownSchemaError(owner, 'countToggles');
  if (options.optional && options.required) throwKnownSchemaError(owner, 'twoShapes', 'optional', 'required');
  if (!options.count && options.max !== undefined) throwKnownSchemaError(owner, 'maxWithoutCount');
  const wanted = options.count ? 'number' : 'boolean';
  const held = initial === undefined ? designType && typeOfConstructor(designType) : typeof initial;
  if ((initial !== undefined || designType) && held !== wanted) throwKnownSchemaError(owner, 'notFlag', wanted);
  return options.count ? 'integer' : 'boolean';
}
