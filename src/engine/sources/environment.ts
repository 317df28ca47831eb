// Reads environment variables into the fields that no stronger source has set.
import { isBooleanText } from '../../syntax/split-option.js';
import { checkValueCount, storeConfigValue, storeEnvBoolean } from '../../table/config-value.js';
import { emptyValue, storeTexts } from '../../table/field-value.js';
import { valueFormatOf, type Field } from '../../table/field.js';
import { storeTuples } from '../../table/tuples.js';
import { acceptedValueCount, listLengthOf } from '../../table/value-count.js';
import type { InvalidValue } from '../../values/invalid-value.js';
import { withPathSettings, type Source } from '../../values/source.js';
import { watchValidator } from '../checks/async-validation.js';
import type { CommandState, ParseState } from '../parse-state.js';
import type { EnvLayer } from '../plugins.js';
import { ENV_PRECEDENCE, setPrecedence } from './precedence.js';
import { isOpenToSource, setFromSource } from './set-from-source.js';

/** Reads one set of variables into every chosen command. */
export function readEnvironment(state: ParseState, layer: EnvLayer, precedence = ENV_PRECEDENCE): void {
  for (const command of state.commands) {
    const { envNames, table } = command.scope;
    if (!envNames) continue;
    for (const field of table.fields) {
      const name = envNames[field.index];
      if (name !== undefined && isOpenToSource(state, command, field, precedence))
        readVariable(state, command, field, name, layer, precedence);
    }
  }
}

function readVariable(
  state: ParseState,
  command: CommandState,
  field: Field,
  name: string,
  layer: EnvLayer,
  precedence: number,
): void {
  // This comes first because an empty value may need a warning too: in `COLOR=#fff`, all of it is a comment.
  const message = layer.warningFor?.(name);
  if (message) state.warn({ kind: 'message', depth: command.scope.path.length, message });
  const text = textOfVariable(layer, name);
  if (!text) return;
  const { path } = layer;
  const source: Source = path === undefined ? { from: 'env', name } : { from: 'env', name, path };
  if (typeof field.type !== 'string') withPathSettings(source, state.settings);
  setPrecedence(state, source, precedence);

  const origin = { envName: name, file: path === undefined ? undefined : { path, line: layer.lineOf?.(name) } };
  const watched = field.options.validate ? watchValidator(state, field, text, origin) : field;
  const failure = setFromSource(state, command, field, source, (values) =>
    storeVariable(watched, values, text, source),
  );
  if (failure) state.report({ kind: 'invalid-value', field, ...failure, ...origin });
}

function textOfVariable({ variables }: EnvLayer, name: string): string | undefined {
  const text = variables[name];
  if (typeof text !== 'string') return undefined;
  // A shell that sources a file saved on Windows leaves a carriage return at the end of each value.
  return text.endsWith('\r') ? text.slice(0, -1) : text;
}

/** Converts the text of a variable, and stores it in `values[field.index]`. `given` is the invalid part of JSON. */
function storeVariable(
  field: Field,
  values: unknown[],
  text: string,
  source: Source,
): { invalid: InvalidValue; given?: unknown } | undefined {
  values[field.index] = emptyValue(field);
  if (field.kind === 'param' && isBooleanText(text) && storeEnvBoolean(field, values, text, source)) return undefined;
  const json = acceptsJson(field) ? parseJsonCollection(text) : undefined;
  if (json) {
    const [invalid, given] = storeConfigValue(field, values, json, source) ?? [];
    return invalid && { invalid, given };
  }
  let invalid = storeSeparated(field, values, text, source);
  if (acceptedValueCount(field).minValues > 1 || listLengthOf(field))
    invalid ??= checkValueCount(field, values[field.index]);
  return invalid && { invalid: invalid.withText(text) };
}

/** Whether JSON takes the place of splitting. A custom type may parse JSON itself, so it always gets text. */
function acceptsJson(field: Field): boolean {
  if (!envSeparatorOf(field)) return false;
  return (valueFormatOf(field).tupleFields ?? [field]).every(({ type }) => typeof type === 'string');
}

/** The array or object that a text holds as JSON, if it does. `[::1],[::2]` only starts like one. */
function parseJsonCollection(text: string): object | undefined {
  if (!/^\s*[[{]/.test(text)) return undefined;
  try {
    return JSON.parse(text) as object;
  } catch {
    return undefined;
  }
}

/** Stores the elements of `a,b`, or the whole text if the field holds one plain value. */
function storeSeparated(field: Field, values: unknown[], text: string, source: Source): InvalidValue | undefined {
  const separator = envSeparatorOf(field);
  if (!separator) return storeTexts(field, values, field.index, [text], source);
  const texts = text.split(separator).map((each) => each.trim());
  if (valueFormatOf(field).tupleFields) return storeTuples(field, values, texts, separator, source);
  return storeTexts(field, values, field.index, texts.filter(Boolean), source);
}

function envSeparatorOf(field: Field): string | false {
  const { options } = field;
  const { separator, tupleFields } = valueFormatOf(field);
  // In a list of tuples, `options.separator` splits each tuple and not the list.
  if (field.shape !== 'single') return options.envSeparator ?? separator ?? ',';
  return !!tupleFields && (options.envSeparator ?? options.separator ?? ',');
}
