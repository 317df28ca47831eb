// @lazy-chunk extras
import type { Declaration } from '../../declarations/class-metadata.js';
import { throwSchemaError } from '../../errors.js';
import { firstLetter } from '../../syntax/split-option.js';
import { emptyValue, storeText } from '../../table/field-value.js';
import { isSecret, type AnyFieldOptions, type Field, type OptionField, type ParamField } from '../../table/field.js';
import { quote } from '../../text/quote.js';
import { describeInvalidValue, formatInvalidValue } from '../../values/describe-invalid-value.js';
import { InvalidValue } from '../../values/invalid-value.js';
import { typeOfConstructor } from '../../values/value-type.js';
import { checkOptions } from '../check-options.js';
import type { DeclaredField } from '../collect.js';
import { namesOf } from '../declared-names.js';
import { completeField } from './compile-field.js';
import { createFlag, createParam } from './create-field.js';
import { readTypeHints, type TypeHints } from './infer.js';

/** Compiles an `@Opt` into the flag or param that it stands for. */
export function compileOpt({ key, owner, aliases }: DeclaredField, declaration: Declaration, instance: object): Field {
  if (typeof declaration.subject !== 'string') throwSchemaError(owner, "@Opt needs a string, such as @Opt('f,force')");
  const { names, defaultText } = splitOptString(declaration.subject);
  const hints = readTypeHints(instance, key, owner, (declaration.options ?? {}) as AnyFieldOptions, declaration);
  const isFlag = isOptFlag(hints);
  const kind = isFlag ? 'flag' : 'param';
  // A flag has no `type` option, and `type: 'boolean'` has served its purpose.
  const given = isFlag && hints.options.type ? { ...hints.options, type: undefined } : declaration.options;
  const options = checkOptions<AnyFieldOptions>(kind, given, owner);
  if (names.length && options.name !== undefined)
    throwSchemaError(owner, "its names are in @Opt's string; remove the option name");
  const allNames = namesOf(key, names[0] ?? options.name, [...names.slice(1), ...aliases], owner);
  const create = isFlag ? createFlag : createParam;
  const field = completeField(create({ key, owner, names: allNames, options }), { ...hints, options });
  field.keepsNameOrder = names.length > 0;
  if (defaultText !== undefined) setOptDefault(field, defaultText);
  return field;
}

/** Gives a field the default that follows the `=` in `@Opt('j,jobs=4')`. */
function setOptDefault(field: OptionField, defaultText: string): void {
  const { owner } = field;
  if (field.kind === 'flag')
    throwSchemaError(owner, "a flag takes no default in @Opt; remove the '=' and give the field an initial value");
  const texts = field.shape === 'single' ? [defaultText] : splitOptList(defaultText);
  field.makeDefault = () => parseOptDefault(field, texts);
  const initial = field.makeDefault();
  if (initial instanceof InvalidValue) {
    const shown = isSecret(field) ? 'its default' : `the default ${quote(initial.text ?? '')}`;
    const details = isSecret(field) ? {} : describeInvalidValue(initial);
    throwSchemaError(owner, `${formatInvalidValue('the field', shown, details)}; correct the string of @Opt`);
  }
  field.initial = initial;
}

/** Converts the default of `@Opt` to a new value, or returns an `InvalidValue`. */
function parseOptDefault(field: ParamField, texts: readonly string[]): unknown {
  const values = [emptyValue(field)];
  for (const text of texts) {
    const invalid = storeText(field, values, 0, text, field.separator);
    if (invalid) return invalid;
  }
  return values[0];
}

function hasValueOptions({ multiple, map, set, separator, arity, implicit, choices }: AnyFieldOptions): boolean {
  return multiple || map || set || (separator ?? arity ?? implicit ?? choices) !== undefined;
}

/** Whether an `@Opt` is a flag rather than a param. */
function isOptFlag({ options, initial, designType }: TypeHints): boolean {
  if (options.count || options.toggle || options.optional !== undefined) return true;
  if (hasValueOptions(options) || typeof initial === 'object' || [Array, Map, Set].includes(designType as never))
    return false;
  if (options.type) return (typeOfConstructor(options.type) ?? options.type) === 'boolean';
  if (initial !== undefined) return typeof initial === 'boolean';
  return designType ? designType === Boolean : options.negatable !== undefined;
}

/** Splits the string of `@Opt('j,jobs=4')` into the names and the default. */
export function splitOptString(text: string): { names: string[]; defaultText: string | undefined } {
  const index = text.indexOf('=');
  const names = (index < 0 ? text : text.slice(0, index)).split(',').map((name) => name.trim());
  return { names: names.filter(Boolean), defaultText: index < 0 ? undefined : text.slice(index + 1) };
}

/** Splits the default of a list: `[a,b]`, `[]`, or `/[a/b]` for another separator. Any other text is one element. */
function splitOptList(text: string): string[] {
  const separator = text.startsWith('[') ? '' : firstLetter(text);
  if (text[separator.length] !== '[' || !text.endsWith(']')) return [text];
  const inside = text.slice(separator.length + 1, -1);
  return inside ? inside.split(separator || ',') : [];
}
