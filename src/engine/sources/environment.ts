import type { Environment } from '../../declarations/settings.js';
import { isBooleanWord } from '../../syntax/split-word.js';
import { emptyValue, putParts } from '../../table/field-value.js';
import { putBare, refusalOfCount } from '../../table/given-value.js';
import { putTuples } from '../../table/tuples.js';
import type { Level, Walk } from '../walk.js';

/** Gives each field that the command line did not set the value of its variable. */
export function readEnvironment(walk: Walk, { scope, values, sources }: Level, env: Environment): void {
  for (const field of scope.table.fields) {
    const { slot } = field;
    const name = scope.variables?.[slot];
    const given = name === undefined || sources[slot] !== undefined ? undefined : env[name];
    // A file of variables that was saved on Windows leaves a carriage return on each.
    const text = typeof given === 'string' && (given.endsWith('\r') ? given.slice(0, -1) : given);
    if (!name || !text) continue;
    values[slot] = emptyValue(field);
    const source = (sources[slot] = { from: 'env', name } as const);
    if (field.kind === 'param' && isBooleanWord(text) && putBare(field, values, text, source)) continue;
    // In a list of tuples, the separator is that of each tuple.
    const { envSeparator = (field.shape === 'one' ? field.options : field).separator ?? ',' } = field.options;
    const separator = (field.shape !== 'one' || field.parts) && envSeparator;
    const texts = separator
      ? text
          .split(separator)
          .map((part) => part.trim())
          .filter((part) => part || field.parts)
      : [text];
    let refusal =
      field.parts && separator
        ? putTuples(field, values, texts, separator, source)
        : putParts(field, values, slot, texts, source);
    if (field.least > 1) refusal ??= refusalOfCount(field, values[slot]);
    refusal?.about(text);
    if (refusal) walk.report({ kind: 'invalid-value', field, refusal, variable: name });
  }
}
