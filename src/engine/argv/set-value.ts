// Converts the text of an argument for a field, and reports it if it is invalid.
import { storeText } from '../../table/field-value.js';
import { isMerged, isSecret, valueFormatOf, type Field } from '../../table/field.js';
import type { OptionName } from '../../table/scope.js';
import { takesOneValue } from '../../table/value-count.js';
import { watchValidator } from '../checks/async-validation.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { dropWeakerSources } from '../sources/merge.js';

/** If the field is secret, records that the argument at `index` ends in `text`, so that no message shows it. */
export function markSecret(state: ParseState, field: Field, text: string, index: number): void {
  if (!isSecret(field)) return;
  const arg = state.args[index] as string;
  if (arg.endsWith(text)) (state.secretOffsets ??= new Map()).set(index, arg.length - text.length);
}

/** Records that an option was given in the argument at `index`, so that it is not reported as missing. */
export function markGiven(state: ParseState, { field, depth }: OptionName, index: number): void {
  (state.commands[depth] as CommandState).sources[field.index] = index;
}

/** Converts `text`, which is all or part of the argument at `index`, and stores it as a field's value. */
export function setFromText(
  state: ParseState,
  command: CommandState,
  field: Field,
  text: string,
  index: number,
  option?: OptionName,
): void {
  markSecret(state, field, text, index);
  // Only a custom type is told where its text came from.
  const source = typeof field.type === 'string' ? undefined : state.publicSource(command.sources[field.index] ?? index);
  // `validate` may return a promise, which a copy of the field passes on to the state.
  const watched = field.options.validate ? watchValidator(state, field, text, { index, option }) : field;
  const { separator } = valueFormatOf(field);
  const invalid = storeText(watched, command.values, field.index, text, separator, source);
  // `--tag ''` empties the field.
  if (!text && separator && isMerged(field) && takesOneValue(field)) dropWeakerSources(state, command, field);
  if (invalid) state.report({ kind: 'invalid-value', index, field, invalid, option });
}

/** Sets a field that has no name, such as a positional. Its source is the first argument that it gets. */
export function setFromArg(state: ParseState, command: CommandState, field: Field, text: string, index: number): void {
  command.sources[field.index] ??= index;
  (state.tracer?.setFromText ?? setFromText)(state, command, field, text, index);
}
