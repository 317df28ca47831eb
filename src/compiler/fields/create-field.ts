// Creates each kind of field with its defaults: a single string value. The compiler fills in the rest.
import type { AnyFieldOptions, BaseField, Field, FlagField, ParamField, ValueFormat } from '../../table/field.js';

/** What a field is created from. */
export type FieldIdentity = Pick<BaseField, 'key' | 'owner' | 'names' | 'options'>;

function baseField({ key, owner, names, options }: FieldIdentity): BaseField {
  return {
    key,
    owner,
    names,
    options,
    groupPath: [],
    origin: undefined,
    index: -1,
    type: 'string',
    shape: 'single',
    required: options.required === true,
    initial: undefined,
  };
}

const NAMED_DEFAULTS = { specialAliases: undefined, groupPrefix: '', keepsNameOrder: false, builtIn: undefined };

function valueFormat({ choices, separator }: AnyFieldOptions): ValueFormat {
  return {
    // Enums, and choices with names or descriptions, are compiled later.
    choices: Array.isArray(choices) ? choices.map((value) => ({ value, text: String(value) })) : undefined,
    tupleFields: undefined,
    separator,
    boundLabels: undefined,
  };
}

/** Creates a flag. */
export function createFlag(identity: FieldIdentity): FlagField {
  const { count, toggle } = identity.options;
  const action = count ? 'count' : toggle ? 'toggle' : 'set';
  return { kind: 'flag', ...baseField(identity), ...NAMED_DEFAULTS, action };
}

/** Creates a param that takes one value. */
export function createParam(identity: FieldIdentity): ParamField {
  return {
    kind: 'param',
    ...baseField(identity),
    ...NAMED_DEFAULTS,
    ...valueFormat(identity.options),
    minValues: 1,
    maxValues: 1,
    makeDefault: undefined,
  };
}

/** Creates a field of any kind. */
export function createField(kind: Field['kind'], identity: FieldIdentity): Field {
  switch (kind) {
    case 'flag':
      return createFlag(identity);
    case 'param':
      return createParam(identity);
    case 'positional':
      return { kind, ...baseField(identity), ...valueFormat(identity.options), listLength: undefined };
    case 'rest':
    case 'unknown':
      return { kind, ...baseField(identity), shape: 'list' };
  }
}
