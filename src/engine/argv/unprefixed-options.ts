// @lazy-chunk extras
// Options that do not start with a prefix of the syntax: `name=value`, and `–force` pasted from a document.
import { longPrefixes, splitJoined } from '../../syntax/split-option.js';
import { findInexact } from '../../table/names/inexact-lookup.js';
import { isShortName } from '../../table/names/names.js';
import { optionNamed } from '../../table/names/scope-names.js';
import type { Scope } from '../../table/scope.js';
import { takesValue } from '../../table/value-count.js';
import { invalidOptionArg, singleUse, type ParsedOptionArg } from './option-use.js';

/** Parses `name=value` as a use of a param. */
export function parseAssignment(scope: Scope, arg: string): ParsedOptionArg | undefined {
  const { name, joined } = splitJoined(arg, '', scope.syntax);
  if (!name || joined === undefined) return undefined;
  const exact = optionNamed(scope, name);
  const params = (exact ? [exact] : findInexact(scope, name)).filter(takesValue);
  if (params.length > 1) return invalidOptionArg('ambiguous-option', arg, name.length, params);
  // It does not count as a long option, or `longValue: 'next'` would reject it.
  return params[0] && singleUse({ ...params[0], isLong: false }, joined);
}

/** Returns an error for an argument that starts with a typographic dash, if with hyphens it would be a valid option. */
export function parseLookalikeDash(
  scope: Scope,
  arg: string,
  parse: (scope: Scope, arg: string) => ParsedOptionArg | undefined,
): ParsedOptionArg | undefined {
  const body = arg.replace(/^.[-\u2013\u2014\u2212]?/, '');
  const { shortPrefix } = scope.syntax;
  for (const prefix of [isShortName(body) && shortPrefix, ...longPrefixes(scope.syntax), shortPrefix]) {
    const parsed = body && prefix && prefix[0] === '-' && parse(scope, prefix + body);
    if (!parsed || parsed.error) continue;
    const nameEnd = arg.length - (parsed.uses.at(-1)?.inlineValue?.length ?? 0);
    const options = parsed.uses.map(({ option }) => option);
    return invalidOptionArg('lookalike-dash', arg, nameEnd, options, prefix + body);
  }
  return undefined;
}
