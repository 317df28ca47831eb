// Removes from a random model whatever would be a `SchemaError`. Repairing is much faster than generating again.
import type { CommandModel, FieldModel, SubcommandModel } from './model.js';
import { valueTypes } from './value-types.js';

/** Returns the names that are still free, and marks them as taken. */
function claimNames(names: string[], taken: Set<string>): string[] {
  const free = names.filter((name) => !taken.has(name));
  for (const name of free) taken.add(name);
  return free;
}

function removeConflictingOptions(field: FieldModel, index: number): FieldModel {
  const { kind, shape, type } = field;
  const options = { ...field.options };
  const isNegatable = !shape.count && (shape.negatable ?? kind === 'flag');
  if (options.alias === 'negates' && !isNegatable) delete options.alias;
  if (options.alias === 'value' && kind !== 'param') delete options.alias;
  if (shape.optional) delete options.required;
  // `implies` and `conflicts` both refer to the first field.
  if (index === 0 || options.conflicts) delete options.implies;
  if (kind !== 'param' || field.names.includes('')) delete options.choiceFlag;
  if (options.choiceFlag) {
    delete options.secret;
    delete options.alias;
    return { ...field, options, type: 'enum', shape: {} };
  }
  const fitsInTuple = Object.keys(valueTypes[type].options).join() === 'type';
  return { ...field, options, type: shape.tuple && !fitsInTuple ? 'string' : type };
}

const isVariadic = ({ shape }: FieldModel): boolean => !shape.tuple && Object.keys(shape).length > 0;

/** Whether one positional may be declared after another. */
function canFollow(earlier: FieldModel, later: FieldModel): boolean {
  if (isVariadic(earlier)) return !isVariadic(later) && !!later.options.required && !earlier.shape.passthrough;
  return !later.options.required || !!earlier.options.required;
}

/** Drops duplicate names, and positionals that are not allowed in their position. */
function makeFieldsValid(fields: FieldModel[], takenNames: Set<string>): FieldModel[] {
  const kept: FieldModel[] = [];
  for (const field of fields) {
    if (field.kind === 'positional') {
      const earlier = kept.filter(({ kind }) => kind === 'positional');
      if (earlier.every((other) => canFollow(other, field))) kept.push({ ...field, names: [] });
    } else {
      const names = claimNames(field.names, takenNames);
      if (names.length) kept.push({ ...field, names });
    }
  }
  return kept.map(removeConflictingOptions);
}

/** Drops duplicate names, and keeps only the first default. */
function makeSubcommandsValid(subcommands: SubcommandModel[]): SubcommandModel[] {
  const takenNames = new Set<string>();
  const firstDefault = subcommands.find(({ isDefault }) => isDefault);
  return subcommands.flatMap((subcommand) => {
    const { isDefault, yields, model, ...others } = subcommand;
    const names = claimNames(subcommand.names, takenNames);
    if (!names.length) return [];
    return { ...others, names, ...(subcommand === firstDefault && { isDefault, yields }), model: makeValid(model) };
  });
}

/** Returns a copy of the model that is a valid command. */
export function makeValid(model: CommandModel): CommandModel {
  const takenNames = new Set<string>();
  const fields = makeFieldsValid(model.fields, takenNames);
  const valid = { ...model, fields, subcommands: makeSubcommandsValid(model.subcommands) };
  if (model.group) valid.group = { ...model.group, fields: makeFieldsValid(model.group.fields, takenNames) };
  if (!valid.group?.fields.length) delete valid.group;
  if (fields.some(({ shape }) => shape.passthrough)) delete valid.rest;
  if (fields.length < 2) delete valid.rule;
  if (model.help === false) delete valid.renamesBuiltIns;
  const positionalCount = fields.filter(({ kind }) => kind === 'positional').length;
  if ((model.subcommandAt ?? 0) > positionalCount) delete valid.subcommandAt;
  return valid;
}
