// Reads one config object into the fields that no stronger source has set.
import { isShort, kebabCase } from '../../table/names.js';
import type { Field, Member, Table } from '../../table/table.js';
import { nearest } from '../../text/nearest.js';
import { escapeControls, quote } from '../../text/quote.js';
import { isObject } from '../../values/value-type.js';
import { describe, putConfig } from './config-value.js';
import type { Finding } from '../finding.js';
import type { ConfigLayer } from '../plugins.js';
import { refusalFinding } from '../words/faults.js';
import type { Level, Walk } from '../walk.js';

/** Every key that an object for this table may have. A field's own name wins over another's long name. */
function membersByKey(table: Table): Map<string, Member> {
  const members = [...table.members.values()].filter(({ kind }) => kind !== 'rest' && kind !== 'unknown');
  const keys = new Map<string, Member>();
  for (const member of members) keys.set(kebabCase(member.key), member);
  for (const member of [...table.fields, ...table.subcommands]) {
    for (const name of member.names) if (!isShort(name) || member.kind === 'subcommand') keys.set(name, member);
  }
  for (const member of members) keys.set(member.key, member);
  return keys;
}

/** Reads a config layer into every chosen command. */
export function readConfig(walk: Walk, layer: ConfigLayer): void {
  const { path } = layer;
  const source = path === undefined ? { from: 'config' as const } : { from: 'config' as const, path };

  const report = (keys: readonly string[], finding: Finding): void => {
    const say: Finding['say'] = (shown, scrub) => {
      const line = layer.lineOf?.(keys);
      return (
        (path === undefined ? '' : `${escapeControls(path)}${line ? `:${line}` : ''}: `) + finding.say(shown, scrub)
      );
    };
    walk.report({ ...finding, say });
  };

  const readObject = (object: unknown, depth: number, table: Table, offset: number, above: readonly string[]): void => {
    const level = walk.levels[depth] as Level;
    if (!isObject(object)) {
      const subject = above.length ? `the config key ${quote(above.join('.'))}` : 'the config';
      return report(above, { code: 'invalid-value', say: () => `${subject} takes an object of options` });
    }
    const members = membersByKey(table);
    for (const [key, given] of Object.entries(object)) {
      const keys = [...above, key];
      const member = members.get(key);
      const fieldOf = ({ slot }: Field): Field => level.scope.table.fields[offset + slot] as Field;
      if (!member) {
        if (key === '$schema') continue;
        const advise: Finding['advise'] = () => {
          const shown = [...members].filter(([, each]) => !(each.options as Field['options']).hidden);
          // `dryRun` and `dry-run` tie; the spelling that is like the user's goes last, and so is the one kept.
          const likeness = (name: string): number => Number(name.includes('-') === key.includes('-'));
          const names = nearest(
            key,
            shown.map(([name]) => name),
          ).sort((a, b) => likeness(a) - likeness(b));
          const near = new Map(names.map((name) => [members.get(name) as Member, name]));
          return {
            suggestions: [...near.values()],
            meant: [...near.keys()].flatMap((each) => ('slot' in each ? fieldOf(each) : [])),
          };
        };
        report(keys, {
          code: 'unknown-option',
          text: keys.join('.'),
          say: (shown) => `unknown config key ${shown}`,
          advise,
        });
      } else if (given === null || given === undefined) continue;
      else if (member.kind === 'group') readObject(given, depth, member.table, offset + member.offset, keys);
      else if (member.kind === 'subcommand') {
        const child = walk.levels[depth + 1]?.scope;
        if (child?.subcommand === member) readObject(given, depth + 1, child.table, 0, keys);
      } else {
        const field = fieldOf(member);
        if ((level.sources[field.slot] ?? source) !== source) continue;
        level.sources[field.slot] = source;
        const [refusal, part] = putConfig(field, level.values, given) ?? [];
        const subject = `the config key ${quote(keys.join('.'))}`;
        const shownAs = typeof part === 'string' ? undefined : describe(part);
        if (refusal)
          report(
            keys,
            refusalFinding(field, subject, refusal.about(refusal.text ?? shownAs ?? (part as string)), shownAs),
          );
      }
    }
  };

  readObject(layer.values, 0, (walk.levels[0] as Level).scope.table, 0, []);
}
