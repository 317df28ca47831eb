// The `option` of `configFile` and `envFile`: a field such as `--config`, whose value is the path of the file to read.
import { parseOptionArg } from '../engine/argv/option-arg.js';
import { ParseState, type CommandState } from '../engine/parse-state.js';
import { readConfig } from '../engine/sources/config.js';
import { throwSchemaError } from '../errors.js';
import { defaultValue } from '../table/field-value.js';
import { fieldPath, holderOf, valueFormatOf, type Field } from '../table/field.js';
import { impliedValuesOf } from '../table/rule-parts.js';
import { isValueAlias } from '../table/value-aliases.js';
import { hasOptionalValue } from '../table/value-count.js';
import { isReusable } from '../values/value-type.js';
import { STDIN } from './read.js';

/** A plugin's `option`. */
export interface PathOption {
  pluginName: string;
  /** What messages call the file, such as "config file". */
  role: string;
  /** The key of a field of the root command, or `group.key`. */
  key: string;
}

/** A file that the user asked for, and where its path was given. */
export interface NamedFile {
  path: string;
  field: Field;
  /** The index of the argument that contains the path. */
  index?: number;
  envName?: string;
}

const hasIssue = (state: ParseState, field: Field): boolean => !!state.issues?.some((issue) => issue.field === field);

/** Finds the field that the option refers to. Throws a `SchemaError` if there is none, or it cannot name a file. */
export function findPathField(state: ParseState, { pluginName, role, key }: PathOption): Field {
  const { fields, className } = (state.commands[0] as CommandState).scope.table;
  const field = fields.find((each) => fieldPath(each) === key);
  if (!field)
    throwSchemaError(
      className,
      `${pluginName}'s option '${key}' names no field; declare one with @Param(), or correct the name`,
    );
  if (!canHoldPath(field))
    throwSchemaError(field.owner, `${pluginName}'s option must be one path; make it a string with @Param()`);
  const isInSameGroup = ({ groupPath }: Field): boolean => groupPath.join() === field.groupPath.join();
  const implier = fields.find(
    (each) => isInSameGroup(each) && impliedValuesOf(each).some(([other]) => other === field.key),
  );
  if (implier)
    throwSchemaError(
      implier.owner,
      `'${field.key}' names the ${role}, which is read before anything is implied; imply the settings themselves`,
    );
  return field;
}

function canHoldPath(field: Field): boolean {
  const isStringOrCustom = field.type === 'string' || typeof field.type !== 'string';
  return isStringOrCustom && field.shape === 'single' && field.kind !== 'flag' && !valueFormatOf(field).tupleFields;
}

/**
 * The file that the option names, or `undefined` if it names none. `'disabled'` means that no file at all is to be read:
 * the option is negated, as in `--no-config`, or its value is invalid, which the engine reports.
 */
export function findNamedFile(state: ParseState, option: PathOption): NamedFile | 'disabled' | undefined {
  const field = findPathField(state, option);
  if (hasIssue(state, field)) return 'disabled';
  const { sources, values } = state.commands[0] as CommandState;
  const source = sources[field.index];
  const value = source === undefined ? fallbackValue(state, field) : values[field.index];
  if (value === false) return 'disabled';
  if (value === undefined || value === null || (value === true && hasOptionalValue(field))) return undefined;
  // `path({ dash: true })` lets `-` through, for standard input.
  const path = value === '-' && isReusable(field.type) ? STDIN : value;
  if (typeof path !== 'string')
    throwSchemaError(field.owner, `${option.pluginName}'s option must be one path; make its type return a string`);
  if (typeof source === 'number') return { path, field, index: indexOfPath(state, field, source, path) };
  return { path, field, envName: source?.from === 'env' ? source.name : undefined };
}

/** The value of a field that no source has set so far. Here an empty string means no file. */
function fallbackValue(state: ParseState, field: Field): unknown {
  const { instance } = state.commands[0] as CommandState;
  const value = valueFromSettings(state, field) ?? defaultValue(field, holderOf(instance, field)[field.key]);
  return value === '' ? undefined : value;
}

/** The value that `settings.config` will give the field, or `false` if it is invalid. The engine reads it only after the files. */
function valueFromSettings({ commands, settings }: ParseState, field: Field): unknown {
  if (!settings?.config) return undefined;
  const { scope, instance } = commands[0] as CommandState;
  const trial = new ParseState(scope, instance, [], settings);
  // Mark the other fields as given, so that their types and validators are not called twice.
  trial.command.sources.fill(0)[field.index] = undefined;
  readConfig(trial, { values: settings.config });
  return hasIssue(trial, field) ? false : trial.command.values[field.index];
}

/** The index of the argument with the path: that of the option for `--config=a`, and the next one for `--config a`. */
function indexOfPath(state: ParseState, field: Field, optionIndex: number, path: string): number {
  if (field.kind !== 'param') return optionIndex;
  const { scope } = state.commands.findLast(({ startIndex }) => startIndex <= optionIndex) as CommandState;
  const use = parseOptionArg(scope, state.args[optionIndex] as string)?.uses.at(-1);
  const isInline = use?.inlineValue !== undefined || isValueAlias(use?.option.alias);
  const isNext = !isInline && (state.args[optionIndex + 1] === path || field.minValues > 0);
  return isNext ? optionIndex + 1 : optionIndex;
}
