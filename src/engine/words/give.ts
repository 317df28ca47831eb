import { putText, putValue } from '../../table/field-value.js';
import type { OptionName } from '../../table/scope.js';
import type { Field } from '../../table/table.js';
import type { Level, Walk } from '../walk.js';

/** Notes that the word at `at` ends in `text`, which must not be shown if the field is secret. */
export function markSecret(walk: Walk, field: Field, text: string, at: number): void {
  const word = walk.words[at] as string;
  if (field.secret && word.endsWith(text)) (walk.secretAt ??= new Map()).set(at, word.length - text.length);
}

/** Converts `text`, which is in the word at `at`, for a field. */
export function giveText(walk: Walk, level: Level, field: Field, text: string, at: number, option?: OptionName): void {
  if (field.isVerbatim) return putValue(field, level.values, field.slot, text);
  if (field.secret) markSecret(walk, field, text, at);
  const source = typeof field.type === 'string' ? undefined : walk.publicSource(level.sources[field.slot] ?? at);
  const refusal = putText(field, level.values, field.slot, text, field.separator, source);
  if (refusal) walk.report({ kind: 'invalid-value', at, field, refusal, option });
}

/** As `giveText`, for a field without a name, whose source is its first word. */
export function giveWord(walk: Walk, level: Level, field: Field, text: string, at: number): void {
  level.sources[field.slot] ??= at;
  (walk.tracer?.giveText ?? giveText)(walk, level, field, text, at);
}
