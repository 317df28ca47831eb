// Creates each kind of field with its defaults: a single string value. The compiler fills in the rest.
import type { AnyFieldOptions, BaseField, Field, FlagField, ParamField, ValueFormat } from '../../table/field.js';

/** What a field is created from. */
export type FieldIdentity = Pick<BaseField, 'key' | 'owner' | 'names' | 'options'>;

function baseField<Kind extends Field['kind']>(
  kind: Kind,
  { key, owner, names, options }: FieldIdentity,
): BaseField & { kind: Kind } {
  return {
    kind,
    key,
    owner,
    names,
    options,
    groupPath: [],
    index: -1,
    type: 'string',
    shape: kind === 'rest' || kind === 'unknown' ? 'list' : 'single',
    required: options.required === true,
  };
}

function valueFormat({ choices, separator }: AnyFieldOptions): ValueFormat {
  return {
    // Enums, and choices with names or descriptions, are compiled later.
    choices: Array.isArray(choices) ? choices.map((value) => ({ value, text: String(value) })) : undefined,
    separator,
  };
}

/** Creates a flag. */
export function createFlag(identity: FieldIdentity): FlagField {
  const { count, toggle } = identity.options;
  const action = count ? 'count' : toggle ? 'toggle' : 'set';
  return { ...baseField('flag', identity), groupPrefix: '', action };
}

/** Creates a param that takes one value. */
export function createParam(identity: FieldIdentity): ParamField {
  return {
    ...baseField('param', identity),
    ...valueFormat(identity.options),
    groupPrefix: '',
    minValues: 1,
    maxValues: 1,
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
      return { ...baseField(kind, identity), ...valueFormat(identity.options) };
    case 'rest':
    case 'unknown':
      return baseField(kind, identity);
  }
}
