// @lazy-chunk extras
// Options that have no prefix of the syntax: `name=value`, and one whose hyphens were changed by pasting.
import { longPrefixes, splitJoined } from '../../syntax/split-option.js';
import { findInexact } from '../../table/inexact-lookup.js';
import { isShortName } from '../../table/names.js';
import { optionNamed } from '../../table/scope-names.js';
import type { Scope } from '../../table/scope.js';
import { invalidOptionArg, takesValue, singleUse, type ParsedOptionArg } from './option-use.js';

/** Reads `name=value` as a use of a param. */
export function parseAssignment(scope: Scope, arg: string): ParsedOptionArg | undefined {
  const { name, joined } = splitJoined(arg, '', scope.syntax);
  if (!name || joined === undefined) return undefined;
  const exact = optionNamed(scope, name);
  const params = (exact ? [exact] : findInexact(scope, name)).filter(takesValue);
  if (params.length > 1) return invalidOptionArg('ambiguous-option', arg, name.length, params);
  // Not long, so that `longValue: 'next'` does not refuse it.
  return params[0] && singleUse({ ...params[0], isLong: false }, joined);
}

/** The fault of a word that starts with a pasted dash, if with hyphens `read` finds it a declared option. */
export function parseLookalikeDash(
  scope: Scope,
  arg: string,
  read: (scope: Scope, arg: string) => ParsedOptionArg | undefined,
): ParsedOptionArg | undefined {
  const body = arg.replace(/^.[-\u2013\u2014\u2212]?/, '');
  const { shortPrefix } = scope.syntax;
  for (const prefix of [isShortName(body) && shortPrefix, ...longPrefixes(scope.syntax), shortPrefix]) {
    const reading = body && prefix && prefix[0] === '-' && read(scope, prefix + body);
    if (!reading || reading.error) continue;
    const { uses } = reading;
    const end = arg.length - (uses.at(-1)?.inlineValue?.length ?? 0);
    return invalidOptionArg(
      'lookalike-dash',
      arg,
      end,
      uses.map(({ option }) => option),
      prefix + body,
    );
  }
  return undefined;
}
