// @lazy-chunk extras
// Reads one config object into the fields that no stronger source has set.
import { storeConfigValue } from '../../table/config-value.js';
import { isSecret, type Field } from '../../table/field.js';
import { isShortName, kebabCase, normalizeName } from '../../table/names/names.js';
import { specialAliasesOf, type Member, type OptionTable, type Subcommand } from '../../table/option-table.js';
import { unknownConfigKeysOf } from '../../table/scope.js';
import { isValueAlias } from '../../table/value-aliases.js';
import { isObject } from '../../values/any-value.js';
import { withPathSettings, type Source } from '../../values/source.js';
import { watchValidator } from '../checks/async-validation.js';
import type { ConfigLayer, ParseIssue } from '../issue.js';
import { MAX_ISSUES, type CommandState, type ParseState } from '../parse-state.js';
import { LOWEST_PRECEDENCE, setPrecedence } from './precedence.js';
import { isOpenToSource, setFromSource } from './set-from-source.js';

/** The reading of one config layer. */
interface ConfigReading {
  state: ParseState;
  layer: ConfigLayer;
  source: Source;
  precedence: number;
  /** The keys that have set each field, by the command's depth and the field's index, to detect a second key for it. */
  usedKeys: Map<string, readonly string[]>;
}

/** The class that an object in config is for: a command, or one of its groups, whose fields start at `offset`. */
interface Section {
  command: CommandState;
  table: OptionTable;
  offset: number;
  /** The keys that lead to the object. */
  keys: readonly string[];
}

/** Reads a config layer into every chosen command. */
export function readConfig(state: ParseState, layer: ConfigLayer, precedence = LOWEST_PRECEDENCE): void {
  const { path } = layer;
  const source = withPathSettings(path === undefined ? { from: 'config' } : { from: 'config', path }, state.settings);
  setPrecedence(state, source, precedence);
  const root = state.commands[0] as CommandState;
  const reading: ConfigReading = { state, layer, source, precedence, usedKeys: new Map() };
  readSection(reading, { command: root, table: root.scope.table, offset: 0, keys: [] }, layer.values);
}

function readSection(reading: ConfigReading, section: Section, object: unknown): void {
  const { state, layer } = reading;
  if (!isObject(object)) return state.report({ kind: 'not-an-object', config: { layer, keys: section.keys } });
  const members = membersByKey(section.table);
  const looseMembers = section.command.scope.syntax.looseNames ? membersByLooseKey(members) : undefined;
  for (const [key, given] of Object.entries(object)) {
    if (state.recovery.abandonedFile) return;
    let member = members.get(key) ?? looseMembers?.get(normalizeName(key));
    // An option may have the same name as a subcommand. Only an object is meant for the subcommand.
    if (member?.kind === 'subcommand' && !isObject(given)) member = fieldNamed(section, key) ?? member;
    if (!member) handleUnknownKey(reading, section, key, members);
    else if (given !== null && given !== undefined) readMember(reading, section, member, key, given);
  }
}

/** Every key that an object for this table may have. A field's own name wins over another field's long name. */
export function membersByKey(table: OptionTable): Map<string, Member> {
  const members = [...table.members.values()].filter(({ kind }) => kind !== 'rest' && kind !== 'unknown');
  const byKey = new Map<string, Member>();
  for (const member of members) byKey.set(kebabCase(member.key), member);
  for (const member of [...table.fields, ...table.subcommands]) {
    const aliases = specialAliasesOf(member)
      .filter((alias) => !alias.negates && !isValueAlias(alias))
      .map(({ name }) => name);
    for (const name of [...member.names, ...aliases])
      if (!isShortName(name) || member.kind === 'subcommand') byKey.set(name, member);
  }
  for (const member of members) byKey.set(member.key, member);
  return byKey;
}

