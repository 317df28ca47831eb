import { storeText, storeValue } from '../../table/field-value.js';
import type { OptionName } from '../../table/scope.js';
import type { Field } from '../../table/option-table.js';
import type { CommandState, ParseState } from '../parse-state.js';

/** Notes that the word at `at` ends in `text`, which must not be shown if the field is secret. */
export function markSecret(state: ParseState, field: Field, text: string, index: number): void {
  const arg = state.args[index] as string;
  if (field.secret && arg.endsWith(text)) (state.secretOffsets ??= new Map()).set(index, arg.length - text.length);
}

/** Converts `text`, which is in the word at `at`, for a field. */
export function setFromText(
  state: ParseState,
  command: CommandState,
  field: Field,
  text: string,
  index: number,
  option?: OptionName,
): void {
  if (field.isVerbatim) return storeValue(field, command.values, field.index, text);
  if (field.secret) markSecret(state, field, text, index);
  const source = typeof field.type === 'string' ? undefined : state.publicSource(command.sources[field.index] ?? index);
  const invalid = storeText(field, command.values, field.index, text, field.separator, source);
  if (invalid) state.report({ kind: 'invalid-value', index, field, invalid, option });
}

/** As `setFromText`, for a field without a name, whose source is its first word. */
export function setFromArg(state: ParseState, command: CommandState, field: Field, text: string, index: number): void {
  command.sources[field.index] ??= index;
  (state.tracer?.setFromText ?? setFromText)(state, command, field, text, index);
}
