// The messages for an invalid value from any source, and for errors in config and files.
import { listSubcommandMembers } from '../../compiler/subcommand-members.js';
import type { ConfigLocation, ParseIssue } from '../../engine/issue.js';
import type { ParseState } from '../../engine/parse-state.js';
import { hasConstraints } from '../../table/constraints.js';
import { parseValue } from '../../table/field-value.js';
import { isSecret, type Field } from '../../table/field.js';
import { normalizeName } from '../../table/names.js';
import { specialAliasesOf, type Member } from '../../table/option-table.js';
import type { Scope } from '../../table/scope.js';
import { closestMatches } from '../../text/closest-matches.js';
import { escapeControls, quote } from '../../text/quote.js';
import { describeInvalidValue, formatInvalidValue } from '../../values/describe-invalid-value.js';
import { formatBuiltInValue } from '../../values/format.js';
import { InvalidValue } from '../../values/invalid-value.js';
import { typeOfValue } from '../../values/value-type.js';
import { mistypedCommandTip } from './command-advice.js';
import type { Advice, MessageFormatters } from './message.js';
import { subjectOf, typedName } from './subject.js';

const describeKey = ({ keys }: ConfigLocation): string =>
  keys.length ? `the config key ${quote(keys.join('.'))}` : 'the config';

/** Describes a config value that is not text. */
function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  return value === null ? 'null' : typeOfValue(value) ? formatBuiltInValue(value) : 'an object';
}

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
    tip: ownerTip(key, state, scope),
    suggestions: [...near.values()],
    intendedFields: [...near.keys()].flatMap((each) =>
      'index' in each ? (table.fields[offset + each.index] as Field) : [],
    ),
  };
}

/** The messages for errors in values, config and files. */
export const sourceMessages: MessageFormatters<
  'invalid-value' | 'unknown-key' | 'repeated-key' | 'not-an-object' | 'bad-file' | 'plugin-error'
> = {
  'invalid-value'({ kind: code, field, invalid, option, envName: variable, config, given, index }, state, command) {
    const { scope } = command;
    const shownAs = (!config && given === undefined) || typeof given === 'string' ? undefined : describe(given);
    const text = invalid.text ?? shownAs ?? (given as string);
    const { expected, reason, tip, suggestions } = describeInvalidValue(invalid.withText(text));
    const named = option?.name ? `'${typedName(option, scope)}'` : subjectOf(field, scope);
    const subject = config ? describeKey(config) : variable ? `the variable ${variable}` : named;
    const { cause, literals = [] } = invalid;
    return {
      code,
      text,
      format: (shown, scrub) =>
        formatInvalidValue(subject, isSecret(field) || text !== shownAs ? shown : shownAs, {
          expected: expected && cause.kind === 'own' ? scrub(expected) : expected,
          reason: reason && scrub(reason),
        }),
      suggest: () => ({
        tip: (index === command.startIndex && !option && mistypedCommandTip(state, command)) || tip,
        suggestions:
          cause.kind === 'choice'
            ? closestMatches(text, cause.shown)
            : suggestions
                ?.filter(
                  (corrected) => !hasConstraints(field) || !(parseValue(field, corrected) instanceof InvalidValue),
                )
                .concat(closestMatches(text, literals)),
      }),
    };
  },
  'unknown-key': (issue, state, { scope }) => ({
    code: 'unknown-option',
    format: (shown) => `unknown config key ${shown}`,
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
    format: (shown) =>
      line ? `${escapeControls(text)}:${line}: ${cause}` : `cannot read the ${role} ${shown}${via}: ${cause}`,
    suggest: () => ({ tip }),
  }),
};
