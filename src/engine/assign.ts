// The only code that writes to the user's instances.
import type { Sources } from '../declarations/sources.js';
import { defaultValue } from '../table/field-value.js';
import { holderOf, type Field, type Holder, type Subcommand, type Table } from '../table/table.js';
import { refusalOfValidator } from '../values/convert.js';
import type { Level, Walk } from './walk.js';

/** Writes one command's values into its instance, and `child` into the field of the subcommand chosen. */
export function fill({ scope: { table }, instance, values, sources }: Level, child: Level | undefined): void {
  const { fields, subcommands } = table;
  for (let slot = 0; slot < fields.length; slot++) {
    const field = fields[slot] as Field;
    const holder = holderOf(instance, field);
    if (sources[slot] !== undefined) holder[field.key] = values[slot];
    else {
      const initial = holder[field.key];
      if (initial === undefined || field.defaultTexts) {
        const value = defaultValue(field, initial);
        if (value !== undefined) holder[field.key] = value;
      }
    }
  }
  for (let at = 0; at < subcommands.length; at++) {
    const subcommand = subcommands[at] as Subcommand;
    const value = child?.scope.subcommand === subcommand ? child.instance : undefined;
    if ((instance as Holder)[subcommand.key] !== value) (instance as Holder)[subcommand.key] = value;
  }
}

/** Fills every chosen instance. If a command's `validate` refuses, reports that and puts all back. */
export function assign(walk: Walk): void {
  if (!walk.level.scope.mayRefuse) return fillAll(walk);
  const restore = snapshot(walk);
  let isAccepted = false;
  try {
    fillAll(walk);
    for (const { scope, instance } of walk.levels) validate(walk, scope.table, instance);
    isAccepted = !walk.findings;
  } finally {
    if (!isAccepted) restore();
  }
}

function fillAll(walk: Walk): void {
  const { levels } = walk;
  for (let depth = levels.length, child; depth--; child = levels[depth]) {
    const level = levels[depth] as Level;
    fill(level, child);
    remember(level.scope.table, level.instance, walk.origins ? inArgv(walk, level.sources) : level.sources);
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
  if (refusal)
    walk.report({
      code: 'broken-rule',
      say: (_, scrub) => scrub(refusal.reason ?? '') || 'these options cannot be used together',
    });
}

/** Turns positions among the walk's words into indexes in argv. */
function inArgv(walk: Walk, sources: Sources): Sources {
  return sources.map((source) => {
    if (typeof source !== 'number') return source;
    const { index, file } = walk.originOf(source);
    return index ?? { from: 'config', path: file?.path };
  });
}

function remember(table: Table, instance: object, sources: Sources): void {
  table.sourceStore.write(instance, sources);
  if (table.groups.length) rememberGroups(table, instance, sources);
}

function rememberGroups(table: Table, instance: object, sources: Sources): void {
  for (const { key, offset, table: inner } of table.groups) {
    remember(inner, (instance as Holder)[key] as object, sources.slice(offset, offset + inner.fields.length));
  }
}
