// @lazy-chunk extras
// Reads one config object into the fields that no stronger source has set.
import { storeConfigValue } from '../../table/config-value.js';
import { isSecret, type Field } from '../../table/field.js';
import { isShortName, kebabCase, normalizeName } from '../../table/names.js';
import { specialAliasesOf, type Member, type OptionTable, type Subcommand } from '../../table/option-table.js';
import { isObject } from '../../values/any-value.js';
import { withPathSettings } from '../../values/source.js';
import type { ConfigLayer } from '../issue.js';
import type { CommandState, ParseState } from '../parse-state.js';
import { setPrecedence } from './precedence.js';

/** Every key that an object for this table may have. A field's own name wins over another's long name. */
function membersByKey(table: OptionTable): Map<string, Member> {
  const members = [...table.members.values()].filter(({ kind }) => kind !== 'rest' && kind !== 'unknown');
  const keys = new Map<string, Member>();
  for (const member of members) keys.set(kebabCase(member.key), member);
  for (const member of [...table.fields, ...table.subcommands]) {
    const aliases =
      specialAliasesOf(member)
        .filter(({ negates }) => !negates)
        .map(({ name }) => name) ?? [];
    for (const name of [...member.names, ...aliases])
      if (!isShortName(name) || member.kind === 'subcommand') keys.set(name, member);
  }
  for (const member of members) keys.set(member.key, member);
  return keys;
}

/** The keys by their loose form, less the forms that two members share. */
function looseKeysOf(members: ReadonlyMap<string, Member>): Map<string, Member | undefined> {
  const loose = new Map<string, Member | undefined>();
  for (const [key, member] of members) {
    const form = normalizeName(key);
    loose.set(form, loose.has(form) && loose.get(form) !== member ? undefined : member);
  }
  return loose;
}

/** Reads a config layer into every chosen command. */
export function readConfig(state: ParseState, layer: ConfigLayer, precedence?: number): void {
  const { path } = layer;
  const source = withPathSettings({ from: 'config', ...(path !== undefined && { path }) }, state.settings);
  if (precedence) setPrecedence(state, source, precedence);

  const keysOfField = new Map<Field, readonly string[]>();

  const readObject = (
    object: unknown,
    depth: number,
    table: OptionTable,
    offset: number,
    above: readonly string[],
  ): void => {
    const command = state.commands[depth] as CommandState;
    if (!isObject(object)) return state.report({ kind: 'not-an-object', config: { layer, keys: above } });
    const members = membersByKey(table);
    const loose = command.scope.syntax.looseNames ? looseKeysOf(members) : undefined;
    for (const key of Object.keys(object)) {
      if (state.recovery.abandonedFile) return;
      const given = object[key];
      const keys = [...above, key];
      const noteAlias = (member: Field | Subcommand): void => {
        const form = members.has(key) ? String : normalizeName;
        const alias = specialAliasesOf(member).find(({ name }) => form(name) === form(key));
        if (alias?.deprecated) state.warn({ kind: 'deprecated-alias', depth, member, alias, isKey: true });
      };
      let member = members.get(key) ?? loose?.get(normalizeName(key));
      // An option may have a subcommand's name. Only an object is meant for the subcommand.
      if (member?.kind === 'subcommand' && !isObject(given)) {
        const form = loose ? normalizeName : String;
        member =
          table.fields.find(({ names }) => names.some((name) => !isShortName(name) && form(name) === form(key))) ??
          member;
      }
      const config = { layer, keys };
      if (!member) {
        if (key !== '$schema')
          state.report({ kind: 'unknown-key', text: keys.join('.'), depth, config, members, offset });
      } else if (given === null || given === undefined) continue;
      else if (member.kind === 'group') readObject(given, depth, member.table, offset + member.offset, keys);
      else if (member.kind === 'subcommand') {
        const child = state.commands[depth + 1]?.scope;
        if (child?.subcommand !== member) continue;
        noteAlias(member);
        readObject(given, depth + 1, child.table, 0, keys);
      } else {
        const field = command.scope.table.fields[offset + member.index] as Field;
        const first = command.sources[field.index] === source && keysOfField.get(field);
        if (first) state.report({ kind: 'repeated-key', field, config, first });
        if (command.sources[field.index] !== undefined) continue;
        command.sources[field.index] = source;
        keysOfField.set(field, [...keys]);
        const [invalid, part, entry] = storeConfigValue(field, command.values, given, source) ?? [];
        noteAlias(member);
        if (entry !== undefined && !isSecret(field)) keys.push(String(entry));
        if (invalid) state.report({ kind: 'invalid-value', field, invalid, config, given: part });
      }
    }
  };

  readObject(layer.values, 0, (state.commands[0] as CommandState).scope.table, 0, []);
}
