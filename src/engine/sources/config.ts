// @lazy-chunk extras
// Reads one config object into the fields that no stronger source has set.
import { putGiven } from '../../table/given-value.js';
import { isShort, kebabCase, looseForm } from '../../table/names.js';
import type { Field, Member, Subcommand, Table } from '../../table/table.js';
import { isObject } from '../../values/any-value.js';
import type { ConfigLayer } from '../finding.js';
import type { Level, Walk } from '../walk.js';

/** Every key that an object for this table may have. A field's own name wins over another's long name. */
function membersByKey(table: Table): Map<string, Member> {
  const members = [...table.members.values()].filter(({ kind }) => kind !== 'rest' && kind !== 'unknown');
  const keys = new Map<string, Member>();
  for (const member of members) keys.set(kebabCase(member.key), member);
  for (const member of [...table.fields, ...table.subcommands]) {
    const aliases = member.markedAliases?.filter(({ negates }) => !negates).map(({ name }) => name) ?? [];
    for (const name of [...member.names, ...aliases])
      if (!isShort(name) || member.kind === 'subcommand') keys.set(name, member);
  }
  for (const member of members) keys.set(member.key, member);
  return keys;
}

/** The keys by their loose form, less the forms that two members share. */
function looseKeysOf(members: ReadonlyMap<string, Member>): Map<string, Member | undefined> {
  const loose = new Map<string, Member | undefined>();
  for (const [key, member] of members) {
    const form = looseForm(key);
    loose.set(form, loose.has(form) && loose.get(form) !== member ? undefined : member);
  }
  return loose;
}

/** Reads a config layer into every chosen command. */
export function readConfig(walk: Walk, layer: ConfigLayer): void {
  const { path } = layer;
  const source = { from: 'config', ...(path !== undefined && { path }) } as const;

  const keysOfField = new Map<Field, readonly string[]>();

  const readObject = (object: unknown, depth: number, table: Table, offset: number, above: readonly string[]): void => {
    const level = walk.levels[depth] as Level;
    if (!isObject(object)) return walk.report({ kind: 'not-an-object', config: { layer, keys: above } });
    const members = membersByKey(table);
    const loose = level.scope.syntax.looseNames ? looseKeysOf(members) : undefined;
    for (const key of Object.keys(object)) {
      if (walk.hopelessFile) return;
      const given = object[key];
      const keys = [...above, key];
      const noteAlias = (member: Field | Subcommand): void => {
        const form = members.has(key) ? String : looseForm;
        const alias = member.markedAliases?.find(({ name }) => form(name) === form(key));
        if (alias?.deprecated) walk.notice({ kind: 'deprecated-alias', depth, member, alias, isKey: true });
      };
      let member = members.get(key) ?? loose?.get(looseForm(key));
      // An option may have a subcommand's name. Only an object is meant for the subcommand.
      if (member?.kind === 'subcommand' && !isObject(given)) {
        const form = loose ? looseForm : String;
        member =
          table.fields.find(({ names }) => names.some((name) => !isShort(name) && form(name) === form(key))) ?? member;
      }
      const config = { layer, keys };
      if (!member) {
        if (key !== '$schema')
          walk.report({ kind: 'unknown-key', text: keys.join('.'), depth, config, members, offset });
      } else if (given === null || given === undefined) continue;
      else if (member.kind === 'group') readObject(given, depth, member.table, offset + member.offset, keys);
      else if (member.kind === 'subcommand') {
        const child = walk.levels[depth + 1]?.scope;
        if (child?.subcommand !== member) continue;
        noteAlias(member);
        readObject(given, depth + 1, child.table, 0, keys);
      } else {
        const field = level.scope.table.fields[offset + member.slot] as Field;
        const first = level.sources[field.slot] === source && keysOfField.get(field);
        if (first) walk.report({ kind: 'repeated-key', field, config, first });
        if (level.sources[field.slot] !== undefined) continue;
        level.sources[field.slot] = source;
        keysOfField.set(field, [...keys]);
        const [refusal, part, entry] = putGiven(field, level.values, given, source) ?? [];
        noteAlias(member);
        if (entry !== undefined && !field.secret) keys.push(String(entry));
        if (refusal) walk.report({ kind: 'invalid-value', field, refusal, config, given: part });
      }
    }
  };

  readObject(layer.values, 0, (walk.levels[0] as Level).scope.table, 0, []);
}
