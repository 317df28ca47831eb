// @lazy-chunk relations
// Assigning that may have to be undone.
import { holderOf, type Holder, type Table } from '../table/table.js';
import { refusalOfValidator } from '../values/custom.js';
import { assign, remember } from './assign.js';
import type { Walk } from './walk.js';

/** Fills every chosen instance. If a command's `validate` refuses, reports that and puts all back. */
export function assignChecked(walk: Walk): void {
  const restore = snapshot(walk);
  let isAccepted = false;
  try {
    assign(walk);
    for (const { scope, instance } of walk.levels.slice((walk.excusedDepth ?? -1) + 1))
      validate(walk, scope.table, instance);
    isAccepted = !walk.findings;
  } finally {
    if (!isAccepted) restore();
  }
}

/** Notes what the declared fields of every chosen instance hold, and returns the function that puts it back. */
function snapshot({ levels }: Walk): () => void {
  const saved = levels.flatMap(({ scope: { table }, instance }) =>
    [...table.fields, ...table.subcommands].map((member) => {
      const holder = member.kind === 'subcommand' ? (instance as Holder) : holderOf(instance, member);
      return { holder, key: member.key, value: holder[member.key], isPresent: member.key in holder };
    }),
  );
  const stamps = levels.map(({ scope: { table }, instance }) => ({
    table,
    instance,
    sources: table.sourceStore.read(instance),
  }));
  return () => {
    for (const { table, instance, sources = [] } of stamps) remember(table, instance, sources);
    for (const { holder, key, value, isPresent } of saved) {
      if (!isPresent) Reflect.deleteProperty(holder, key);
      else if (!Object.is(holder[key], value)) holder[key] = value;
    }
  };
}

function validate(walk: Walk, table: Table, instance: object): void {
  for (const group of table.groups) validate(walk, group.table, (instance as Holder)[group.key] as object);
  const refusal = table.options.validate && refusalOfValidator(table.options.validate, instance, table.className);
  if (refusal) walk.report({ kind: 'refused-command', refusal });
}
