import type { Environment } from '../../declarations/settings.js';
import { isBooleanText } from '../../syntax/split-option.js';
import { checkValueCount, storeEnvBoolean } from '../../table/config-value.js';
import { emptyValue, storeTexts } from '../../table/field-value.js';
import { valueFormatOf } from '../../table/field.js';
import { storeTuples } from '../../table/tuples.js';
import { acceptedValueCount } from '../../table/value-count.js';
import type { CommandState, ParseState } from '../parse-state.js';

/** Gives each field that the command line did not set the value of its variable. */
export function readEnvironment(state: ParseState, { scope, values, sources }: CommandState, env: Environment): void {
  for (const field of scope.table.fields) {
    const { index } = field;
    const name = scope.envNames?.[index];
    const given = name === undefined || sources[index] !== undefined ? undefined : env[name];
    // A file of variables that was saved on Windows leaves a carriage return on each.
    const text = typeof given === 'string' && (given.endsWith('\r') ? given.slice(0, -1) : given);
    if (!name || !text) continue;
    values[index] = emptyValue(field);
    const source = (sources[index] = { from: 'env', name } as const);
    if (field.kind === 'param' && isBooleanText(text) && storeEnvBoolean(field, values, text, source)) continue;
    // In a list of tuples, the separator is that of each tuple.
    const { envSeparator = (field.shape === 'single' ? field.options : valueFormatOf(field)).separator ?? ',' } =
      field.options;
    const separator = (field.shape !== 'single' || valueFormatOf(field).tupleFields) && envSeparator;
    const texts = separator
      ? text
          .split(separator)
          .map((part) => part.trim())
          .filter((part) => part || valueFormatOf(field).tupleFields)
      : [text];
    let invalid =
      valueFormatOf(field).tupleFields && separator
        ? storeTuples(field, values, texts, separator, source)
        : storeTexts(field, values, index, texts, source);
    if (acceptedValueCount(field).minValues > 1) invalid ??= checkValueCount(field, values[index]);
    invalid?.withText(text);
    if (invalid) state.report({ kind: 'invalid-value', field, invalid, envName: name });
  }
}
