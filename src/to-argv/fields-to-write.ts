// Decides which fields a command line must set in order to parse back to the same instance.
import type { CommandInstance } from '../compiler/selected-commands.js';
import { fieldPath, type Field } from '../table/field.js';
import { formatValue } from '../table/format-value.js';
import { allNamesOf } from '../table/option-table.js';
import { impliedValuesOf, keysOfRule } from '../table/rule-parts.js';
import { isEqual } from '../values/equal.js';
import type { Source } from '../values/source.js';
import { valueTexts } from './option-args.js';

/** A selected command, with a new instance of its class to compare it with. */
export interface TargetCommand extends CommandInstance {
  fresh: object;
  /** The value of each field, by index. */
  values: unknown[];
  /** The value that each field gets from an empty command line. */
  defaults: unknown[];
}

/**
 * Whether two values of a field are equal. Their texts are compared too, because `format` may see private state that
 * `isEqual` cannot, and because a custom type may parse some text as `null`.
 */
export function isSameValue(field: Field, a: unknown, b: unknown): boolean {
  if (!isEqual(a, b)) return false;
  const needsTexts = field.options.format || a === null || b === null;
  return !needsTexts || isEqual(valueTexts(field, a), valueTexts(field, b));
}

/**
 * Returns a test for whether a field of `command` must be written. With `includeDefaults`, that also covers a field
 * that was given its default value explicitly, because a rule may depend on its being given.
 */
export function fieldsToWrite(
  command: TargetCommand,
  commands: readonly TargetCommand[],
  includeDefaults: boolean,
): (field: Field) => boolean {
  const { values, defaults } = command;
  const hasRules = commands.some(({ scope }) => scope.table.hasRules);
  // An instance that was filled by hand has no sources.
  const sources = command.scope.table.sourceStore.read(command.instance);
  const mayHaveBeenGiven = includeDefaults && !sources ? guessGivenFields(command) : undefined;
  const isOmitted = (field: Field): boolean => {
    const value = values[field.index];
    return sources ? sources[field.index] === undefined : !value || !formatValue(field, value).length;
  };
  return (field) => {
    const value = values[field.index];
    const source = sources?.[field.index] as Source | undefined;
    if (source?.from === 'default' && source.impliedBy !== undefined)
      return includeDefaults && allNamesOf(field).length > 0;
    if (!isSameValue(field, value, defaults[field.index])) return true;
    // A `standalone` option also turns off `validate`. The trial parse does not run that, so it would not notice.
    if (field.options.standalone && source !== undefined) return true;
    // A required field may have been omitted because of `standalone` or a conflict.
    if (field.required && !(hasRules && isOmitted(field))) return true;
    if (value === undefined || !includeDefaults) return false;
    return mayHaveBeenGiven ? mayHaveBeenGiven(field) : source !== undefined;
  };
}

/** Without sources, any field that a rule or an implication refers to may have been given. */
function guessGivenFields({ scope: { table }, values }: TargetCommand): (field: Field) => boolean {
  const keysInRules = (table.options.rules ?? []).flatMap(keysOfRule);
  const impliedPaths = table.fields
    .filter(({ index }) => (values[index] ?? false) !== false)
    .flatMap((field) => impliedValuesOf(field).map(([key]) => [...field.groupPath, key].join('.')));
  return (field) =>
    impliedPaths.includes(fieldPath(field)) || (keysInRules.includes(field.key) && values[field.index] !== false);
}
