// The second argument of a completer.
import { fill } from '../engine/assign.js';
import { resolve } from '../engine/sources/resolve.js';
import type { Level, Walk } from '../engine/walk.js';
import { environmentOf } from '../program/settings.js';
import type { Holder, Table } from '../table/table.js';

/** An instance with the same properties. Only a constructor can give it the class's `#private` members. */
function copyOf(instance: object, table: Table): object {
  const Class = instance.constructor as new () => object;
  let copy = Object.create(Object.getPrototypeOf(instance) as object) as Holder;
  try {
    if (!Class.length) copy = new Class() as Holder;
  } catch {
    // It needs arguments after all.
  }
  Object.assign(copy, instance);
  for (const { key, table: inner } of table.groups) copy[key] = copyOf((instance as Holder)[key] as object, inner);
  return copy;
}

/** For each chosen command, an instance that holds what all sources have given so far. The user's own stay as they are. */
export function instancesSoFar(walk: Walk): object[] {
  const forgetBadValues = (): void => {
    for (const { scope, sources, values } of walk.levels)
      for (const { slot } of scope.table.fields) if (values[slot] === undefined) sources[slot] = undefined;
  };
  forgetBadValues();
  resolve(walk, environmentOf);
  forgetBadValues();
  const levels = walk.levels.map((level, depth): Level => {
    const isUsers = !depth || walk.settings?.create;
    return isUsers ? { ...level, instance: copyOf(level.instance, level.scope.table) } : level;
  });
  levels.forEach((level, depth) => fill(level, levels[depth + 1]));
  return levels.map(({ instance }) => instance);
}
