// Which fields a line must give, for it to parse back to the same instance.
import type { Chosen } from '../compiler/chosen.js';
import { keysOf } from '../table/rule-parts.js';
import { pathOf, type Field } from '../table/table.js';
import { textsOfValue } from '../table/value-texts.js';
import { isEqual } from '../values/equal.js';
import type { Source } from '../values/source.js';
import { textsToGive } from './option-words.js';

/** A chosen command beside a new instance of its class. */
export interface Command extends Chosen {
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
  const ruled = isFull && !sources ? (table.options.rules ?? []).flatMap(keysOf) : [];
  const implied = table.fields.flatMap(({ slot, groups, options: { implies = {} } }) =>
    isFull && (values[slot] ?? false) !== false ? Object.keys(implies).map((key) => [...groups, key].join('.')) : [],
  );
  return (field) => {
    const { slot } = field;
    const source = sources?.[slot] as Source | undefined;
    const isChanged = !isSame(field, values[slot], initials[slot]);
    if (source?.from === 'default' && source.impliedBy !== undefined) return isFull && field.names.length > 0;
    // `standalone` or a conflict may have excused it.
    const isExcused =
      mayExcuse &&
      (sources
        ? source === undefined
        : (values[slot] || undefined) === undefined || !textsOfValue(field, values[slot]).length);
    // Its use also spares `validate`, which no trial here runs.
    const isExcusing = field.options.standalone && source !== undefined;
    if (isChanged || isExcusing || (field.required && !isExcused)) return true;
    if (values[slot] === undefined || !isFull) return false;
    return sources
      ? source !== undefined
      : implied.includes(pathOf(field)) || (ruled.includes(field.key) && values[slot] !== false);
  };
}
