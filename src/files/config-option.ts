// The field that names the config file.
import { recognize } from '../engine/words/recognize.js';
import type { Level, Walk } from '../engine/walk.js';
import { mistake } from '../errors.js';
import { defaultValue, valueOfText } from '../table/field-value.js';
import { kebabCase } from '../table/names.js';
import { holderOf, pathOf, type Field } from '../table/table.js';
import { Refusal } from '../values/refusal.js';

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

/** What `settings.config` will give the field. That is read after the file, which is too late to name one. */
function fromSettings({ settings }: Walk, field: Field): unknown {
  const longNames = field.names.filter((name) => name.length > 1).map((name) => name.slice(field.prefix.length));
  let value: unknown = settings?.config;
  for (const [key = '', ...aliases] of [...field.groups.map((key) => [key]), [field.key, ...longNames]]) {
    const holder = Object(value) as Record<string, unknown>;
    const found = [key, kebabCase(key), ...aliases].find((name) => Object.hasOwn(holder, name));
    value = found && holder[found];
  }
  return typeof value === 'string' ? valueOfText(field, value) : undefined;
}

/** The file that the field names; `'refused'` if its value is bad, which the engine reports. */
export function namedFile(walk: Walk, field: Field): NamedFile | 'refused' | undefined {
  if (walk.findings?.some((finding) => finding.field === field)) return 'refused';
  const { sources, values, instance } = walk.levels[0] as Level;
  const source = sources[field.slot];
  const initial = holderOf(instance, field)[field.key];
  const path = source === undefined ? (fromSettings(walk, field) ?? defaultValue(field, initial)) : values[field.slot];
  if (path instanceof Refusal) return 'refused';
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
