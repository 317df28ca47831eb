// Which fields a line must give, for it to parse back to the same instance.
import type { CommandInstance } from '../compiler/selected-commands.js';
import { fieldPath, type Field } from '../table/field.js';
import { formatValue } from '../table/format-value.js';
import { keysOfRule } from '../table/rule-parts.js';
import { isEqual } from '../values/equal.js';
import type { Source } from '../values/source.js';
import { textsToGive } from './option-words.js';

/** A chosen command beside a new instance of its class. */
export interface Command extends CommandInstance {
  fresh: object;
  /** By slot: what the instance holds, and what a new one would get. */
  values: unknown[];
  initials: unknown[];
}

/** Whether a field would hold the same. Its `format` may see what is private to a value, and its type may give `null`. */
export const isSame = (field: Field, a: unknown, b: unknown): boolean =>
  isEqual(a, b) &&
  ((!field.options.format && a !== null && b !== null) || isEqual(textsToGive(field, a), textsToGive(field, b)));

/**
 * Returns the test of whether a field of `command` needs words. `isFull` also says what is equal to its default but was
 * given, which a rule may depend on.
 */
export function saidFieldsOf(
  command: Command,
  commands: readonly Command[],
  isFull: boolean,
): (field: Field) => boolean {
  const {
    scope: { table },
    instance,
    values,
    initials,
  } = command;
  const mayExcuse = commands.some(({ scope }) => scope.table.hasRules);
  const sources = table.sourceStore.read(instance);
  // Where no parse tells what was given, each field that a rule names and that holds something may have been.
  const ruled = isFull && !sources ? (table.options.rules ?? []).flatMap(keysOfRule) : [];
  const implied = table.fields.flatMap(({ index, groupPath: groups, options: { implies = {} } }) =>
    isFull && (values[index] ?? false) !== false ? Object.keys(implies).map((key) => [...groups, key].join('.')) : [],
  );
  return (field) => {
    const { index } = field;
    const source = sources?.[index] as Source | undefined;
    const isChanged = !isSame(field, values[index], initials[index]);
    if (source?.from === 'default' && source.impliedBy !== undefined) return isFull && field.names.length > 0;
    // `standalone` or a conflict may have excused it.
    const isExcused =
      mayExcuse &&
      (sources
        ? source === undefined
        : (values[index] || undefined) === undefined || !formatValue(field, values[index]).length);
    // Its use also spares `validate`, which no trial here runs.
    const isExcusing = field.options.standalone && source !== undefined;
    if (isChanged || isExcusing || (field.required && !isExcused)) return true;
    if (values[index] === undefined || !isFull) return false;
    return sources
      ? source !== undefined
      : implied.includes(fieldPath(field)) || (ruled.includes(field.key) && values[index] !== false);
  };
}
