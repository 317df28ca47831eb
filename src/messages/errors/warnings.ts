// The messages for warnings: deprecations and usage hints.
import type { ParseWarning, UnknownKeyWarning } from '../../engine/issue.js';
import type { CommandState, ParseState } from '../../engine/parse-state.js';
import { isSecret, type Field, type SpecialAlias } from '../../table/field.js';
import { isShortName, primaryName } from '../../table/names/names.js';
import { NEGATION } from '../../table/negation.js';
import { specialAliasesOf } from '../../table/option-table.js';
import { spellOption } from '../../table/names/spelling.js';
import { isValueAlias } from '../../table/value-aliases.js';
import { isEqual } from '../../values/equal.js';
import { describeIssues } from './describe-issues.js';
import { subjectWithSource, typedName } from './subject.js';
import { describeHint, isUsageHint } from './usage-hints.js';

const formatDeprecation = (subject: string, advice: boolean | string | undefined): string =>
  `${subject} is deprecated${typeof advice === 'string' ? `: ${advice}` : ''}`;

/** A name that gives the same value as a deprecated alias. */
function currentAliasFor(field: Field, { value }: SpecialAlias): string | undefined {
  const current = specialAliasesOf(field).filter(
    (alias) => !alias.deprecated && !alias.hidden && isEqual(alias.value, value),
  );
  return isSecret(field) ? undefined : primaryName(current.map(({ name }) => name));
}

function formatWarning(warning: Exclude<ParseWarning, UnknownKeyWarning>, state: ParseState): string {
  if (warning.kind === 'message') return warning.message;
  if (isUsageHint(warning)) return describeHint(warning, state).text;
  const command = state.commands[warning.depth] as CommandState;
  const { member } = warning;
  if (warning.kind === 'deprecated') {
    const subject =
      member.kind === 'subcommand' ? `the command '${member.names[0]}'` : subjectWithSource(state, command, member);
    return formatDeprecation(subject, member.options.deprecated);
  }
  const { alias, option, isKey } = warning;
  const subject = option
    ? `'${typedName(option, command.scope)}'`
    : `the ${isKey ? 'config key' : 'command'} '${alias.name}'`;
  const main = option && isValueAlias(alias) ? currentAliasFor(option.field, alias) : primaryName(member.names);
  if (main === undefined) return formatDeprecation(subject, alias.deprecated);
  const name = option?.isNegated ? NEGATION + main : main;
  const replacement = (option && spellOption(name, option.field, command.scope.syntax)) ?? name;
  // A short name has no negation to offer.
  const hasReplacement = name === main || !isShortName(main);
  return formatDeprecation(
    subject,
    alias.deprecated === true ? hasReplacement && `use '${replacement}'` : alias.deprecated,
  );
}

/** An unknown config key gets the sentence and tip that it would get as an error. */
function describeUnknownKeys(state: ParseState, warnings: readonly UnknownKeyWarning[]): string[] {
  if (!warnings.length) return [];
  const asFailed = Object.assign(Object.create(state) as ParseState, { issues: warnings.map(({ issue }) => issue) });
  return describeIssues(asFailed).diagnostics.map(({ problem, tip }) =>
    tip ? `${problem.message}; ${tip}` : problem.message,
  );
}

/** The sentences for the warnings of a parse, without repeats. */
export function formatWarnings(state: ParseState): string[] {
  const { warnings = [] } = state;
  const unknownKeys = warnings.filter((warning) => warning.kind === 'unknown-key');
  const others = warnings.filter((warning) => warning.kind !== 'unknown-key');
  return [
    ...new Set([...others.map((warning) => formatWarning(warning, state)), ...describeUnknownKeys(state, unknownKeys)]),
  ];
}
