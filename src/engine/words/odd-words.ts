// @lazy-chunk extras
// Options that have no prefix of the syntax: `name=value`, and one whose hyphens were changed by pasting.
import { longPrefixes, splitJoined } from '../../syntax/split-word.js';
import { findInexact } from '../../table/inexact-lookup.js';
import { isShort } from '../../table/names.js';
import { optionNamed } from '../../table/scope-names.js';
import type { Scope } from '../../table/scope.js';
import { faulty, takesValue, used, type Reading } from './reading.js';

/** Reads `name=value` as a use of a param. */
export function recognizeAssignment(scope: Scope, word: string): Reading | undefined {
  const { name, joined } = splitJoined(word, '', scope.syntax);
  if (!name || joined === undefined) return undefined;
  const exact = optionNamed(scope, name);
  const params = (exact ? [exact] : findInexact(scope, name)).filter(takesValue);
  if (params.length > 1) return faulty('ambiguous-option', word, name.length, params);
  // Not long, so that `longValue: 'next'` does not refuse it.
  return params[0] && used({ ...params[0], isLong: false }, joined);
}

/** The fault of a word that starts with a pasted dash, if with hyphens `read` finds it a declared option. */
export function recognizeLookalike(
  scope: Scope,
  word: string,
  read: (scope: Scope, word: string) => Reading | undefined,
): Reading | undefined {
  const body = word.replace(/^.[-\u2013\u2014\u2212]?/, '');
  const { shortPrefix } = scope.syntax;
  for (const prefix of [isShort(body) && shortPrefix, ...longPrefixes(scope.syntax), shortPrefix]) {
    const reading = body && prefix && prefix[0] === '-' && read(scope, prefix + body);
    if (!reading || reading.fault) continue;
    const { uses } = reading;
    const end = word.length - (uses.at(-1)?.text?.length ?? 0);
    return faulty(
      'lookalike-dash',
      word,
      end,
      uses.map(({ option }) => option),
      prefix + body,
    );
  }
  return undefined;
}
