// @lazy-chunk values
// Checks the values that a class itself names for a field: in `implies`, in `equals` or in an alias.
import { throwSchemaError } from '../../errors.js';
import { parseDeclaredValue } from '../../table/config-value.js';
import { checkConstraints, validatedValue } from '../../table/constraints.js';
import { copyValue, emptyValue } from '../../table/field-value.js';
import { isSecret, valueFormatOf, type Field, type OptionField, type ParamField } from '../../table/field.js';
import { isValuelessUse } from '../../table/negation.js';
import type { Subcommand } from '../../table/option-table.js';
import { isMap, isObject } from '../../values/any-value.js';
import { describeInvalidValue } from '../../values/describe-invalid-value.js';
import { InvalidValue } from '../../values/invalid-value.js';
import { isReusable } from '../../values/value-type.js';

/**
 * Says why a field cannot hold a value. A custom type converts only text, so little is known about its values.
 * `mayBeElement` allows one element where the field holds several.
 */
export function checkDeclaredValue(field: Field, given: unknown, mayBeElement: boolean): InvalidValue | undefined {
  if (typeof field.type !== 'string') {
    if (field.shape === 'single' && !valueFormatOf(field).tupleFields) return undefined;
    if (!isReusable(field.type))
      return isCollection(given) || mayBeElement ? undefined : new InvalidValue({ kind: 'custom' });
  }
  const value = parseDeclaredValue(field, given);
  return value instanceof InvalidValue ? value : undefined;
}

function isCollection(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && Symbol.iterator in (value as object);
}

/** The end of a sentence that says what is wrong with a value. It is empty for a secret. */
export function explainInvalid(field: Field, invalid: InvalidValue): string {
  if (isSecret(field)) return '';
  const { expected, reason } = describeInvalidValue(invalid);
  if (expected) return `, which takes ${expected}`;
  return reason ? ` (${reason})` : '';
}

/** Converts the `value` of the alias `name`, or throws a `SchemaError` if the field would reject it. */
export function compileAliasValue(member: OptionField | Subcommand, name: string, given: unknown): unknown {
  if (member.kind !== 'param')
    throwSchemaError(
      member.owner,
      'only the alias of a param, or of a flag with choices, can have a value; remove value',
    );
  // A spec leaves out a secret's values, so a class that was made from one has an empty string here.
  if (isSecret(member) && given === '') return emptyValue(member) ?? given;
  // A choice is declared by its value, although the user may type a name for it.
  if (member.shape === 'single' && member.choices?.some(({ value }) => value === given)) return given;
  const value = parseAliasValue(member, given);
  if (value instanceof InvalidValue)
    throwSchemaError(
      member.owner,
      `the alias '${name}' has a value that the field does not accept${explainInvalid(member, value)}; correct it`,
    );
  if (member.shape !== 'single' && ![...(value as unknown[])].length)
    throwSchemaError(member.owner, `the alias '${name}' adds no value; to empty the field, use negates: true instead`);
  return value;
}

/** The field to check an alias's value with, before its paths can be looked up. */
function withPathsAsText<Kind extends Field>(field: Kind): Kind {
  if (!convertsAliasOnUse(field)) return field;
  const tupleFields = valueFormatOf(field).tupleFields?.map(withPathsAsText);
  const options = { ...field.options, validate: undefined };
  return { ...field, type: tupleFields ? field.type : 'string', tupleFields, options };
}

/** Like `parseDeclaredValue`, but it also checks the results of a function or schema against the field's constraints. */
function parseAliasValue(field: ParamField, given: unknown): unknown {
  if (convertsAliasOnUse(field)) return parseDeclaredValue(withPathsAsText(field), given);
  if (typeof field.type === 'string' || isReusable(field.type) || field.tupleFields || isValuelessUse(field, given))
    return parseDeclaredValue(field, given);
  if (field.shape === 'single') return validatedValue(field, given);
  let value = isCollection(given) ? given : [given];
  if (field.shape === 'map') {
    if (!isMap(given) && !isObject(given)) return new InvalidValue({ kind: 'config', type: 'object' });
    value = isMap(given) ? given : Object.entries(given);
  }
  const collection = copyValue(field, value) as unknown[];
  return [...collection.values()].map((element) => checkConstraints(field, element)).find(Boolean) ?? collection;
}

/** Whether an alias's value is converted each time it is used. A path depends on the user's files and directories. */
export function convertsAliasOnUse(field: Field): boolean {
  const { type } = field;
  const isPath = isReusable(type) && (type.complete === 'file' || type.complete === 'directory');
  return valueFormatOf(field).tupleFields?.some(convertsAliasOnUse) ?? isPath;
}
