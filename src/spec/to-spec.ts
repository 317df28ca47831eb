import { rootScope } from '../compiler/scope.js';
import { loadSubcommand } from '../compiler/load-subcommand.js';
import { throwSchemaError } from '../errors.js';
import type { FieldHolder } from '../table/field.js';
import { initialValueOf } from '../table/initial-value.js';
import type { Member, OptionTable, Subcommand } from '../table/option-table.js';
import { scopeChain, type Scope } from '../table/scope.js';
import { commandKeys, groupKeys, subcommandKeys } from './format/command-keys.js';
import { fieldKeys } from './format/field-keys.js';
import { VERSION } from './format/form.js';
import { writeKeys, type Entries } from './format/key.js';
import { writeInitial } from './initial.js';
import type { CommandSpec, Spec } from './spec.js';

/** A function that makes a new class at each call can nest without end, though no class contains itself. */
const DEEPEST_COMMAND = 250;

/** Writes a command and all its subcommands, lazy ones too, as JSON. Functions and secrets are left out. */
export async function toSpec(instance: object): Promise<Spec & Required<Pick<Spec, 'fields'>>> {
  const scope = rootScope(instance);
  // Through text, so that it shares nothing with the class's options and holds no `undefined`.
  return JSON.parse(JSON.stringify({ spec: VERSION, ...(await commandSpec(scope.table, instance, scope)) }));
}

/** A command's spec, or a group's, which is part of the command of `scope`. */
async function commandSpec(table: OptionTable, instance: object, scope: Scope): Promise<CommandSpec> {
  const fields: Entries = {};
  for (const member of table.members.values()) {
    fields[member.key] = { kind: member.kind, ...(await memberEntries(member, table, instance, scope)) };
  }
  return { ...writeKeys<OptionTable>(commandKeys, table, table, table.options), fields } as CommandSpec;
}

async function memberEntries(member: Member, table: OptionTable, instance: object, scope: Scope): Promise<Entries> {
  if (member.kind === 'group') {
    const command = await commandSpec(member.table, (instance as FieldHolder)[member.key] as object, scope);
    return { ...writeKeys(groupKeys, member, table, member.options), command };
  }
  if (member.kind === 'subcommand') {
    return {
      ...writeKeys<Subcommand>(subcommandKeys, member, table, member.options),
      command: await subcommandSpec(member, scope),
    };
  }
  // A default that has a text of its own may well differ from one machine to the next.
  const initial =
    member.options.defaultText === undefined && writeInitial(member, initialValueOf(instance, table, member));
  return writeKeys(fieldKeys[member.kind], member, table, { ...member.options, ...initial });
}

async function subcommandSpec(subcommand: Subcommand, parent: Scope): Promise<CommandSpec> {
  const { scope, instance } = await loadSubcommand(parent, subcommand);
  const lineage = scopeChain(parent);
  const isTooDeep = scope.path.length > DEEPEST_COMMAND;
  const isEndless = isTooDeep && lineage.some((above) => above.subcommand?.target === subcommand.target);
  if (isEndless || lineage.some(({ table }) => table === scope.table)) {
    throwSchemaError(
      subcommand.owner,
      'its class contains itself, so no spec can hold it; give it a class that does not',
    );
  }
  if (isTooDeep)
    throwSchemaError(subcommand.owner, `a spec holds subcommands only ${DEEPEST_COMMAND} deep; nest them less`);
  return commandSpec(scope.table, instance, scope);
}
