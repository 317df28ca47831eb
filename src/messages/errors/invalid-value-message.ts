// The message for an invalid value from any source: `'--jobs' takes a number of at least 1, not '0'`.
import type { ParseIssue } from '../../engine/issue.js';
import type { CommandState, ParseState } from '../../engine/parse-state.js';
import { hasConstraints } from '../../table/constraints.js';
import { parseValue } from '../../table/field-value.js';
import { isSecret, type Field } from '../../table/field.js';
import type { Scope } from '../../table/scope.js';
import { closestMatches } from '../../text/closest-matches.js';
import { describeInvalidValue, formatInvalidValue } from '../../values/describe-invalid-value.js';
import { formatBuiltInValue } from '../../values/format.js';
import { InvalidValue } from '../../values/invalid-value.js';
import { typeOfValue } from '../../values/value-type.js';
import { mistypedCommandTip } from './command-advice.js';
import type { Message } from './message.js';
import { describeKey, subjectOf, typedName } from './subject.js';

/** Says what was expected, and what was given instead. */
export function invalidValueMessage(
  issue: ParseIssue<'invalid-value'>,
  state: ParseState,
  command: CommandState,
): Message {
  const { field, invalid, option, given, index } = issue;
  const { cause, literals = [] } = invalid;
  const nonText = describeNonText(issue);
  const text = invalid.text ?? nonText ?? (given as string);
  const { expected, reason, tip, suggestions } = describeInvalidValue(invalid.withText(text));
  return {
    code: 'invalid-value',
    text,
    format: (quoted, scrub) =>
      formatInvalidValue(nameOfSource(issue, command.scope), text === nonText && !isSecret(field) ? text : quoted, {
        expected: expected && cause.kind === 'custom' ? scrub(expected) : expected,
        reason: reason && scrub(reason),
      }),
    suggest: () => ({
      tip: (index === command.startIndex && !option && mistypedCommandTip(state, command)) || tip,
      suggestions:
        cause.kind === 'choice'
          ? closestMatches(text, cause.shown)
          : suggestions?.filter((each) => meetsConstraints(field, each)).concat(closestMatches(text, literals)),
    }),
  };
}

/** Names the config key, environment variable, option or positional that gave the value. */
function nameOfSource({ config, envName, option, field }: ParseIssue<'invalid-value'>, scope: Scope): string {
  if (config) return describeKey(config);
  if (envName) return `the variable ${envName}`;
  return option?.name ? `'${typedName(option, scope)}'` : subjectOf(field, scope);
}

/** Describes a value from config or JSON that is not a string: `5`, `a list`. It is shown without quotes. */
function describeNonText({ config, given }: ParseIssue<'invalid-value'>): string | undefined {
  if (typeof given === 'string' || (!config && given === undefined)) return undefined;
  if (Array.isArray(given)) return 'a list';
  if (given === null) return 'null';
  return typeOfValue(given) ? formatBuiltInValue(given) : 'an object';
}

function meetsConstraints(field: Field, text: string): boolean {
  return !hasConstraints(field) || !(parseValue(field, text) instanceof InvalidValue);
}
