import type { Declaration } from '../declarations/ledger.js';
import { mistake } from '../errors.js';
import { typeOfConstructor, type ResolvedType } from '../values/value-type.js';
import type { Declared } from './collect.js';
import { evidenceOn, shapeOf, typeOf, type Evidence } from './infer.js';
import { namesOf } from '../table/names.js';
import { checkedOptions } from '../declarations/option-keys.js';
import type { AnyFieldOptions, Field } from '../table/table.js';

const NO_GROUPS: readonly string[] = [];

/** A field with one string value. Every field starts here, so that all have one layout for the engine to read. */
export function plainField(
  kind: Field['kind'],
  key: string,
  owner: string,
  names: readonly string[],
  options: AnyFieldOptions,
): Field {
  return {
    kind,
    key,
    groups: NO_GROUPS,
    owner,
    slot: -1,
    names,
    prefix: '',
    options,
    type: 'string',
    shape: 'one',
    least: 1,
    most: 1,
    required: options.required === true,
    secret: options.secret === true,
    action: options.count ? 'count' : options.toggle ? 'toggle' : 'set',
    separator: options.separator,
    isChecked: (options.choices ?? options.min ?? options.max ?? options.validate) !== undefined,
    usage: 'other',
    isVerbatim: false,
    keepsNameOrder: false,
    defaultTexts: undefined,
    initial: undefined,
    exit: undefined,
  };
}

/** Compiles a flag, param, positional, `@Rest` or `@Unknown`. */
export function compileField(declared: Declared, main: Declaration, instance: object): Field {
  const { key, owner, aliases } = declared;
  const kind = main.kind as Field['kind'];
  const options = checkedOptions<AnyFieldOptions>(kind, main.options, owner);
  const names = kind === 'rest' || kind === 'unknown' ? [] : namesOf(key, options.name, aliases, owner);
  return withType(plainField(kind, key, owner, names, options), evidenceOn(instance, key, owner, options, main));
}

/** Fills in a field's shape, type, arity and initial value. */
export function withType(field: Field, evidence: Evidence): Field {
  const { initial } = evidence;
  const { kind, owner, options } = field;
  if (options.env === '') mistake(owner, "its env is empty; give a variable's name, or false");
  if (kind === 'flag') field.type = flagType(field, evidence);
  else if (kind === 'rest' || kind === 'unknown') {
    field.shape = shapeOf(evidence, false);
    if (field.shape !== 'list') mistake(owner, 'it takes words, so make it a string[]');
  } else {
    if (options.arity !== undefined || options.implicit !== undefined) readArity(field);
    if (options.separator === '') mistake(owner, "its separator is empty; give one such as ','");
    field.shape = shapeOf(evidence, options.arity === undefined || (options.implicit !== undefined && field.most < 2));
    field.type = typeOf(evidence, field.shape);
    if (field.isChecked) checkLimits(field);
  }
  if (kind === 'flag' && field.action === 'set' && !field.isChecked) field.usage = 'switch';
  if (kind === 'param' && field.least === 1 && field.most === 1) field.usage = 'value';
  field.isVerbatim =
    field.type === 'string' && field.shape !== 'map' && !(field.isChecked || field.secret || field.separator);
  // A copy, since the program may go on to change the first instance's list.
  field.initial =
    !initial || field.shape === 'one'
      ? initial
      : field.shape === 'list'
        ? [...(initial as unknown[])]
        : new Map(initial as Map<string, unknown>);
  return field;
}

function flagType({ owner, options }: Field, { initial, designType }: Evidence): ResolvedType {
  if (options.count && (options.toggle || options.negatable))
    mistake(owner, 'a count cannot toggle or be negated; remove one of these options');
  if (!options.count && options.max !== undefined) mistake(owner, 'max needs count; add count: true, or remove max');
  const wanted = options.count ? 'number' : 'boolean';
  const held = initial === undefined ? designType && typeOfConstructor(designType) : typeof initial;
  if ((initial !== undefined || designType) && held !== wanted) {
    mistake(owner, `a flag holds a boolean, or a number with count: true; make it a ${wanted}, or use @Param`);
  }
  return options.count ? 'integer' : 'boolean';
}

function readArity(field: Field): void {
  const { arity = { min: 0, max: 0 }, implicit } = field.options;
  const range = arity === 'rest' ? { min: 1 } : typeof arity === 'number' ? { min: arity, max: arity } : arity;
  const { min, max = Infinity, ...others } = range as { min: number; max?: number };
  const isRange = Number.isInteger(min) && (Number.isInteger(max) || max === Infinity) && min >= 0 && max >= min;
  if (!isRange || Object.keys(others).length || (!max && field.options.arity !== undefined)) {
    mistake(field.owner, "its arity must be a whole number above 0, { min, max } with min up to max, or 'rest'");
  }
  if (implicit !== undefined && min)
    mistake(field.owner, 'implicit needs an arity with min: 0; change or remove the arity');
  field.least = min;
  field.most = max;
}

function checkLimits({ owner, options, type }: Field): void {
  const { choices, min, max } = options;
  const isNumeric = type === 'number' || type === 'integer' || type === 'bigint';
  if ((min ?? max) !== undefined && !isNumeric && typeof type === 'string') {
    mistake(owner, "min and max bound a number; add type: 'number', or use validate");
  }
  if (min !== undefined && max !== undefined && min > max) mistake(owner, 'its min is above its max; swap them');
  if (!choices) return;
  const admits = (choice: unknown): boolean =>
    typeof choice === 'string'
      ? type === 'string' || typeof type !== 'string'
      : typeof choice === 'number' &&
        (type === 'number' || typeof type !== 'string' || (isNumeric && Number.isInteger(choice)));
  if (!choices.length || !choices.every(admits)) {
    mistake(
      owner,
      'its choices must be one or more strings, or numbers, that its type admits; correct the list or the type',
    );
  }
}
