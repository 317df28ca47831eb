import type { AnyFieldOptions, Field } from '../../table/option-table.js';

const NO_GROUPS: readonly string[] = [];

/** A field with one string value. Every field starts here, so that all have one layout for the engine to read. */
export function createField(
  kind: Field['kind'],
  key: string,
  owner: string,
  names: readonly string[],
  options: AnyFieldOptions,
): Field {
  const { choices } = options;
  return {
    kind,
    key,
    groupPath: NO_GROUPS,
    owner,
    origin: undefined,
    index: -1,
    names,
    specialAliases: undefined,
    groupPrefix: '',
    options,
    type: 'string',
    shape: 'one',
    isSet: false,
    tupleFields: undefined,
    // Any but a list of plain values is replaced later.
    choices: Array.isArray(choices) ? choices.map((value) => ({ value, text: String(value) })) : undefined,
    isLookedUp: false,
    boundLabels: undefined,
    minValues: 1,
    maxValues: 1,
    required: options.required === true,
    secret: options.secret === true,
    action: options.count ? 'count' : options.toggle ? 'toggle' : 'set',
    separator: options.separator,
    isChecked: (choices ?? options.min ?? options.max ?? options.validate) !== undefined,
    usage: 'other',
    isVerbatim: false,
    keepsNameOrder: false,
    makeDefault: undefined,
    initial: undefined,
    builtIn: undefined,
  };
}
