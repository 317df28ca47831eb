// @lazy-chunk values
import { convertsAliasOnUse } from '../../compiler/fields/declared-value.js';
import { parseDeclaredValue } from '../../table/config-value.js';
import { checkConstraints } from '../../table/constraints.js';
import { emptyValue, storeValue } from '../../table/field-value.js';
import { elementFieldOf } from '../../table/field.js';
import { formatValue } from '../../table/format-value.js';
import { isValuelessUse } from '../../table/negation.js';
import type { OptionName } from '../../table/scope.js';
import { isMap } from '../../values/any-value.js';
import { InvalidValue } from '../../values/invalid-value.js';
import { watchValidator } from '../checks/async-validation.js';
import { ParseState, type CommandState } from '../parse-state.js';

/** Applies an alias that has its own value, such as `--best` for `--level 9`, or the `--json` of a choice flag. */
export function applyValueAlias(state: ParseState, option: OptionName, index: number): void {
  const { field, alias, depth } = option;
  const { values } = state.commands[depth] as CommandState;
  const value = alias?.value;
  const checked = (element: unknown): unknown => {
    const converts = convertsAliasOnUse(field);
    // The compiler has checked the value, but `validate` may be asynchronous, or give another answer now.
    if ((converts || field.options.validate) && !isValuelessUse(field, element)) {
      const text = formatValue(elementFieldOf(field), element).join(' ');
      const watched = watchValidator(state, field, text, { index, option });
      const result = converts
        ? parseDeclaredValue(elementFieldOf(watched), element, state.publicSource(index))
        : checkConstraints(watched, element, true);
      if (result instanceof InvalidValue)
        state.report({ kind: 'invalid-value', index, field, option, invalid: result.withText(text) });
      else if (converts) return result;
    }
    // A tuple is copied, so that no two instances share it.
    return Array.isArray(element) ? [...element] : element;
  };
  if (field.shape === 'single') {
    values[field.index] = checked(value);
    return;
  }
  // As with `--tag a`, the elements are added to those that were given before.
  const collection = (values[field.index] ??= emptyValue(field));
  for (const [key, element] of (value as Map<unknown, unknown>).entries()) {
    if (isMap(collection)) collection.set(key as string, checked(element));
    else storeValue(field, values, field.index, checked(element));
  }
}
