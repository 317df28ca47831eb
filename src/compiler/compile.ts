// Compiles a class's metadata into its option table.
import { getMetadataChain, type ClassMetadata, type Declaration } from '../declarations/class-metadata.js';
import type { SubcommandOptions } from '../declarations/options.js';
import { sourceStore } from '../declarations/source-store.js';
import { throwKnownSchemaError } from '../schema-errors.js';
import { isOption, type Field, type PositionalField } from '../table/field.js';
import type { Group, Member, OptionTable, Subcommand } from '../table/option-table.js';
import { checkOptions } from './check-options.js';
import { checkTable } from './check-table.js';
import { collectCommand, collectFields, type DeclaredField } from './collect.js';
import { namesOf } from './declared-names.js';
import { compileField } from './fields/compile-field.js';
import { compileGroup, fieldInGroup } from './fields/compile-group.js';
import { compileOpt } from './fields/compile-opt.js';
import { addSpecialAliases } from './fields/special-aliases.js';

const tables = new WeakMap<object, OptionTable>();

function revisionOf(metadataChain: readonly ClassMetadata[]): number {
  return metadataChain.reduce((sum, metadata) => sum + metadata.revision, 0);
}

/** The option table of an instance's class. It is compiled at first use, and again only if `decorate` changes it. */
export function tableOf(instance: unknown): OptionTable {
  if (typeof instance !== 'object' || !instance) throwNotInstance(instance);
  // Reading the constructor is much quicker than asking for the prototype, but a field may be named `constructor`.
  const key: object = typeof instance.constructor === 'function' ? instance.constructor : prototypeOf(instance);
  let table = tables.get(key);
  if (!table || table.revision !== revisionOf(table.metadataChain)) {
    table = compile(instance);
    tables.set(key, table);
  }
  return table;
}

function throwNotInstance(given: unknown): never {
  if (typeof given === 'function') throwKnownSchemaError(given.name, 'classNotInstance', given.name);
  throwKnownSchemaError(String(given), 'notInstance');
}

function prototypeOf(instance: object): object {
  return (Object.getPrototypeOf(instance) ?? Object.prototype) as object;
}

/** A table while it is being filled. */
type Draft = {
  [Key in keyof OptionTable]: OptionTable[Key] extends readonly (infer Item)[] ? Item[] : OptionTable[Key];
} & { members: Map<string, Member> };

function createEmptyTable(prototype: object): Draft {
  const className = prototype.constructor?.name || '(anonymous class)';
  const metadataChain = getMetadataChain(prototype);
  const options = collectCommand(metadataChain, className);
  const ownMetadata = metadataChain.at(-1);
  return {
    className,
    prototype,
    options,
    members: new Map(),
    fields: [],
    positionals: [],
    requiredFields: [],
    subcommands: [],
    groups: [],
    listPosition: 0,
    maxPositionals: 0,
    hasRules: options.rules !== undefined,
    needsRollback: options.validate !== undefined,
    sourceStore: ownMetadata ? (ownMetadata.sourceStore ??= sourceStore) : sourceStore,
    metadataChain,
    revision: 0,
  };
}

function compile(instance: object): OptionTable {
  const table = createEmptyTable(prototypeOf(instance));
  for (const declared of collectFields(table.metadataChain, table.className).values()) {
    const member = compileMember(declared, instance, table.fields.length);
    table.members.set(member.key, member);
    // A key on the prototype is an accessor, whose setter may throw.
    if (member.key in table.prototype) table.needsRollback = true;
    if (member.kind === 'subcommand') addSubcommand(table, member);
    else if (member.kind === 'group') addGroup(table, member);
    else {
      member.origin = declared.declaration?.origin ?? declared.declaration;
      addField(table, member);
    }
  }
  checkTable(table);
  table.revision = revisionOf(table.metadataChain);
  return table;
}

function addField(table: Draft, field: Field): void {
  const { options } = field;
  field.index = table.fields.push(field) - 1;
  if (field.required) table.requiredFields.push(field);
  if (options.deprecated) table.hasDeprecated = true;
  if (options.requires || options.conflicts || options.implies || options.standalone) table.hasRules = true;
  if (options.env) table.hasEnvNames = true;
  if (field.kind === 'rest') table.restField = onlyOne(table.restField, field, 'rest field');
  if (field.kind === 'unknown') table.unknownField = onlyOne(table.unknownField, field, 'unknown field');
  // With `name: false`, a positional takes no argument.
  if (field.kind === 'positional' && field.names.length) addPositional(table, field);
}

function addPositional(table: Draft, field: PositionalField): void {
  table.positionals.push(field);
  table.maxPositionals += field.shape === 'single' ? 1 : (field.listLength?.maxValues ?? Infinity);
  if (table.positionals.every(({ shape }) => shape === 'single')) table.listPosition++;
  if (field.options.passthrough) table.passthroughField = field;
}

function addSubcommand(table: Draft, subcommand: Subcommand): void {
  const { options } = subcommand;
  table.subcommands.push(subcommand);
  if (options.deprecated) table.hasDeprecated = true;
  if (options.standalone) table.hasRules = true;
  if (options.default) table.defaultSubcommand = onlyOne(table.defaultSubcommand, subcommand, 'default subcommand');
}

function addGroup(table: Draft, group: Group): void {
  table.groups.push(group);
  group.table.fields.filter(isOption).forEach((field) => addField(table, fieldInGroup(field, group)));
  table.metadataChain.push(...group.table.metadataChain);
  table.hasRules ||= group.table.hasRules;
  table.needsRollback ||= group.table.needsRollback;
}

/** Returns `second`, or throws if the table has such a member already. */
function onlyOne<Kind extends Member>(first: Kind | undefined, second: Kind, what: string): Kind {
  return first ? throwKnownSchemaError(second.owner, 'onlyOneAllowed', first.owner, what) : second;
}

function compileMember(declared: DeclaredField, instance: object, offset: number): Member {
  const member = compileByKind(declared, instance, offset);
  const { owner, aliases, aliasesWithOptions } = declared;
  if (aliases.length || aliasesWithOptions.length) {
    if (member.kind !== 'subcommand' && member.kind !== 'flag' && member.kind !== 'param')
      throwKnownSchemaError(owner, 'aliasNotAllowed');
    if (aliasesWithOptions.length) addSpecialAliases(member, aliasesWithOptions);
  }
  return member;
}

function compileByKind(declared: DeclaredField, instance: object, offset: number): Member {
  const declaration = declared.declaration ?? throwKnownSchemaError(declared.owner, 'aliasWithoutOption');
  switch (declaration.kind) {
    case 'subcommand':
      return compileSubcommand(declared, declaration);
    case 'group':
      return compileGroup(declared, declaration, instance, offset, tableOf);
    case 'opt':
      return compileOpt(declared, declaration, instance);
    default:
      return compileField(declared, declaration, instance);
  }
}

function compileSubcommand({ key, owner, aliases }: DeclaredField, declaration: Declaration): Subcommand {
  const options = checkOptions<SubcommandOptions>('subcommand', declaration.options, owner);
  if (typeof declaration.subject !== 'function') throwKnownSchemaError(owner, 'subcommandNotClass');
  const names = namesOf(key, options.name, aliases, owner) as [string, ...string[]];
  if (names.includes('')) throwKnownSchemaError(owner, 'emptySubcommandName');
  if (options.yields && !options.default) throwKnownSchemaError(owner, 'yieldsWithoutDefault');
  return { kind: 'subcommand', key, owner, names, options, target: declaration.subject };
}
