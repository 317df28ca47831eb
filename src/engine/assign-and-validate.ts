// @lazy-chunk relations
// Fills the instances when that may have to be undone, because a command has `validate` or a field is a setter.
import { holderOf, type FieldHolder } from '../table/field.js';
import type { OptionTable } from '../table/option-table.js';
import { runValidator, throwAsyncValidatorError } from '../values/custom.js';
import type { InvalidValue } from '../values/invalid-value.js';
import { assign, recordSources } from './assign.js';
import { commandsWithRequirements } from './checks/check.js';
import type { ParseState } from './parse-state.js';
import type { Coroutine } from './coroutine.js';

type ValidationResult = InvalidValue | undefined | Promise<InvalidValue | undefined>;

/** Fills every chosen instance. If a command's `validate` rejects it, this reports that and restores all of them. */
export function* assignAndValidate(state: ParseState): Coroutine<void> {
  const restore = snapshot(state);
  let isAccepted = false;
  try {
    assign(state);
    let results = commandsWithRequirements(state).flatMap(({ scope, instance }) =>
      validate(state, scope.table, instance),
    );
    if (results.some((result) => result instanceof Promise))
      results = (yield Promise.all(results)) as ValidationResult[];
    for (const invalid of results as (InvalidValue | undefined)[])
      if (invalid) state.report({ kind: 'invalid-command', invalid });
    isAccepted = !state.issues;
  } finally {
    if (!isAccepted) restore();
  }
}

/** Saves the declared properties of every chosen instance and their sources, and returns a function that restores them. */
function snapshot({ commands }: ParseState): () => void {
  const properties = commands.flatMap(({ scope: { table }, instance }) =>
    [...table.fields, ...table.subcommands].map((member) => {
      const holder = member.kind === 'subcommand' ? (instance as FieldHolder) : holderOf(instance, member);
      return { holder, key: member.key, value: holder[member.key], isPresent: member.key in holder };
    }),
  );
  const savedSources = commands.map(({ scope: { table }, instance }) => ({
    table,
    instance,
    sources: table.sourceStore.read(instance),
  }));
  return () => {
    for (const { table, instance, sources = [] } of savedSources) recordSources(table, instance, sources);
    for (const { holder, key, value, isPresent } of properties) {
      if (!isPresent) Reflect.deleteProperty(holder, key);
      else if (!Object.is(holder[key], value)) holder[key] = value;
    }
  };
}

/** Calls the `validate` of a class's groups, and then its own. */
function validate(state: ParseState, table: OptionTable, instance: object): ValidationResult[] {
  const results = table.groups.flatMap((group) =>
    validate(state, group.table, (instance as FieldHolder)[group.key] as object),
  );
  if (!table.options.validate) return results;
  const invalid = runValidator(table.options.validate, instance, (pending) => {
    if (state.asyncMode === 'throw') throwAsyncValidatorError(table.className);
    results.push(pending);
  });
  return [...results, invalid];
}
