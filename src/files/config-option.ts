// The field that names the config file.
import { readConfig } from '../engine/sources/config.js';
import { recognize } from '../engine/words/recognize.js';
import { Walk, type Level } from '../engine/walk.js';
import { mistake } from '../errors.js';
import { defaultValue } from '../table/field-value.js';
import { holderOf, pathOf, type Field } from '../table/table.js';
import { isReusable } from '../values/value-type.js';
import { STDIN } from './read.js';

/** A config file that was asked for, and by what. */
export interface NamedFile {
  path: string;
  field: Field;
  /** The position of the word that holds the path. */
  at?: number;
  variable?: string;
}

const isRefused = (walk: Walk, field: Field): boolean => !!walk.findings?.some((finding) => finding.field === field);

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
  if (field.shape !== 'one' || field.kind === 'flag' || field.parts || !isPath)
    mistake(field.owner, "configFile's option must hold one path; make it a string with @Param()");
  const isBeside = ({ groups }: Field): boolean => groups.join() === field.groups.join();
  const implier = table.fields.find((each) => isBeside(each) && Object.hasOwn(each.options.implies ?? {}, field.key));
  if (implier)
    mistake(
      implier.owner,
      `'${field.key}' names the config file, which is read before anything is implied; imply the settings themselves`,
    );
  return field;
}

/** What `settings.config` will give the field. That is read after the file, which is too late to name one. */
function fromSettings({ levels, settings }: Walk, field: Field): unknown {
  if (!settings?.config) return undefined;
  const { scope, instance } = levels[0] as Level;
  const trial = new Walk(scope, instance, [], settings);
  // The other fields count as given, so that their types and validators are not called twice.
  trial.level.sources.fill(0)[field.slot] = undefined;
  readConfig(trial, { values: settings.config });
  return isRefused(trial, field) ? false : trial.level.values[field.slot];
}

/** The file that the field names. `'none'` if it is negated, or its value is bad, which the engine reports. */
export function namedFile(walk: Walk, field: Field): NamedFile | 'none' | undefined {
  if (isRefused(walk, field)) return 'none';
  const { sources, values, instance } = walk.levels[0] as Level;
  const source = sources[field.slot];
  const initial = holderOf(instance, field)[field.key];
  const given = source === undefined ? (fromSettings(walk, field) ?? defaultValue(field, initial)) : values[field.slot];
  if (given === false) return 'none';
  const isBare = given === true && field.options.arity === 'optional';
  if (isBare || given === undefined || given === null || (given === '' && source === undefined)) return undefined;
  // As `path({ dash: true })` gives it.
  const path = given === '-' && isReusable(field.type) ? STDIN : given;
  if (typeof path !== 'string')
    mistake(field.owner, "configFile's option must hold one path; make its type return a string");
  if (typeof source !== 'number') return { path, field, variable: source?.from === 'env' ? source.name : undefined };
  const word = walk.words[source] as string;
  const { scope } = walk.levels.findLast(({ start }) => start <= source) as Level;
  const isNextWord =
    field.kind === 'param' &&
    recognize(scope, word)?.uses.at(-1)?.text === undefined &&
    (walk.words[source + 1] === path || field.least > 0);
  return { path, field, at: isNextWord ? source + 1 : source };
}
