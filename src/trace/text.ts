// A trace as `--trace-args` prints it.
import type { CommandState, ParseState } from '../engine/parse-state.js';
import { defaultValue } from '../table/field-value.js';
import { fieldPath, holderOf, isBuiltIn, isSecret, readField, valueFormatOf, type Field } from '../table/field.js';
import { escapeControls, escapeLines, MASK, quote, shorten } from '../text/quote.js';
import { tagOf } from '../values/any-value.js';
import { formatBuiltInValue } from '../values/format.js';
import type { Source } from '../values/source.js';
import type { DetailedStep } from './detailed-steps.js';
import type { TraceResult } from './finish.js';

/** A longer cell shifts the rest of its own row, instead of widening the column. */
const MAX_COLUMN_WIDTH = 32;
const MAX_VALUE_DEPTH = 4;
const MAX_VALUE_LENGTH = 1000;

/** Formats a value for a programmer. Text is quoted, so that `'7'` differs from `7`. */
function inspectValue(value: unknown, depth = 0): string {
  if (typeof value === 'string') return quote(value);
  const tag = tagOf(value);
  if (typeof value !== 'object' || !value || tag === 'Date' || tag === 'URL' || tag === 'RegExp')
    return escapeControls(formatBuiltInValue(value));
  if (depth === MAX_VALUE_DEPTH) return '…';
  if (tag === 'Array' || tag === 'Set')
    return `[${Array.from(value as unknown[], (each) => inspectValue(each, depth + 1)).join(', ')}]`;
  const entries = tag === 'Map' ? [...(value as Map<unknown, unknown>)] : Object.entries(value);
  return `{${entries.map(([key, each]) => `${escapeControls(String(key))}: ${inspectValue(each, depth + 1)}`).join(', ')}}`;
}

/** Formats a field's value. An enum's number is followed by the member's name. */
function formatFieldValue(field: Field | undefined, value: unknown, isMasked: boolean | undefined): string {
  if (isMasked && value !== undefined) return MASK;
  const typed =
    typeof value === 'number' && field && valueFormatOf(field).choices?.find((choice) => choice.value === value)?.text;
  return (
    shorten(inspectValue(value), MAX_VALUE_LENGTH) +
    (typed && typed !== String(value) ? ` (${escapeControls(typed)})` : '')
  );
}

function describeSource(state: ParseState, source: number | Source | undefined): string {
  if (typeof source === 'number') {
    const { index, file } = state.originOf(source);
    return [index !== undefined && `argv[${index}]`, file && `${file.path}:${file.line}`].filter(Boolean).join(' ');
  }
  if (source?.from === 'env') return `variable ${source.name}${source.path ? ` in ${source.path}` : ''}`;
  if (source?.from === 'config') return source.path ?? 'config';
  return source?.from === 'default' && source.impliedBy ? `implied by ${source.impliedBy}` : 'default';
}

const qualifiedName = ({ scope }: CommandState, field: string): string =>
  escapeControls([...scope.path, field].join('.'));

function stepRow(state: ParseState, { step, argIndex, command, field, isMasked, isAdding }: DetailedStep): string[] {
  const { kind, name = '', value, source } = step;
  const shown = 'value' in step ? formatFieldValue(field, value, isMasked ?? value === MASK) : field && '(invalid)';
  const target = step.field === undefined ? '' : qualifiedName(command, step.field);
  const effect = field && isBuiltIn(field) ? '' : [target, shown].filter(Boolean).join(isAdding ? ' += ' : ' = ');
  return [
    escapeControls(describeSource(state, argIndex ?? source)),
    kind,
    escapeControls(shorten(name, MAX_VALUE_LENGTH)),
    effect,
  ];
}

function valueRows(state: ParseState, steps: readonly DetailedStep[]): string[][] {
  const masked = new Set(steps.flatMap(({ field, isMasked }) => (isMasked ? field : [])));
  return state.commands.flatMap((command, depth) =>
    command.scope.table.fields.map((field) => {
      const source = command.sources[field.index];
      const value =
        source === undefined
          ? defaultValue(field, readField(holderOf(command.instance, field), field.key))
          : command.values[field.index];
      const isInvalid =
        source !== undefined &&
        state.issues?.some((each) => each.field === field && each.depth === depth && each.kind.endsWith('-value'));
      const shown = isInvalid ? '(invalid)' : formatFieldValue(field, value, isSecret(field) || masked.has(field));
      return [qualifiedName(command, fieldPath(field)), escapeControls(describeSource(state, source)), shown];
    }),
  );
}

/** Values come last in a row, so that wide characters in them cannot misalign the columns. */
function formatSection(heading: string, rows: readonly string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach(
      ({ length }, index) => (widths[index] = Math.max(widths[index] ?? 0, length > MAX_COLUMN_WIDTH ? 0 : length)),
    );
  const padded = (cell: string, index: number): string => cell.padEnd(widths[index] ?? 0);
  const lines = rows.map((row) => `  ${row.map(padded).join('  ').trimEnd()}\n`);
  return lines.length ? [`${heading}:\n${lines.join('')}`] : [];
}

/** The steps, then each field's value and source, the files that were looked for, and the problems. */
export function traceText(state: ParseState, { steps, files, problems }: TraceResult): string {
  const stepRows = steps.map((each) => stepRow(state, each));
  const messages = problems.map(({ message }) => [escapeLines(message)]);
  const fileRows = files.map(({ path, outcome }) => [escapeControls(outcome), escapeControls(path)]);
  return [
    ...formatSection('Steps', stepRows),
    ...formatSection('Values', valueRows(state, steps)),
    ...formatSection('Files', fileRows),
    ...formatSection('Problems', messages),
  ].join('\n');
}
