import type { Declaration } from '../declarations/ledger.js';
import { refuse } from '../mistakes.js';
import type { AnyFieldOptions, Field } from '../table/table.js';
import { typeOfConstructor, type ResolvedType } from '../values/value-type.js';
import { readArity } from './arity.js';
import { checkedOptions } from './check-options.js';
import type { Declared } from './collect.js';
import { namesOf } from './declared-names.js';
import { evidenceOn, shapeOf, typeOf, type Evidence } from './infer.js';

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
  if (options.env === '') refuse(owner, 'emptyEnv');
  if (kind === 'flag') field.type = flagType(field, evidence);
  else if (kind === 'rest' || kind === 'unknown') {
    field.shape = shapeOf(evidence, false);
    if (field.shape !== 'list') refuse(owner, 'notWords');
  } else {
    if (options.arity !== undefined || options.implicit !== undefined) readArity(field);
    if (options.separator === '') refuse(owner, 'emptySeparator');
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
  if (options.count && (options.toggle || options.negatable)) refuse(owner, 'countToggles');
  if (!options.count && options.max !== undefined) refuse(owner, 'maxWithoutCount');
  const wanted = options.count ? 'number' : 'boolean';
  const held = initial === undefined ? designType && typeOfConstructor(designType) : typeof initial;
  if ((initial !== undefined || designType) && held !== wanted) refuse(owner, 'notFlag', wanted);
  return options.count ? 'integer' : 'boolean';
}

function checkLimits({ owner, options, type }: Field): void {
  const { choices, min, max } = options;
  const isNumeric = type === 'number' || type === 'integer' || type === 'bigint';
  if ((min ?? max) !== undefined && !isNumeric && typeof type === 'string') refuse(owner, 'boundsNeedNumber');
  if (min !== undefined && max !== undefined && min > max) refuse(owner, 'boundsSwapped');
  if (!choices) return;
  const admits = (choice: unknown): boolean =>
    typeof choice === 'string'
      ? type === 'string' || typeof type !== 'string'
      : typeof choice === 'number' &&
        (type === 'number' || typeof type !== 'string' || (isNumeric && Number.isInteger(choice)));
  if (!choices.length || !choices.every(admits)) refuse(owner, 'badChoices');
}
