// The field that names the config file.
import { recognize } from '../engine/recognize.js';
import type { Level, Walk } from '../engine/walk.js';
import { defaultValue } from '../table/field-value.js';
import { mistake } from '../table/mistake.js';
import { holderOf, pathOf, type Field } from '../table/table.js';

/** A config file that was asked for, and by what. */
export interface NamedFile {
  path: string;
  field: Field;
  /** The position of the word that holds the path. */
  at?: number;
  variable?: string;
}

/** The root's field with that key; `group.key` for one in a group. */
export function fieldOf(walk: Walk, option: string): Field {
  const { table } = (walk.levels[0] as Level).scope;
  const field = table.fields.find((each) => pathOf(each) === option);
  if (!field)
    mistake(
      table.className,
      `configFile's option '${option}' names no field; declare one with @Param(), or correct the name`,
    );
  const isPath = field.type === 'string' || typeof field.type !== 'string';
  if (field.shape !== 'one' || field.kind === 'flag' || !isPath)
    mistake(field.owner, "configFile's option must hold one path; make it a string with @Param()");
  return field;
}

/** The file that the field names; `'refused'` if its value has been reported as bad. */
export function namedFile(walk: Walk, field: Field): NamedFile | 'refused' | undefined {
  if (walk.findings?.some((finding) => finding.field === field)) return 'refused';
  const { sources, values, instance } = walk.levels[0] as Level;
  const source = sources[field.slot];
  const initial = holderOf(instance, field)[field.key];
  const path = source === undefined ? defaultValue(field, initial) : values[field.slot];
  if (path === undefined || path === null || (path === '' && source === undefined)) return undefined;
  if (typeof path !== 'string')
    mistake(field.owner, "configFile's option must hold one path; make its type return a string");
  if (typeof source !== 'number') return { path, field, variable: source?.from === 'env' ? source.name : undefined };
  const word = walk.words[source] as string;
  const { scope } = walk.levels.findLast(({ start }) => start <= source) as Level;
  const isNextWord =
    field.kind === 'param' &&
    recognize(scope, word)?.uses.at(-1)?.text === undefined &&
    walk.words[source + 1] === path;
  return { path, field, at: isNextWord ? source + 1 : source };
}
