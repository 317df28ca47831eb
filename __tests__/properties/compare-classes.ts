// Compares two classes that must parse every command line in the same way.
import assert from 'node:assert';
import type { Count } from './check-property.js';
import type { RandomClass } from './generator/build-class.js';
import { buildArgv, removeInvalidArgs, type Action } from './generator/command-lines.js';
import type { CommandModel, FieldModel } from './generator/model.js';
import { serialize, tryParse } from './parse-results.js';

/** Copies a model without its plugins and `validate`, passing every field at any depth through `mapField`. */
export function copyWithoutHooks(model: CommandModel, mapField = (field: FieldModel) => field): CommandModel {
  return {
    ...model,
    argFiles: undefined,
    validate: undefined,
    fields: model.fields.map(mapField),
    group: model.group && { ...model.group, fields: model.group.fields.map(mapField) },
    subcommands: model.subcommands.map((each) => ({ ...each, model: copyWithoutHooks(each.model, mapField) })),
  };
}

/** Everything that a user can observe of a parse: the values or the error message, and the warnings. */
function describeParse(instance: object, argv: string[]): string {
  const warnings: string[] = [];
  const error = tryParse(instance, argv, { warn: (text) => warnings.push(text) });
  return `${error ? error.message : serialize(instance)}\n${warnings.join('\n')}`;
}

/** Asserts that both classes parse each command line alike, both as generated and without its invalid arguments. */
export function assertSameParses(
  model: CommandModel,
  Expected: RandomClass,
  Actual: RandomClass,
  actionLists: Action[][],
  count: Count,
): void {
  for (const actions of actionLists) {
    const generated = buildArgv(model, actions).filter((arg) => !arg.startsWith('@'));
    for (const argv of new Set([generated, removeInvalidArgs(Expected, generated)])) {
      assert.equal(describeParse(new Actual(), argv), describeParse(new Expected(), argv), JSON.stringify(argv));
      count(tryParse(new Expected(), argv) ? 'errors' : 'results');
    }
  }
}
