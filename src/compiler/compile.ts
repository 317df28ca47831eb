import { ledgersOf, type Declaration, type Ledger } from '../declarations/ledger.js';
import type { SubcommandOptions } from '../declarations/options.js';
import { sourceStore } from '../declarations/sources.js';
import { refuse } from '../mistakes.js';
import type { Field, Group, Member, Subcommand, Table } from '../table/table.js';
import { checkedOptions } from './check-options.js';
import { checkTable } from './check-table.js';
import { collectCommand, collectFields, type Declared } from './collect.js';
import { compileField } from './fields/compile-field.js';
import { compileGroup, joinedField } from './fields/compile-group.js';
import { compileOpt } from './fields/compile-opt.js';
import { namesOf } from './declared-names.js';
import { addMarkedAliases } from './fields/marked-aliases.js';

const tables = new WeakMap<object, Table>();

function revisionOf(ledgers: readonly Ledger[]): number {
  let sum = 0;
  for (let at = 0; at < ledgers.length; at++) sum += (ledgers[at] as Ledger).revision;
  return sum;
}

/** The option table of an instance's class. It is compiled at first use, and again only if `decorate` changes it. */
export function tableOf(instance: unknown): Table {
  if (typeof instance !== 'object' || !instance) {
    if (typeof instance === 'function') refuse(instance.name, 'classNotInstance', instance.name);
    refuse(String(instance), 'notInstance');
  }
  // Reading the constructor is much quicker than asking for the prototype, but a field may have taken its name.
  const key: object = typeof instance.constructor === 'function' ? instance.constructor : prototypeOf(instance);
  let table = tables.get(key);
  if (!table || table.revision !== revisionOf(table.ledgers)) tables.set(key, (table = compile(instance)));
  return table;
}

function prototypeOf(instance: object): object {
  return (Object.getPrototypeOf(instance) ?? Object.prototype) as object;
}

/** A table while it is being filled. */
type Draft = { [Key in keyof Table]: Table[Key] extends readonly (infer Item)[] ? Item[] : Table[Key] };

function compile(instance: object): Table {
  const prototype = prototypeOf(instance);
  const className = prototype.constructor?.name || '(anonymous class)';
  const ledgers = ledgersOf(prototype);
  const options = collectCommand(ledgers, className);
  const members = new Map<string, Member>();
  const own = ledgers.at(-1);
  const table: Draft = {
    className,
    prototype,
    options,
    members,
    fields: [],
    positionals: [],
    required: [],
    subcommands: [],
    groups: [],
    defaultSubcommand: undefined,
    rest: undefined,
    unknown: undefined,
    passthrough: undefined,
    listAt: 0,
    capacity: 0,
    hasRules: options.rules !== undefined,
    hasVariables: false,
    hasDeprecated: false,
    mayRefuse: options.validate !== undefined,
    sourceStore: own ? (own.sourceStore ??= sourceStore) : sourceStore,
    ledgers,
    revision: 0,
    root: undefined,
  };
  collectFields(ledgers, className).forEach((declared) => {
    const member = compileMember(declared, instance, table.fields.length);
    members.set(member.key, member);
    if (member.key in prototype) table.mayRefuse = true;
    if (member.kind === 'subcommand') addSubcommand(table, member);
    else if (member.kind === 'group') addGroup(table, member);
    else {
      member.origin = declared.main?.origin ?? declared.main;
      addField(table, member);
    }
  });
  checkTable(table);
  table.revision = revisionOf(ledgers);
  return table;
}

function addField(table: Draft, field: Field): void {
  const { kind, options } = field;
  field.slot = table.fields.push(field) - 1;
  if (field.required) table.required.push(field);
  if (options.deprecated) table.hasDeprecated = true;
  if (options.requires || options.conflicts || options.implies || options.standalone) table.hasRules = true;
  if (options.env) table.hasVariables = true;
  if (kind === 'rest' || kind === 'unknown') table[kind] = only(table[kind], field, `${kind} field`);
  if (kind !== 'positional' || !field.names.length) return;
  table.positionals.push(field);
  table.capacity += field.shape === 'one' ? 1 : Infinity;
  if (table.capacity < Infinity) table.listAt++;
  if (options.passthrough) table.passthrough = field;
}

function addSubcommand(table: Draft, subcommand: Subcommand): void {
  const { options } = subcommand;
  table.subcommands.push(subcommand);
  if (options.deprecated) table.hasDeprecated = true;
  if (options.standalone) table.hasRules = true;
  if (options.default) table.defaultSubcommand = only(table.defaultSubcommand, subcommand, 'default subcommand');
}

function addGroup(table: Draft, group: Group): void {
  table.groups.push(group);
  group.table.fields.forEach((field) => addField(table, joinedField(field, group)));
  table.ledgers.push(...group.table.ledgers);
  table.hasRules ||= group.table.hasRules;
  table.mayRefuse ||= group.table.mayRefuse;
}

function only<One extends Member>(first: One | undefined, second: One, what: string): One {
  return first ? refuse(second.owner, 'second', first.owner, what) : second;
}

function compileMember(declared: Declared, instance: object, offset: number): Member {
  const { main, owner, aliases, marked } = declared;
  if (!main) refuse(owner, 'loneAlias');
  const compileKind = main.kind === 'subcommand' ? compileSubcommand : main.kind === 'opt' ? compileOpt : compileField;
  const member =
    main.kind === 'group'
      ? compileGroup(declared, main, instance, offset, tableOf)
      : compileKind(declared, main, instance);
  if (aliases.length || marked) {
    if (member.kind !== 'subcommand' && member.kind !== 'flag' && member.kind !== 'param') refuse(owner, 'strayAlias');
    if (marked) addMarkedAliases(member, marked);
  }
  return member;
}

function compileSubcommand({ key, owner, aliases }: Declared, main: Declaration): Subcommand {
  const options = checkedOptions<SubcommandOptions>('subcommand', main.options, owner);
  if (typeof main.subject !== 'function') refuse(owner, 'subcommandNotClass');
  const names = namesOf(key, options.name, aliases, owner) as [string, ...string[]];
  if (names.includes('')) refuse(owner, 'namelessSubcommand');
  if (options.yields && !options.default) refuse(owner, 'yieldsWithoutDefault');
  return { kind: 'subcommand', key, owner, names, markedAliases: undefined, options, target: main.subject };
}
