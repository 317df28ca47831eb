// @lazy-chunk extras
import type { Declaration } from '../../declarations/ledger.js';
import { mistake } from '../../errors.js';
import { firstLetter } from '../../syntax/split-word.js';
import { emptyValue, putText } from '../../table/field-value.js';
import type { AnyFieldOptions, Field } from '../../table/table.js';
import { quote } from '../../text/quote.js';
import { Refusal } from '../../values/refusal.js';
import { typeOfConstructor } from '../../values/value-type.js';
import { refusalMessage, wordsOfRefusal } from '../../values/wording.js';
import { checkedOptions } from '../check-options.js';
import type { Declared } from '../collect.js';
import { namesOf } from '../declared-names.js';
import { withType } from './compile-field.js';
import { evidenceOn, type Evidence } from './infer.js';
import { plainField } from './plain-field.js';

/** Compiles an `@Opt` into the flag or param that it stands for. */
export function compileOpt({ key, owner, aliases }: Declared, main: Declaration, instance: object): Field {
  if (typeof main.subject !== 'string') mistake(owner, "@Opt needs a string, such as @Opt('f,force')");
  const { names, defaultText } = splitOptString(main.subject);
  const evidence = evidenceOn(instance, key, owner, (main.options ?? {}) as AnyFieldOptions, main);
  const isFlag = isOptFlag(evidence);
  const kind = isFlag ? 'flag' : 'param';
  const given = isFlag && evidence.options.type ? { ...evidence.options, type: undefined } : main.options;
  const options = (evidence.options = checkedOptions<AnyFieldOptions>(kind, given, owner));
  if (names.length && options.name !== undefined)
    mistake(owner, "its names are in @Opt's string; remove the option name");
  const allNames = namesOf(key, names[0] ?? options.name, [...names.slice(1), ...aliases], owner);
  const field = withType(plainField(kind, key, owner, allNames, options), evidence);
  field.keepsNameOrder = names.length > 0;
  if (defaultText === undefined) return field;
  if (isFlag) mistake(owner, "a flag takes no default in @Opt; remove the '=' and give the field an initial value");
  const texts = field.shape === 'one' ? [defaultText] : splitOptList(defaultText);
  field.makeDefault = () => optDefault(field, texts);
  const initial = (field.initial = field.makeDefault());
  if (initial instanceof Refusal) {
    const shown = field.secret ? 'its default' : `the default ${quote(initial.text ?? '')}`;
    mistake(
      owner,
      `${refusalMessage('the field', shown, field.secret ? {} : wordsOfRefusal(initial))}; correct the string of @Opt`,
    );
  }
  return field;
}

/** A new value from the default of `@Opt`, or a `Refusal`. */
function optDefault(field: Field, texts: readonly string[]): unknown {
  const values = [emptyValue(field)];
  for (const text of texts) {
    const refusal = putText(field, values, 0, text, field.separator);
    if (refusal) return refusal;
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
  const at = cfg.indexOf('=');
  const names = (at < 0 ? cfg : cfg.slice(0, at)).split(',').map((name) => name.trim());
  return { names: names.filter(Boolean), defaultText: at < 0 ? undefined : cfg.slice(at + 1) };
}

/** The default of a list: `[a,b]`, `/[a/b]` or `[]`; any other text is one value. */
function splitOptList(text: string): string[] {
  const lead = text.startsWith('[') ? '' : firstLetter(text);
  if (text[lead.length] !== '[' || !text.endsWith(']')) return [text];
  const inside = text.slice(lead.length + 1, -1);
  return inside ? inside.split(lead || ',') : [];
}
