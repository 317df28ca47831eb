// From a plan to a decorated class.
import { Alias, decorate, Flag, Group, Param, Positional, Rest, Subcommand, Unknown } from 'argclass';
import { argFiles } from 'argclass/files';
import type { AliasMark, FieldPlan, Plan } from './random-plans.js';
import { valueKinds } from './random-values.js';

/** A generated class. */
export type RandomClass = new () => Record<string, unknown>;

/** The key of the field at a place in its class. */
export const keyAt = (at: number): string => `f${at}`;

/** A value that a field can hold. */
function valueOf({ kind, form, value }: FieldPlan): unknown {
  if (kind === 'flag') return form.count ? 1 : true;
  const { initial } = valueKinds[value];
  if (form.map) return new Map([['k', initial]]);
  if (form.set) return new Set([initial]);
  if (form.tuple) return form.multiple ? [[initial, 1]] : [initial, 1];
  const takesWords = form.arity && form.arity !== 'optional' && !form.implicit;
  const one =
    form.arity === 2 || (typeof form.arity === 'object' && form.arity.min === 2) ? [initial, initial] : [initial];
  return form.multiple || form.separator || form.passthrough || takesWords ? one : initial;
}

function aliasesOf(names: string[], mark: AliasMark | undefined): unknown[] {
  if (!names.length) return [];
  return [mark ? Alias(...names, { [mark]: true }) : Alias(...names)];
}

function decoratorsOf(field: FieldPlan, at: number, path: string, [firstField]: FieldPlan[]): unknown[] {
  const { kind, names, value, traits } = field;
  const { tuple, ...form } = field.form;
  const { required, global, hidden, deprecated, secret, description, details, defaultText, standalone } = traits;
  const first = at ? [keyAt(0)] : undefined;
  const options = {
    ...{ required, hidden, deprecated, description, details, defaultText, ...form },
    ...(kind !== 'flag' && { ...valueKinds[value].options, secret }),
    ...(tuple && { type: [Reflect.get(valueKinds[value].options, 'type'), 'integer'], multiple: !!form.multiple }),
    ...(kind !== 'positional' && { name: names[0], global, standalone }),
    ...(form.implicit && { implicit: valueKinds[value].good[0] }),
    env: traits.env && `${path}F${at}`,
    requires: traits.requires && first,
    conflicts: traits.conflicts && first,
    implies: traits.implies && { [keyAt(0)]: valueOf(firstField as FieldPlan) },
  };
  const main = { flag: Flag, param: Param, positional: Positional }[kind] as (options: object) => unknown;
  return [main(options), ...aliasesOf(names.slice(1), traits.alias)];
}

function ruleOf({ rule, fields: [first] }: Plan): object {
  const pair = [keyAt(0), keyAt(1)];
  if (rule === 'if') return { if: { equals: [pair[0], valueOf(first as FieldPlan)] }, then: pair[1] };
  return rule === 'not' ? { not: { allOf: pair } } : { [rule as string]: pair };
}

/** The class of a plan. Its variables are `F0`, `F1` and so on, after `G_` in a group and `C0_` in a subcommand. */
export function classOf(plan: Plan, commandOptions: object = {}, path = ''): RandomClass {
  const { fields, group, subcommands, rule, syntax, help, subcommandAt, subcommandRequired, description } = plan;
  const Grouped = group && classOf({ fields: group.fields, subcommands: [] }, {}, `${path}G_`);
  class Random {
    [key: string]: unknown;
    constructor() {
      fields.forEach((field, at) => (this[keyAt(at)] = field.traits.initial && valueOf(field)));
      if (Grouped) this.group = new Grouped();
    }
  }
  const declared: Record<string, unknown> = {};
  fields.forEach((field, at) => (declared[keyAt(at)] = decoratorsOf(field, at, path, fields)));
  if (group) declared.group = Group({ prefix: group.prefix, global: group.global });
  if (plan.rest) declared.rest = Rest();
  if (plan.unknown) declared.unknown = Unknown();
  subcommands.forEach(({ names: [name, ...aliases], isDefault, yields, standalone, alias, plan: inner }, at) => {
    const options = { name, default: isDefault, yields, standalone, description: inner.description };
    const main = Subcommand(classOf(inner, {}, `${path}C${at}_`), options);
    declared[`c${at}`] = [main, ...aliasesOf(aliases, alias)];
  });
  return decorate(
    Random,
    declared as never,
    {
      ...{ name: 'tool', version: '1.0', syntax, help, subcommandAt, subcommandRequired, description },
      ...{ epilog: description, examples: description, details: description },
      ...(plan.renamesBuiltIns && { helpNames: ['?', 'usage'], versionNames: ['release'], globalVersion: true }),
      plugins: plan.argFiles && [argFiles()],
      rules: rule && [ruleOf(plan)],
      validate: plan.validate && ((instance: Random) => !instance.f0 || 'f0 must stay unset'),
      ...commandOptions,
    } as never,
  );
}