/** The same by normalized key, for `looseNames`. A key that two members share selects neither. */
export function membersByLooseKey(members: ReadonlyMap<string, Member>): Map<string, Member | undefined> {
  const byLooseKey = new Map<string, Member | undefined>();
  for (const [key, member] of members) {
    const looseKey = normalizeName(key);
    const isAmbiguous = byLooseKey.has(looseKey) && byLooseKey.get(looseKey) !== member;
    byLooseKey.set(looseKey, isAmbiguous ? undefined : member);
  }
  return byLooseKey;
}

/** The field that has `key` as a long name. */
function fieldNamed({ command, table }: Section, key: string): Field | undefined {
  const normalize = command.scope.syntax.looseNames ? normalizeName : String;
  return table.fields.find(({ names }) =>
    names.some((name) => !isShortName(name) && normalize(name) === normalize(key)),
  );
}

function handleUnknownKey(
  { state, layer }: ConfigReading,
  { command: { scope }, offset, keys: parentKeys }: Section,
  key: string,
  members: ReadonlyMap<string, Member>,
): void {
  const policy = unknownConfigKeysOf(scope);
  if (key === '$schema' || policy === 'ignore') return;
  const keys = [...parentKeys, key];
  const depth = scope.path.length;
  const config = { layer, keys };
  const issue: ParseIssue<'unknown-key'> = {
    kind: 'unknown-key',
    text: keys.join('.'),
    depth,
    config,
    members,
    offset,
  };
  // A file with this many unknown keys is the wrong file, so from there on they are errors after all.
  if (policy === 'warn' && (state.warnings?.length ?? 0) < MAX_ISSUES)
    state.warn({ kind: 'unknown-key', depth, issue });
  else state.report(issue);
}

function readMember(reading: ConfigReading, section: Section, member: Member, key: string, given: unknown): void {
  const { state } = reading;
  const { command, offset } = section;
  const keys = [...section.keys, key];
  if (member.kind === 'group') {
    readSection(reading, { command, table: member.table, offset: offset + member.offset, keys }, given);
  } else if (member.kind === 'subcommand') {
    const child = state.commands[command.scope.path.length + 1];
    if (child?.scope.subcommand !== member) return;
    warnOfDeprecatedKey(state, section, member, key);
    readSection(reading, { command: child, table: child.scope.table, offset: 0, keys }, given);
  } else {
    const field = command.scope.table.fields[offset + member.index] as Field;
    if (readValue(reading, command, field, keys, given)) warnOfDeprecatedKey(state, section, member, key);
  }
}

/** Sets a field from its key in config. Returns false if a stronger source or another key has set it. */
function readValue(
  reading: ConfigReading,
  command: CommandState,
  field: Field,
  keys: string[],
  given: unknown,
): boolean {
  const { state, layer, source, usedKeys } = reading;
  const config = { layer, keys };
  const fieldId = `${command.scope.path.length} ${field.index}`;
  const first = usedKeys.get(fieldId);
  if (first) state.report({ kind: 'repeated-key', field, config, first });
  if (first || !isOpenToSource(state, command, field, reading.precedence)) return false;
  usedKeys.set(fieldId, keys);

  const watched = field.options.validate ? watchValidator(state, field, given, { config }) : field;
  const failure = setFromSource(state, command, field, source, (values) =>
    storeConfigValue(watched, values, given, source),
  );
  if (failure) {
    const [invalid, part, mapKey] = failure;
    // The keys of a secret map may be secret too.
    const partKeys = mapKey === undefined || isSecret(field) ? keys : [...keys, String(mapKey)];
    state.report({ kind: 'invalid-value', field, invalid, config: { layer, keys: partKeys }, given: part });
  }
  return true;
}

function warnOfDeprecatedKey(state: ParseState, section: Section, member: Field | Subcommand, key: string): void {
  const aliases = specialAliasesOf(member);
  if (!aliases.length) return;
  const normalize = membersByKey(section.table).has(key) ? String : normalizeName;
  const alias = aliases.find(({ name }) => normalize(name) === normalize(key));
  const depth = section.command.scope.path.length;
  if (alias?.deprecated) state.warn({ kind: 'deprecated-alias', depth, member, alias, isKey: true });
}
