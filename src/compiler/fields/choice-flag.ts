// @lazy-chunk values
// Compiles `@Flag({ choices })` into a param without a name of its own, which has a value alias for each choice.
import { throwSchemaError } from '../../errors.js';
import type { ParamField } from '../../table/field.js';
import { quote } from '../../text/quote.js';
import type { DeclaredField } from '../collect.js';
import { isValidName, withoutDashes } from '../declared-names.js';
import { createParam } from './create-field.js';
import type { TypeHints } from './infer.js';

const NOT_WITH_CHOICES = ['count', 'toggle', 'negatable', 'max'] as const;

/** Compiles a flag that has `choices`. `completeField` fills in its type, as for any param. */
export function compileChoiceFlag(
  { key, owner, aliases }: DeclaredField,
  hints: TypeHints,
  completeField: (field: ParamField, hints: TypeHints) => ParamField,
): ParamField {
  const { options } = hints;
  const conflict = NOT_WITH_CHOICES.find((option) => (options[option] ?? false) !== false);
  if (conflict) throwSchemaError(owner, `a flag with choices cannot have ${conflict}; remove one of them`);
  if (options.name !== undefined)
    throwSchemaError(owner, 'its flags are named after its choices; remove name, or use @Param');
  if (aliases.length) throwAliasNeedsValue(owner, aliases[0]);

  const field = completeField(createParam({ key, owner, names: [], options }), hints);
  if (field.shape !== 'single' || typeof hints.initial === 'boolean' || hints.designType === Boolean)
    throwSchemaError(
      owner,
      'a flag with choices is set to one of them; give the field their type, or use @Param for a list',
    );
  field.specialAliases = field.choices?.map(({ text, value, hidden = false }) => {
    if (!isValidName(text) || !withoutDashes(text))
      throwSchemaError(owner, `the choice ${quote(text)} cannot be a flag's name; write it as { value, name }`);
    return { name: withoutDashes(text), value, hidden };
  });
  return field;
}

/** Throws the `SchemaError` for an alias of a choice flag that does not say which choice it is for. */
export function throwAliasNeedsValue(owner: string, name: unknown): never {
  throwSchemaError(owner, `its alias must say which choice it gives; write @Alias('${String(name)}', { value: ... })`);
}
