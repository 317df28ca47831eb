import { tableOf } from '../compiler/compile.js';
import { rootScope } from '../compiler/scope.js';
import { loadChild } from '../compiler/tree.js';
import type { Arity } from '../declarations/options.js';
import type { PluginHooks } from '../engine/walk.js';
import { mistake } from '../errors.js';
import { initialIn } from '../table/initial.js';
import { isShort, kebabCase } from '../table/names.js';
import { lineageOf, type Scope } from '../table/scope.js';
import type { Field, Holder, Member, Subcommand, Table } from '../table/table.js';
import { commandKeys, fieldKeys, pluginParamKeys, VERSION } from './form.js';
import { writeInitial } from './initial.js';
import type { CommandSpec, FieldSpec, Spec } from './spec.js';

/** A function that makes a new class at each call can nest without end, though no class contains itself. */
const DEEPEST_COMMAND = 64;

type Entries = Record<string, unknown>;

/** Writes a command and all its subcommands, lazy ones too, as JSON. Functions and secrets are left out. */
export async function toSpec(instance: object): Promise<Spec & Required<Pick<Spec, 'fields'>>> {
  const scope = rootScope(tableOf(instance));
  // Through text, so that it shares nothing with the class's options and holds no `undefined`.
  return JSON.parse(JSON.stringify({ spec: VERSION, ...(await commandSpec(scope.table, instance, scope)) }));
}

/** The values of `given` that the format has a key for, in its order. */
function pick(keys: object, given: Entries): Entries {
  return Object.fromEntries(Object.keys(keys).map((key) => [key, given[key]]));
}

/** A command's spec, or a group's, which is part of the command of `scope`. */
async function commandSpec(table: Table, instance: object, scope: Scope): Promise<CommandSpec> {
  const fields: Record<string, FieldSpec> = {};
  for (const member of table.members.values()) {
    const entries = { ...member.options, ...(await memberEntries(member, table, instance, scope)) };
    fields[member.key] = { kind: member.kind, ...pick(fieldKeys[member.kind], entries) } as FieldSpec;
  }
  const order = [...table.members.keys()];
  const pluginParams = ((table.options.plugins ?? []) as readonly PluginHooks[]).flatMap(({ param }) =>
    param ? [pick(pluginParamKeys, { ...param.options, name: param.name })] : [],
  );
  return pick(commandKeys, {
    ...table.options,
    pluginParams: pluginParams.length ? pluginParams : undefined,
    order: Object.keys(fields).some((key, at) => key !== order[at]) ? order : undefined,
    fields,
  });
}

async function memberEntries(member: Member, table: Table, instance: object, scope: Scope): Promise<Entries> {
  if (member.kind === 'group') {
    return { command: await commandSpec(member.table, (instance as Holder)[member.key] as object, scope) };
  }
  const [name = false, ...aliases] = member.names;
  const names = {
    name: name === kebabCase(member.key) ? undefined : name,
    aliases: aliases.length ? aliases : undefined,
  };
  if (member.kind === 'subcommand') return { ...names, command: await subcommandSpec(member, scope) };
  return { ...names, ...valueEntries(member), ...writeInitial(member, initialIn(instance, table, member)) };
}

async function subcommandSpec(subcommand: Subcommand, parent: Scope): Promise<CommandSpec> {
  const { scope, instance } = await loadChild(parent, subcommand);
  if (scope.path.length > DEEPEST_COMMAND || lineageOf(parent).some(({ table }) => table === scope.table)) {
    mistake(subcommand.owner, 'its class contains itself, so no spec can hold it; give it a class that does not');
  }
  return commandSpec(scope.table, instance, scope);
}

function valueEntries({ type, shape, secret, names, keepsNameOrder, options }: Field): Entries {
  const choices = options.choices?.filter((choice) => typeof choice === 'string' || Number.isFinite(choice));
  const isOutOfOrder = names.some((name, at) => at > 0 && isShort(name) && !isShort(names[at - 1] as string));
  return {
    keepNameOrder: (keepsNameOrder && isOutOfOrder) || undefined,
    type: typeof type === 'string' ? type : undefined,
    customType: typeof type !== 'string' || undefined,
    multiple: shape === 'list' || undefined,
    map: shape === 'map' || undefined,
    choices: secret || !choices?.length ? undefined : choices,
    min: boundOf(options.min),
    max: boundOf(options.max),
    arity: arityOf(options.arity),
    // Its text is the secret; that there is one decides whether the next word is taken.
    implicit: secret && options.implicit ? '' : options.implicit,
  };
}

function boundOf(bound: number | bigint | undefined): number | string | undefined {
  return typeof bound === 'bigint' ? String(bound) : Number.isFinite(bound) ? bound : undefined;
}

function arityOf(arity: Arity | undefined): Arity | undefined {
  return typeof arity === 'object' && arity.max === Infinity ? { min: arity.min } : arity;
}
