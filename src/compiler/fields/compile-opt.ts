// @lazy-chunk extras
import type { Declaration } from '../../declarations/class-metadata.js';
import { throwSchemaError } from '../../errors.js';
import { firstLetter } from '../../syntax/split-option.js';
import { emptyValue, storeText } from '../../table/field-value.js';
import { isSecret, type AnyFieldOptions, type Field, type ParamField } from '../../table/field.js';
import { quote } from '../../text/quote.js';
import { describeInvalidValue, formatInvalidValue } from '../../values/describe-invalid-value.js';
import { InvalidValue } from '../../values/invalid-value.js';
import { typeOfConstructor } from '../../values/value-type.js';
import { checkOptions } from '../check-options.js';
import type { DeclaredField } from '../collect.js';
import { namesOf } from '../declared-names.js';
import { withType } from './compile-field.js';
import { createFlag, createParam } from './create-field.js';
import { evidenceOn, type Evidence } from './infer.js';

/** Compiles an `@Opt` into the flag or param that it stands for. */
export function compileOpt({ key, owner, aliases }: DeclaredField, main: Declaration, instance: object): Field {
  if (typeof main.subject !== 'string') throwSchemaError(owner, "@Opt needs a string, such as @Opt('f,force')");
  const { names, defaultText } = splitOptString(main.subject);
  const evidence = evidenceOn(instance, key, owner, (main.options ?? {}) as AnyFieldOptions, main);
  const isFlag = isOptFlag(evidence);
  const kind = isFlag ? 'flag' : 'param';
  const given = isFlag && evidence.options.type ? { ...evidence.options, type: undefined } : main.options;
  const options = (evidence.options = checkOptions<AnyFieldOptions>(kind, given, owner));
  if (names.length && options.name !== undefined)
    throwSchemaError(owner, "its names are in @Opt's string; remove the option name");
  const allNames = namesOf(key, names[0] ?? options.name, [...names.slice(1), ...aliases], owner);
  const field = withType((isFlag ? createFlag : createParam)({ key, owner, names: allNames, options }), evidence);
  field.keepsNameOrder = names.length > 0;
  if (defaultText === undefined) return field;
  if (field.kind === 'flag')
    throwSchemaError(owner, "a flag takes no default in @Opt; remove the '=' and give the field an initial value");
  const texts = field.shape === 'single' ? [defaultText] : splitOptList(defaultText);
  field.makeDefault = () => optDefault(field, texts);
  const initial = (field.initial = field.makeDefault());
  if (initial instanceof InvalidValue) {
    const shown = isSecret(field) ? 'its default' : `the default ${quote(initial.text ?? '')}`;
    throwSchemaError(
      owner,
      `${formatInvalidValue('the field', shown, isSecret(field) ? {} : describeInvalidValue(initial))}; correct the string of @Opt`,
    );
  }
  return field;
}

/** A new value from the default of `@Opt`, or a `InvalidValue`. */
function optDefault(field: ParamField, texts: readonly string[]): unknown {
  const values = [emptyValue(field)];
  for (const text of texts) {
    const invalid = storeText(field, values, 0, text, field.separator);
    if (invalid) return invalid;
  }
  return values[0];
}

function isOptFlag({ options, initial, designType }: Evidence): boolean {
  if (options.count || options.toggle || options.optional !== undefined) return true;
  const takesValue =
    options.multiple ||
    options.map ||
    options.set ||
    (options.separator ?? options.arity ?? options.implicit ?? options.choices) !== undefined;
  if (takesValue || typeof initial === 'object' || [Array, Map, Set].includes(designType as never)) return false;
  if (options.type) return (typeOfConstructor(options.type) ?? options.type) === 'boolean';
  if (initial !== undefined) return typeof initial === 'boolean';
  return designType ? designType === Boolean : options.negatable !== undefined;
}

/** The names left of the first `=` in an `@Opt` string, and the text right of it. */
export function splitOptString(cfg: string): { names: string[]; defaultText: string | undefined } {
  const index = cfg.indexOf('=');
  const names = (index < 0 ? cfg : cfg.slice(0, index)).split(',').map((name) => name.trim());
  return { names: names.filter(Boolean), defaultText: index < 0 ? undefined : cfg.slice(index + 1) };
}

/** The default of a list: `[a,b]`, `/[a/b]` or `[]`; any other text is one value. */
function splitOptList(text: string): string[] {
  const lead = text.startsWith('[') ? '' : firstLetter(text);
  if (text[lead.length] !== '[' || !text.endsWith(']')) return [text];
  const inside = text.slice(lead.length + 1, -1);
  return inside ? inside.split(lead || ',') : [];
}
