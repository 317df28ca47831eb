// @lazy-chunk values
// `merge: true` combines what all sources give a list, set or map, where otherwise the strongest would win.
import { copyValue, emptyValue, isEmptyCollection } from '../../table/field-value.js';
import type { Field } from '../../table/field.js';
import type { Source } from '../../values/source.js';
import type { CommandState, MergedField, MergedPart, ParseState } from '../parse-state.js';
import { ARGV_PRECEDENCE, precedenceOf } from './precedence.js';
import { copiesOf, type FieldCopy } from './shared-globals.js';

/** The record of a field's parts. All copies of a shared global option have the same one. */
export function mergedFieldOf(state: ParseState, command: CommandState, field: Field): MergedField {
  const [[{ scope }, { index }]] = copiesIn(state, command, field);
  const key = `${scope.path.length} ${index}`;
  const merged = (state.merges ??= new Map()).get(key) ?? { parts: [], minPrecedence: 0 };
  state.merges.set(key, merged);
  return merged;
}

function copiesIn(state: ParseState, command: CommandState, field: Field): [FieldCopy, ...FieldCopy[]] {
  return state.command.scope.hasSharedGlobals ? copiesOf(state, command, field) : [[command, field]];
}

/** Records that the command line emptied a field, as `--no-tag` does. No other source is read for it then. */
export function dropWeakerSources(state: ParseState, command: CommandState, field: Field): void {
  mergedFieldOf(state, command, field).minPrecedence = ARGV_PRECEDENCE;
}

/** Adds the list, set or map from one more source to a field. `value` is `undefined` if it was invalid. */
export function mergeValue(
  state: ParseState,
  command: CommandState,
  field: Field,
  source: Source,
  value: unknown,
): void {
  const merged = mergedFieldOf(state, command, field);
  const { parts } = merged;
  const depth = command.scope.path.length;
  const precedence = precedenceOf(state, source);
  const earlier = command.sources[field.index];
  if (!parts.length && typeof earlier === 'number')
    parts.push({ source: earlier, value: command.values[field.index], precedence: ARGV_PRECEDENCE, depth });
  // Two copies of a shared option may read the same variable, which counts once.
  if (parts.some((part) => part.precedence === precedence && isSameVariable(part.source, source))) return;

  parts.push({ source, value, precedence, depth });
  parts.sort((a, b) => a.precedence - b.precedence || a.depth - b.depth);
  if (isEmptyCollection(field, value)) merged.minPrecedence = precedence;
  const combined = combine(field, parts);
  for (const [{ sources, values }, copy] of copiesIn(state, command, field)) {
    sources[copy.index] = parts.at(-1)?.source;
    values[copy.index] = copyValue(field, combined);
  }
}

function isSameVariable(a: number | Source, b: Source): boolean {
  return typeof a === 'object' && a.from === 'env' && b.from === 'env' && a.name === b.name;
}

/** Joins the parts, which are sorted weakest first. An empty one from the environment or config drops those before it. */
function combine(field: Field, parts: readonly MergedPart[]): unknown {
  const lastEmptied = parts.findLastIndex(
    ({ source, value }) => typeof source === 'object' && isEmptyCollection(field, value),
  );
  const elements = parts
    .slice(lastEmptied + 1)
    .flatMap(({ value }) => [...((value ?? emptyValue(field)) as Iterable<unknown>)]);
  if (field.shape === 'map') return new Map(elements as [string, unknown][]);
  return field.shape === 'set' ? new Set(elements) : elements;
}
