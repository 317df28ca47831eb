import type { GroupOptions, SubcommandOptions } from '../declarations/options.js';
import { sourceStore } from '../declarations/sources.js';
import { ledgersOf, type Declaration, type Ledger } from '../declarations/store.js';
import { checkTable } from './check-table.js';
import { collectCommand, collectFields, type Declared } from './collect.js';
import { compileField } from './compile-field.js';
import { mistake } from './mistake.js';
import { checkedName, isShort, mainName, namesOf } from './names.js';
import { checkedOptions } from './option-keys.js';
import { isOption, type Field, type Group, type Holder, type Member, type Subcommand, type Table } from './table.js';

const tables = new WeakMap<object, Table>();

function revisionOf(ledgers: readonly Ledger[]): number {
  let sum = 0;
  for (let at = 0; at < ledgers.length; at++) sum += (ledgers[at] as Ledger).revision;
  return sum;
}

/** The option table of an instance's class. It is compiled at first use, and again only if `decorate` changes it. */
export function tableOf(instance: unknown): Table {
  if (typeof instance !== 'object' || !instance) {
    if (typeof instance === 'function')
      mistake(instance.name, `pass an instance, not the class: new ${instance.name}()`);
    mistake(String(instance), 'pass an instance of a decorated class');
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

function compile(instance: object): Table {
  const prototype = prototypeOf(instance);
  const className = prototype.constructor?.name || '(anonymous class)';
  const ledgers = ledgersOf(prototype);
  const options = collectCommand(ledgers, className);
  const members = new Map<string, Member>();
  const fields: Field[] = [];
  const positionals: Field[] = [];
  const subcommands: Subcommand[] = [];
  const groups: Group[] = [];
  const own = ledgers.at(-1);
  const table: Table = {
    className,
    options,
    members,
    fields,
    positionals,
    required: fields,
    subcommands,
    groups,
    defaultSubcommand: undefined,
    rest: undefined,
    unknown: undefined,
    passthrough: undefined,
    listAt: 0,
    capacity: 0,
    hasRules: options.rules !== undefined,
    hasDeprecated: false,
    mayRefuse: options.validate !== undefined,
    sourceStore: own ? (own.sourceStore ??= sourceStore) : sourceStore,
    ledgers,
    revision: 0,
    root: undefined,
  };
  for (const declared of collectFields(ledgers, className).values()) {
    const member = compileMember(declared, instance, fields.length);
    members.set(member.key, member);
    if (member.key in prototype) table.mayRefuse = true;
    if (member.kind === 'subcommand') {
      subcommands.push(member);
      if (member.options.default) table.defaultSubcommand = only(table.defaultSubcommand, member, 'default subcommand');
    } else if (member.kind === 'group') {
      groups.push(member);
      for (const field of member.table.fields) fields.push(joined(field, member));
      for (const ledger of member.table.ledgers) ledgers.push(ledger);
      table.hasRules ||= member.table.hasRules;
      table.hasDeprecated ||= member.table.hasDeprecated;
      table.mayRefuse ||= member.table.mayRefuse;
    } else {
      member.slot = fields.push(member) - 1;
      const { requires, conflicts, deprecated, passthrough } = member.options;
      if (requires || conflicts) table.hasRules = true;
      if (deprecated) table.hasDeprecated = true;
      if (member.kind === 'rest' || member.kind === 'unknown')
        table[member.kind] = only(table[member.kind], member, `${member.kind} field`);
      if (member.kind !== 'positional' || !member.names.length) continue;
      positionals.push(member);
      table.capacity += member.shape === 'one' ? 1 : Infinity;
      if (table.capacity < Infinity) table.listAt++;
      if (passthrough) table.passthrough = member;
    }
  }
  table.required = fields.filter((field) => field.required);
  checkTable(table);
  table.revision = revisionOf(ledgers);
  return table;
}

function only<One extends Member>(first: One | undefined, second: One, what: string): One {
  return first ? mistake(second.owner, `${first.owner} is the ${what} already; keep one`) : second;
}

function compileMember(declared: Declared, instance: object, offset: number): Member {
  const { main, owner, aliases } = declared;
  if (!main) mistake(owner, '@Alias needs @Flag, @Param or @Subcommand beside it; add one');
  if (main.kind === 'subcommand') return compileSubcommand(declared, main);
  const member =
    main.kind === 'group' ? compileGroup(declared, main, instance, offset) : compileField(declared, main, instance);
  if (aliases.length && (member.kind === 'group' || !isOption(member)))
    mistake(owner, 'only flags, params and subcommands have aliases; remove @Alias');
  return member;
}

function compileSubcommand({ key, owner, aliases }: Declared, main: Declaration): Subcommand {
  const options = checkedOptions<SubcommandOptions>('subcommand', main.options, owner);
  if (typeof main.subject !== 'function') {
    mistake(
      owner,
      '@Subcommand needs a class; for one that is declared later or imported in a cycle, write () => Class',
    );
  }
  const names = namesOf(key, options.name, aliases, owner) as [string, ...string[]];
  if (names.includes('')) mistake(owner, "a subcommand's name cannot be empty; give it one");
  return { kind: 'subcommand', key, owner, names, options, target: main.subject };
}

function compileGroup({ key, owner }: Declared, main: Declaration, instance: object, offset: number): Group {
  const options = checkedOptions<GroupOptions>('group', main.options, owner);
  const held = (instance as Holder)[key];
  if (typeof held !== 'object' || !held || held === instance) {
    mistake(owner, `a group must start as an instance: ${key} = new Options()`);
  }
  const table = tableOf(held);
  const stray = table.subcommands[0] ?? table.fields.find((field) => !isOption(field));
  if (stray) mistake(owner, `a group holds only flags and params; move ${stray.owner} to the command`);
  if (!table.revision) mistake(owner, `${table.className} declares nothing; add @Flag or @Param to its fields`);
  return { kind: 'group', key, owner, options, table, offset };
}

/** A group's field as the command sees it. */
function joined(field: Field, { key, owner, options, offset }: Group): Field {
  let { names } = field;
  const prefix = checkedName(options.prefix ?? '', owner);
  if (prefix) {
    // A field with no long name would otherwise be left with none.
    const main = mainName(names);
    names = names.filter((name) => !isShort(name) || (name && name === main)).map((name) => `${prefix}-${name}`);
  }
  const { heading = options.heading, global = options.global } = field.options;
  return {
    ...field,
    groups: [key, ...field.groups],
    owner: `${owner}.${[...field.groups, field.key].join('.')}`,
    slot: offset + field.slot,
    names,
    prefix: prefix ? `${prefix}-${field.prefix}` : field.prefix,
    options: { ...field.options, heading, global },
  };
}
