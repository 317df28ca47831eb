// Reads environment variables into the fields that no stronger source has set.
import { isBooleanText } from '../../syntax/split-option.js';
import { checkValueCount, storeEnvBoolean } from '../../table/config-value.js';
import { emptyValue, storeTexts } from '../../table/field-value.js';
import { valueFormatOf, type Field } from '../../table/field.js';
import { storeTuples } from '../../table/tuples.js';
import { acceptedValueCount } from '../../table/value-count.js';
import type { InvalidValue } from '../../values/invalid-value.js';
import { withPathSettings, type Source } from '../../values/source.js';
import type { ParseState } from '../parse-state.js';
import type { EnvLayer } from '../plugins.js';
import { setPrecedence } from './precedence.js';

/** Reads one set of variables into every chosen command. The real environment needs no `precedence`. */
export function readEnvironment(state: ParseState, layer: EnvLayer, precedence?: number): void {
  const { path } = layer;
  for (const { scope, values, sources } of state.commands) {
    if (!scope.envNames) continue;
    for (const field of scope.table.fields) {
      const name = scope.envNames[field.index];
      if (name === undefined || sources[field.index] !== undefined) continue;
      const text = textOfVariable(layer, name);
      if (!text) continue;
      const source: Source = path === undefined ? { from: 'env', name } : { from: 'env', name, path };
      if (typeof field.type !== 'string') withPathSettings(source, state.settings);
      if (precedence) setPrecedence(state, source, precedence);
      sources[field.index] = source;

      const invalid = storeVariable(field, values, text, source)?.withText(text);
      const file = path === undefined ? undefined : { path, line: layer.lineOf?.(name) };
      if (invalid) state.report({ kind: 'invalid-value', field, invalid, envName: name, file });
      const message = layer.warningFor?.(name);
      if (message) state.warn({ kind: 'message', depth: scope.path.length, message });
    }
  }
}

function textOfVariable({ variables }: EnvLayer, name: string): string | undefined {
  const text = variables[name];
  if (typeof text !== 'string') return undefined;
  // A shell that sources a file saved on Windows leaves a carriage return at the end of each value.
  return text.endsWith('\r') ? text.slice(0, -1) : text;
}

/** Converts the text of a variable, and stores it in `values[field.index]`. */
function storeVariable(field: Field, values: unknown[], text: string, source: Source): InvalidValue | undefined {
  values[field.index] = emptyValue(field);
  if (field.kind === 'param' && isBooleanText(text) && storeEnvBoolean(field, values, text, source)) return undefined;
  const invalid = storeSeparated(field, values, text, source);
  if (invalid || acceptedValueCount(field).minValues < 2) return invalid;
  return checkValueCount(field, values[field.index]);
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
