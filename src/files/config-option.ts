// The field that names the config file.
import { parseOptionArg } from '../engine/argv/option-arg.js';
import { ParseState, type CommandState } from '../engine/parse-state.js';
import { readConfig } from '../engine/sources/config.js';
import { throwSchemaError } from '../errors.js';
import { defaultValue } from '../table/field-value.js';
import { fieldPath, holderOf, valueFormatOf, type Field } from '../table/field.js';
import { hasOptionalValue } from '../table/value-count.js';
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

const isRefused = (state: ParseState, field: Field): boolean => !!state.issues?.some((issue) => issue.field === field);

/** The root's field with that key; `group.key` for one in a group. */
export function fieldOf(state: ParseState, option: string): Field {
  const { table } = (state.commands[0] as CommandState).scope;
  const field = table.fields.find((each) => fieldPath(each) === option);
  if (!field)
    throwSchemaError(
      table.className,
      `configFile's option '${option}' names no field; declare one with @Param(), or correct the name`,
    );
  const isPath = field.type === 'string' || typeof field.type !== 'string';
  if (field.shape !== 'single' || field.kind === 'flag' || valueFormatOf(field).tupleFields || !isPath)
    throwSchemaError(field.owner, "configFile's option must hold one path; make it a string with @Param()");
  const isBeside = ({ groupPath: groups }: Field): boolean => groups.join() === field.groupPath.join();
  const implier = table.fields.find((each) => isBeside(each) && Object.hasOwn(each.options.implies ?? {}, field.key));
  if (implier)
    throwSchemaError(
      implier.owner,
      `'${field.key}' names the config file, which is read before anything is implied; imply the settings themselves`,
    );
  return field;
}

/** What `settings.config` will give the field. That is read after the file, which is too late to name one. */
function fromSettings({ commands, settings }: ParseState, field: Field): unknown {
  if (!settings?.config) return undefined;
  const { scope, instance } = commands[0] as CommandState;
  const trial = new ParseState(scope, instance, [], settings);
  // The other fields count as given, so that their types and validators are not called twice.
  trial.command.sources.fill(0)[field.index] = undefined;
  readConfig(trial, { values: settings.config });
  return isRefused(trial, field) ? false : trial.command.values[field.index];
}

/** The file that the field names. `'none'` if it is negated, or its value is bad, which the engine reports. */
export function namedFile(state: ParseState, field: Field): NamedFile | 'none' | undefined {
  if (isRefused(state, field)) return 'none';
  const { sources, values, instance } = state.commands[0] as CommandState;
  const source = sources[field.index];
  const initial = holderOf(instance, field)[field.key];
  const given =
    source === undefined ? (fromSettings(state, field) ?? defaultValue(field, initial)) : values[field.index];
  if (given === false) return 'none';
  const isBare = given === true && hasOptionalValue(field);
  if (isBare || given === undefined || given === null || (given === '' && source === undefined)) return undefined;
  // As `path({ dash: true })` gives it.
  const path = given === '-' && isReusable(field.type) ? STDIN : given;
  if (typeof path !== 'string')
    throwSchemaError(field.owner, "configFile's option must hold one path; make its type return a string");
  if (typeof source !== 'number') return { path, field, variable: source?.from === 'env' ? source.name : undefined };
  const word = state.args[source] as string;
  const { scope } = state.commands.findLast(({ startIndex: start }) => start <= source) as CommandState;
  const isNextWord =
    field.kind === 'param' &&
    parseOptionArg(scope, word)?.uses.at(-1)?.inlineValue === undefined &&
    (state.args[source + 1] === path || field.minValues > 0);
  return { path, field, at: isNextWord ? source + 1 : source };
}
