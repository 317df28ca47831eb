// The second argument of a completer.
import { writeValues } from '../engine/assign.js';
import type { CommandState, ParseState } from '../engine/parse-state.js';
import { readOtherSources } from '../engine/sources/read-sources.js';
import { environmentOf } from '../program/settings.js';
import type { FieldHolder } from '../table/field.js';
import type { OptionTable } from '../table/option-table.js';
import type { Steps } from './steps.js';

/** An instance with the same properties. Only a constructor can give it the class's `#private` members. */
function copyOf(instance: object, table: OptionTable): object {
  const Class = instance.constructor as new () => object;
  let copy = Object.create(Object.getPrototypeOf(instance) as object) as FieldHolder;
  try {
    if (!Class.length) copy = new Class() as FieldHolder;
  } catch {
    // It needs arguments after all.
  }
  Object.assign(copy, instance);
  for (const { key, table: inner } of table.groups) copy[key] = copyOf((instance as FieldHolder)[key] as object, inner);
  return copy;
}

/** For each chosen command, an instance that holds what all sources have given so far. The user's own stay as they are. */
export function* instancesSoFar(state: ParseState): Steps<object[]> {
  const forgetBadValues = (): void => {
    for (const { scope, sources, values } of state.commands)
      for (const { index } of scope.table.fields) if (values[index] === undefined) sources[index] = undefined;
  };
  forgetBadValues();
  yield* readOtherSources(state, environmentOf);
  forgetBadValues();
  const commands = state.commands.map((command, depth): CommandState => {
    const isUsers = !depth || state.settings?.create;
    return isUsers ? { ...command, instance: copyOf(command.instance, command.scope.table) } : command;
  });
  commands.forEach((command, depth) => writeValues(command, commands[depth + 1]));
  return commands.map(({ instance }) => instance);
}
