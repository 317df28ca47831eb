// A trace as `--trace-args` prints it.
import type { CommandState, ParseState } from '../engine/parse-state.js';
import { defaultValue } from '../table/field-value.js';
import { fieldPath, holderOf, isBuiltIn, isSecret, readField, valueFormatOf, type Field } from '../table/field.js';
import { escapeControls, escapeLines, MASK, quote, shorten } from '../text/quote.js';
import { tagOf } from '../values/any-value.js';
import { formatBuiltInValue } from '../values/format.js';
import type { Source } from '../values/source.js';
import type { DetailedStep } from './detailed-steps.js';
import type { Outcome } from './outcome.js';

/** A longer cell pushes the rest of its own row along, and widens no other. */
const WIDEST_COLUMN = 32;
const DEEPEST_VALUE = 4;
const LONGEST_VALUE = 1000;

/** A value as a programmer reads it: text is quoted, so that `'7'` is told from `7`. */
function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') return quote(value);
  const tag = tagOf(value);
  if (typeof value !== 'object' || !value || tag === 'Date' || tag === 'URL' || tag === 'RegExp')
    return escapeControls(formatBuiltInValue(value));
  if (depth === DEEPEST_VALUE) return '…';
  if (tag === 'Array' || tag === 'Set')
    return `[${Array.from(value as unknown[], (each) => show(each, depth + 1)).join(', ')}]`;
  const entries = tag === 'Map' ? [...(value as Map<unknown, unknown>)] : Object.entries(value);
  return `{${entries.map(([key, each]) => `${escapeControls(String(key))}: ${show(each, depth + 1)}`).join(', ')}}`;
}

/** A field's value. An enum's number says little without the name that is typed for it. */
function showIn(field: Field | undefined, value: unknown, isMasked: boolean | undefined): string {
  if (isMasked && value !== undefined) return MASK;
  const typed =
    typeof value === 'number' && field && valueFormatOf(field).choices?.find((choice) => choice.value === value)?.text;
  return shorten(show(value), LONGEST_VALUE) + (typed && typed !== String(value) ? ` (${escapeControls(typed)})` : '');
}

function placeOf(state: ParseState, source: number | Source | undefined): string {
  if (typeof source === 'number') {
    const { index, file } = state.originOf(source);
    return [index !== undefined && `argv[${index}]`, file && `${file.path}:${file.line}`].filter(Boolean).join(' ');
  }
  if (source?.from === 'env') return `variable ${source.name}${source.path ? ` in ${source.path}` : ''}`;
  if (source?.from === 'config') return source.path ?? 'config';
  return source?.from === 'default' && source.impliedBy ? `implied by ${source.impliedBy}` : 'default';
}

const nameIn = ({ scope }: CommandState, field: string): string => escapeControls([...scope.path, field].join('.'));

function stepRow(
  state: ParseState,
  { step, at: index, level: command, field, isMasked, isAdding }: DetailedStep,
): string[] {
  const { kind, name = '', value, source } = step;
  const shown = 'value' in step ? showIn(field, value, isMasked ?? value === MASK) : field && '(refused)';
  const target = step.field === undefined ? '' : nameIn(command, step.field);
  const effect = field && isBuiltIn(field) ? '' : [target, shown].filter(Boolean).join(isAdding ? ' += ' : ' = ');
  return [escapeControls(placeOf(state, index ?? source)), kind, escapeControls(shorten(name, LONGEST_VALUE)), effect];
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
      const isRefused =
        source !== undefined &&
        state.issues?.some((each) => each.field === field && each.depth === depth && each.kind.endsWith('-value'));
      const shown = isRefused ? '(refused)' : showIn(field, value, isSecret(field) || masked.has(field));
      return [nameIn(command, fieldPath(field)), escapeControls(placeOf(state, source)), shown];
    }),
  );
}

/** Values stand last in a row, where characters of any width can leave nothing crooked. */
function section(heading: string, rows: readonly string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach(
      ({ length }, index) => (widths[index] = Math.max(widths[index] ?? 0, length > WIDEST_COLUMN ? 0 : length)),
    );
  const padded = (cell: string, index: number): string => cell.padEnd(widths[index] ?? 0);
  const lines = rows.map((row) => `  ${row.map(padded).join('  ').trimEnd()}\n`);
  return lines.length ? [`${heading}:\n${lines.join('')}`] : [];
}

/** The steps, then each field's value and source, the files that were looked for, and the problems. */
export function traceText(state: ParseState, { steps, files, problems }: Outcome): string {
  const stepRows = steps.map((each) => stepRow(state, each));
  const messages = problems.map(({ message }) => [escapeLines(message)]);
  const fileRows = files.map(({ path, outcome }) => [escapeControls(outcome), escapeControls(path)]);
  return [
    ...section('Steps', stepRows),
    ...section('Values', valueRows(state, steps)),
    ...section('Files', fileRows),
    ...section('Problems', messages),
  ].join('\n');
}
