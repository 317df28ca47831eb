// Builds `optionsSoFar`, the second argument of a completer.
import { writeValues } from '../engine/assign.js';
import type { CommandState, ParseState } from '../engine/parse-state.js';
import { readOtherSources } from '../engine/sources/read-sources.js';
import type { Coroutine } from '../engine/coroutine.js';
import { environmentOf } from '../program/settings.js';
import type { FieldHolder } from '../table/field.js';
import type { OptionTable } from '../table/option-table.js';

/** Copies an instance. Only the constructor can give the copy the class's `#private` members. */
function copyInstance(instance: object, table: OptionTable): object {
  const Class = instance.constructor as new () => object;
  let copy = Object.create(Object.getPrototypeOf(instance) as object) as FieldHolder;
  try {
    if (!Class.length) copy = new Class() as FieldHolder;
  } catch {
    // The constructor needs arguments after all.
  }
  Object.assign(copy, instance);
  for (const { key, table: inner } of table.groups)
    copy[key] = copyInstance((instance as FieldHolder)[key] as object, inner);
  return copy;
}

/** For each chosen command, an instance with the values that all sources have given so far. The program's own are not changed. */
export function* instancesSoFar(state: ParseState): Coroutine<object[]> {
  const dropInvalidValues = (): void => {
    for (const { scope, sources, values } of state.commands)
      for (const { index } of scope.table.fields) if (values[index] === undefined) sources[index] = undefined;
  };
  dropInvalidValues();
  yield* readOtherSources(state, environmentOf);
  dropInvalidValues();
  const commands = state.commands.map((command, depth): CommandState => {
    const belongsToProgram = !depth || state.settings?.create;
    return belongsToProgram ? { ...command, instance: copyInstance(command.instance, command.scope.table) } : command;
  });
  commands.forEach((command, depth) => writeValues(command, commands[depth + 1]));
  return commands.map(({ instance }) => instance);
}
