// @lazy-chunk relations
// Assigning that may have to be undone.
import { holderOf, type FieldHolder } from '../table/field.js';
import type { OptionTable } from '../table/option-table.js';
import { runValidator } from '../values/custom.js';
import { assign, recordSources } from './assign.js';
import { commandsWithRequirements } from './checks/check.js';
import type { ParseState } from './parse-state.js';

/** Fills every chosen instance. If a command's `validate` refuses, reports that and puts all back. */
export function assignAndValidate(state: ParseState): void {
  const restore = snapshot(state);
  let isAccepted = false;
  try {
    assign(state);
    for (const { scope, instance } of commandsWithRequirements(state)) validate(state, scope.table, instance);
    isAccepted = !state.issues;
  } finally {
    if (!isAccepted) restore();
  }
}

/** Notes what the declared fields of every chosen instance hold, and returns the function that puts it back. */
function snapshot({ commands }: ParseState): () => void {
  const saved = commands.flatMap(({ scope: { table }, instance }) =>
    [...table.fields, ...table.subcommands].map((member) => {
      const holder = member.kind === 'subcommand' ? (instance as FieldHolder) : holderOf(instance, member);
      return { holder, key: member.key, value: holder[member.key], isPresent: member.key in holder };
    }),
  );
  const stamps = commands.map(({ scope: { table }, instance }) => ({
    table,
    instance,
    sources: table.sourceStore.read(instance),
  }));
  return () => {
    for (const { table, instance, sources = [] } of stamps) recordSources(table, instance, sources);
    for (const { holder, key, value, isPresent } of saved) {
      if (!isPresent) Reflect.deleteProperty(holder, key);
      else if (!Object.is(holder[key], value)) holder[key] = value;
    }
  };
}

function validate(state: ParseState, table: OptionTable, instance: object): void {
  for (const group of table.groups) validate(state, group.table, (instance as FieldHolder)[group.key] as object);
  const invalid = table.options.validate && runValidator(table.options.validate, instance, table.className);
  if (invalid) state.report({ kind: 'invalid-command', invalid });
}
