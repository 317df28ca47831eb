// The messages for errors in config and files.
import { listSubcommandMembers } from '../../compiler/subcommand-members.js';
import type { ParseIssue } from '../../engine/issue.js';
import type { ParseState } from '../../engine/parse-state.js';
import { aliasGroupNamed } from '../../table/alias-groups.js';
import { isSecret, type Field } from '../../table/field.js';
import { formatValue } from '../../table/format-value.js';
import { normalizeName } from '../../table/names/names.js';
import { specialAliasesOf, type Member } from '../../table/option-table.js';
import type { Scope } from '../../table/scope.js';
import { closestMatches } from '../../text/closest-matches.js';
import { escapeControls, quote } from '../../text/quote.js';
import type { Advice, MessageFormatters } from './message.js';
import { describeKey } from './subject.js';

/** The tip for a key that belongs to a subcommand. A chosen subcommand is preferred. */
function ownerTip(key: string, { commands }: ParseState, { table, path }: Scope): string | undefined {
  const fits = (names: readonly string[]): boolean => names.some((name) => normalizeName(name) === normalizeName(key));
  const chosen = commands
    .slice(path.length + 1)
    .find(({ scope }) =>
      scope.table.fields.some((field) => !field.options.hidden && fits([field.key, ...field.names])),
    );
  const below =
    chosen?.scope.path.slice(path.length) ??
    listSubcommandMembers(table).find((each) => each.path.length && !each.isHidden && fits([each.key, ...each.names]))
      ?.path;
  return below && `it belongs to '${below.join(' ')}'; put it in an object under the key '${below.join('.')}'`;
}

/** The tip for a key such as `json`, if `--json` gives a value to the field `format`. */
function valueAliasTip(key: string, members: readonly Member[]): string | undefined {
  for (const field of members) {
    if (field.kind !== 'param' || field.options.hidden || isSecret(field)) continue;
    const group = aliasGroupNamed(field, key);
    if (group?.primaryName) return `set ${quote(field.key)} to ${formatValue(field, group.value).join(', ')} instead`;
  }
  return undefined;
}

function adviseOnKey({ config, members, offset }: ParseIssue<'unknown-key'>, state: ParseState, scope: Scope): Advice {
  const { table } = scope;
  const key = config.keys.at(-1) as string;
  const shown = [...members].filter(
    ([name, each]) =>
      each.kind === 'group' ||
      !(each.options.hidden || specialAliasesOf(each).some((alias) => alias.hidden && alias.name === name)),
  );
  // `dryRun` and `dry-run` are equally close. The one in the user's style is sorted last, so the map keeps it.
  const likeness = (name: string): number => Number(name.includes('-') === key.includes('-'));
  const names = closestMatches(
    key,
    shown.map(([name]) => name),
  ).sort((a, b) => likeness(a) - likeness(b));
  const near = new Map(names.map((name) => [members.get(name) as Member, name]));
  return {
    tip: valueAliasTip(key, [...members.values()]) ?? ownerTip(key, state, scope),
    suggestions: [...near.values()],
    intendedFields: [...near.keys()].flatMap((each) =>
      'index' in each ? (table.fields[offset + each.index] as Field) : [],
    ),
  };
}

/** The messages for errors in config and files. */
export const sourceMessages: MessageFormatters<
  'unknown-key' | 'repeated-key' | 'not-an-object' | 'bad-file' | 'plugin-error'
> = {
  'unknown-key': (issue, state, { scope }) => ({
    code: 'unknown-option',
    format: (quoted) => `unknown config key ${quoted}`,
    suggest: () => adviseOnKey(issue, state, scope),
  }),
  'repeated-key': ({ config, first }) => ({
    code: 'repeated-option',
    format: () => `${describeKey(config)} sets the same option as ${quote(first.join('.'))}`,
    suggest: () => ({ tip: 'remove one of them' }),
  }),
  'not-an-object': ({ config }) => ({
    code: 'invalid-value',
    format: () => `${describeKey(config)} takes an object of options`,
  }),
  'plugin-error': ({ message }) => ({ code: 'custom', format: (_, scrub) => scrub(message) }),
  'bad-file': ({ kind: code, text = '', role, via, cause, line, tip }) => ({
    code,
    format: (quoted) =>
      line ? `${escapeControls(text)}:${line}: ${cause}` : `cannot read the ${role} ${quoted}${via}: ${cause}`,
    suggest: () => ({ tip }),
  }),
};
