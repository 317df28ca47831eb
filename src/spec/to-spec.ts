import { rootScope } from '../compiler/scope.js';
import { loadSubcommand } from '../compiler/load-subcommand.js';
import { throwSchemaError } from '../errors.js';
import type { FieldHolder } from '../table/field.js';
import { initialValueOf } from '../table/initial-value.js';
import type { Member, OptionTable, Subcommand } from '../table/option-table.js';
import { scopeChain, type Scope } from '../table/scope.js';
import { commandKeys, groupKeys, subcommandKeys } from './format/command-keys.js';
import { fieldKeys } from './format/field-keys.js';
import { VERSION } from './format/spec-validator.js';
import { writeKeys, type KeyValues } from './format/spec-key.js';
import { writeInitial } from './initial-value.js';
import type { CommandSpec, Spec } from './spec.js';

/** A factory that returns a new class at each call can nest forever, even though no class contains itself. */
const MAX_DEPTH = 250;

/** Writes a command and all its subcommands, lazy ones too, as JSON. Functions and secrets are left out. */
export async function toSpec(instance: object): Promise<Spec & Required<Pick<Spec, 'fields'>>> {
  const scope = rootScope(instance);
  // The round trip through JSON makes a deep copy and drops `undefined`.
  return JSON.parse(JSON.stringify({ spec: VERSION, ...(await commandSpec(scope.table, instance, scope)) }));
}

/** The spec of a command, or of a group inside the command of `scope`. */
async function commandSpec(table: OptionTable, instance: object, scope: Scope): Promise<CommandSpec> {
  const fields: KeyValues = {};
  for (const member of table.members.values()) {
    fields[member.key] = { kind: member.kind, ...(await memberSpec(member, table, instance, scope)) };
  }
  return { ...writeKeys<OptionTable>(commandKeys, table, table, table.options), fields } as CommandSpec;
}

async function memberSpec(member: Member, table: OptionTable, instance: object, scope: Scope): Promise<KeyValues> {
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
  // A default with a `defaultText` is left out, because it often differs between machines.
  const initial =
    member.options.defaultText === undefined && writeInitial(member, initialValueOf(instance, table, member));
  return writeKeys(fieldKeys[member.kind], member, table, { ...member.options, ...initial });
}

async function subcommandSpec(subcommand: Subcommand, parent: Scope): Promise<CommandSpec> {
  const { scope, instance } = await loadSubcommand(parent, subcommand);
  const ancestors = scopeChain(parent);
  const isTooDeep = scope.path.length > MAX_DEPTH;
  const isEndless = isTooDeep && ancestors.some((above) => above.subcommand?.target === subcommand.target);
  if (isEndless || ancestors.some(({ table }) => table === scope.table)) {
    throwSchemaError(
      subcommand.owner,
      'its class contains itself, so a spec cannot store it; give it a class that does not',
    );
  }
  if (isTooDeep)
    throwSchemaError(subcommand.owner, `a spec can nest subcommands at most ${MAX_DEPTH} deep; use fewer levels`);
  return commandSpec(scope.table, instance, scope);
}
