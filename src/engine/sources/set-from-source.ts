// What the environment and config have in common: which fields they may set, and how.
import { isMerged, type Field } from '../../table/field.js';
import type { Source } from '../../values/source.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { mergedFieldOf, mergeValue } from './merge.js';

/** Whether a source of this precedence may set a field: no stronger one has, or the field merges them. */
export function isOpenToSource(state: ParseState, command: CommandState, field: Field, precedence: number): boolean {
  if (command.sources[field.index] === undefined) return true;
  return isMerged(field) && precedence >= mergedFieldOf(state, command, field).minPrecedence;
}

/** Sets a field from a source. `store` converts the input into `values[field.index]`, and its error is returned. */
export function setFromSource<Invalid>(
  state: ParseState,
  command: CommandState,
  field: Field,
  source: Source,
  store: (values: unknown[]) => Invalid | undefined,
): Invalid | undefined {
  if (!isMerged(field)) {
    command.sources[field.index] = source;
    return store(command.values);
  }
  const values: unknown[] = [];
  const invalid = store(values);
  mergeValue(state, command, field, source, invalid ? undefined : values[field.index]);
  return invalid;
}
