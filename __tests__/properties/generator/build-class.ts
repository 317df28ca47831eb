// Turns a command model into a decorated class.
import { Alias, decorate, Flag, Group, Param, Positional, Rest, Subcommand, Unknown } from 'argclass';
import { fieldKey, sampleValue, type AliasOption, type CommandModel, type FieldModel } from './model.js';
import { COMMAND_OPTIONS, FIELD_OPTIONS, type FieldContext, type FieldOptionRow, type OptionRow } from './options.js';
import { valueTypes } from './value-types.js';

/** A generated class. */
export type RandomClass = new () => Record<string, unknown>;

/** Converts the generated values of an option table's rows to decorator options. */
function applyRows<Context>(rows: [string, OptionRow<Context>][], values: object, context: Context): object {
  const options = {};
  for (const [name, { toOptions }] of rows) {
    const value: unknown = Reflect.get(values, name);
    if (value !== undefined) Object.assign(options, toOptions ? toOptions(context) : { [name]: value });
  }
  return options;
}

function buildValueOptions({ kind, type, shape: { tuple, ...shape } }: FieldModel): object {
  if (kind === 'flag') return shape;
  const { options, valid } = valueTypes[type];
  return {
    ...shape,
    ...options,
    ...(tuple && { type: [Reflect.get(options, 'type'), 'integer'], multiple: !!shape.multiple }),
    ...(shape.implicit && { implicit: valid[0] }),
    ...(shape.fallbackValue && { fallbackValue: valid[0] }),
  };
}

function buildAliases(names: string[], option: AliasOption | undefined, value?: unknown): unknown[] {
  if (!names.length) return [];
  return [option ? Alias(...names, { [option]: option === 'value' ? value : true }) : Alias(...names)];
}

function buildDecorators(field: FieldModel, context: FieldContext): unknown[] {
  const [name, ...aliases] = field.names;
  const rows = Object.entries<FieldOptionRow>(FIELD_OPTIONS).filter(
    ([, row]) => row.kinds?.includes(field.kind) ?? true,
  );
  // Some tests change a field's type or make it secret, and then it stays a param.
  if (field.options.choiceFlag && field.type === 'enum' && !field.options.secret) {
    // Its names stand for the first members of the enum, so that its sample value is among them.
    const choices = field.names.map((choiceName, index) => ({
      name: choiceName,
      value: Number(sampleValue(field)) + index,
    }));
    return [Flag({ ...applyRows(rows, field.options, context), choices })];
  }
  const options = {
    ...(field.kind !== 'positional' && { name }),
    ...buildValueOptions(field),
    ...applyRows(rows, field.options, context),
  };
  const decorator = { flag: Flag, param: Param, positional: Positional }[field.kind] as (options: object) => unknown;
  return [decorator(options), ...buildAliases(aliases, field.options.alias, sampleValue(field))];
}

/**
 * Builds the class for a model. Its fields are `f0`, `f1`..., and its subcommands `c0`, `c1`... The environment
 * variable of `f0` is `F0`, or `G_F0` in a group and `C0_F0` in the first subcommand.
 */
export function buildClass(model: CommandModel, extraCommandOptions: object = {}, envPrefix = ''): RandomClass {
  const { fields, group, subcommands, syntax } = model;
  const GroupClass = group && buildClass({ fields: group.fields, subcommands: [] }, {}, `${envPrefix}G_`);
  class Random {
    [key: string]: unknown;
    constructor() {
      for (const [index, field] of fields.entries())
        this[fieldKey(index)] = field.options.initial && sampleValue(field);
      if (GroupClass) this.group = new GroupClass();
    }
  }

  const decorators: Record<string, unknown> = {};
  for (const [index, field] of fields.entries()) {
    decorators[fieldKey(index)] = buildDecorators(field, { index, firstField: fields[0], envPrefix });
  }
  if (group) decorators.group = Group({ prefix: group.prefix, global: group.global });
  if (model.rest) decorators.rest = Rest();
  if (model.unknown) decorators.unknown = Unknown(model.unknown);
  for (const [index, { names, isDefault, yields, standalone, alias, model: child }] of subcommands.entries()) {
    const [name, ...aliases] = names;
    const Child = buildClass(child, {}, `${envPrefix}C${index}_`);
    const options = { name, default: isDefault, yields, standalone, description: child.description };
    decorators[`c${index}`] = [Subcommand(Child, options), ...buildAliases(aliases, alias)];
  }

  const generatedOptions = applyRows(Object.entries<OptionRow<CommandModel>>(COMMAND_OPTIONS), model, model);
  const commandOptions = { name: 'tool', version: '1.0', syntax, ...generatedOptions, ...extraCommandOptions };
  return decorate(Random, decorators as never, commandOptions as never);
}
