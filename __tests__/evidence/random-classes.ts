// From a plan to a decorated class.
import { Alias, decorate, Flag, Group, Param, Positional, Rest, Subcommand, Unknown } from 'argclass';
import { argFiles } from 'argclass/files';
import type { FieldPlan, Plan } from './random-plans.js';
import { valueKinds } from './random-values.js';

/** A generated class. */
export type RandomClass = new () => Record<string, unknown>;

/** The key of the field at a place in its class. */
export const keyAt = (at: number): string => `f${at}`;

function initialOf({ kind, form, value, traits }: FieldPlan): unknown {
  if (!traits.initial) return undefined;
  if (kind === 'flag') return form.count ? 1 : true;
  const { initial } = valueKinds[value];
  if (form.map) return new Map([['k', initial]]);
  return form.multiple || form.separator || form.passthrough || (form.arity && !form.implicit) ? [initial] : initial;
}

function decoratorsOf(field: FieldPlan, at: number, path: string): unknown[] {
  const { kind, names, form, value, traits } = field;
  const { required, global, hidden, deprecated, secret, description } = traits;
  const first = at ? [keyAt(0)] : undefined;
  const options = {
    ...{ required, hidden, deprecated, description, ...form },
    ...(kind !== 'flag' && { ...valueKinds[value].options, secret }),
    ...(kind !== 'positional' && { name: names[0], global }),
    ...(form.implicit && { implicit: valueKinds[value].good[0] }),
    env: traits.env && `${path}F${at}`,
    requires: traits.requires && first,
    conflicts: traits.conflicts && first,
  };
  const main = { flag: Flag, param: Param, positional: Positional }[kind] as (options: object) => unknown;
  return names.length > 1 ? [main(options), Alias(...names.slice(1))] : [main(options)];
}

/** The class of a plan. Its variables are `F0`, `F1` and so on, after `G_` in a group and `C0_` in a subcommand. */
export function classOf(plan: Plan, commandOptions: object = {}, path = ''): RandomClass {
  const { fields, group, subcommands, rule, syntax, help, subcommandAt, subcommandRequired, description } = plan;
  const Grouped = group && classOf({ fields: group.fields, subcommands: [] }, {}, `${path}G_`);
  class Random {
    [key: string]: unknown;
    constructor() {
      fields.forEach((field, at) => (this[keyAt(at)] = initialOf(field)));
      if (Grouped) this.group = new Grouped();
    }
  }
  const declared: Record<string, unknown> = {};
  fields.forEach((field, at) => (declared[keyAt(at)] = decoratorsOf(field, at, path)));
  if (group) declared.group = Group({ prefix: group.prefix, global: group.global });
  if (plan.rest) declared.rest = Rest();
  if (plan.unknown) declared.unknown = Unknown();
  subcommands.forEach(({ names: [name, ...aliases], isDefault, plan: inner }, at) => {
    const options = { name, default: isDefault, description: inner.description };
    const main = Subcommand(classOf(inner, {}, `${path}C${at}_`), options);
    declared[`c${at}`] = aliases.length ? [main, Alias(...aliases)] : main;
  });
  const pair = [keyAt(0), keyAt(1)];
  return decorate(
    Random,
    declared as never,
    {
      ...{ name: 'tool', version: '1.0', syntax, help, subcommandAt, subcommandRequired, description },
      ...{ epilog: description, examples: description },
      plugins: plan.argFiles && [argFiles()],
      rules: rule && [rule === 'not' ? { not: { allOf: pair } } : { [rule]: pair }],
      validate: plan.validate && ((instance: Random) => !instance.f0 || 'f0 must stay unset'),
      ...commandOptions,
    } as never,
  );
}
