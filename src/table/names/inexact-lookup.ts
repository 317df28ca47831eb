// @lazy-chunk extras
// Finds an option by an abbreviation (`--verb`) or another spelling (`--dryRun`), if the syntax allows that.

import { aliasGroupNamed } from '../alias-groups.js';
import { normalizeName } from './names.js';
import { declaresNegation, negationsOf } from '../negation.js';
import type { OptionName, Scope } from '../scope.js';
import { isValueAlias } from '../value-aliases.js';

const looseIndexes = new WeakMap<Scope, Map<string, OptionName[]>>();

/** Keeps one name for each option, so that two aliases are ambiguous only if they do different things. */
function withoutSynonyms(options: readonly OptionName[]): OptionName[] {
  const found = new Map<string, OptionName>();
  for (const option of options) {
    const { depth, field, alias } = option;
    const meaning = isValueAlias(alias) ? `=${aliasGroupNamed(field, alias.name)?.names[0]}` : !!alias?.negates;
    const key = `${depth} ${field.index} ${field.key} ${meaning}`;
    if (!found.has(key)) found.set(key, option);
  }
  return [...found.values()];
}

function findLoosely(scope: Scope, name: string): OptionName[] {
  let index = looseIndexes.get(scope);
  if (!index) {
    index = new Map<string, OptionName[]>();
    looseIndexes.set(scope, index);
    for (const option of [...scope.longs.values(), ...negationsOf(scope)]) {
      const normalized = normalizeName(option.name);
      index.set(normalized, [...(index.get(normalized) ?? []), option]);
    }
  }
  // `---out` is a typo, not a spelling. And `notes` means `--notes` rather than `--no-tes`.
  const matching = name[0] === '-' ? [] : (index.get(normalizeName(name)) ?? []);
  const declared = matching.filter((option) => scope.longs.has(option.name));
  return withoutSynonyms(declared.length ? declared : matching);
}

/** The options that an undeclared name could mean under `looseNames` and `abbreviations`. */
export function findInexact(scope: Scope, name: string): OptionName[] {
  const loose = scope.syntax.looseNames ? findLoosely(scope, name) : [];
  return loose.length || !scope.syntax.abbreviations ? loose : findAbbreviated(scope, name);
}

/** The `--no-NAME` that every flag accepts counts only if nothing that help shows matches. */
function findAbbreviated(scope: Scope, start: string): OptionName[] {
  const loose = scope.syntax.looseNames && start[0] !== '-' && normalizeName(start);
  const matching = (options: OptionName[]): OptionName[] =>
    withoutSynonyms(
      options.filter(({ name }) => (loose ? normalizeName(name).startsWith(loose) : name.startsWith(start))),
    );
  const negations = negationsOf(scope);
  const declared = matching([...scope.longs.values(), ...negations.filter(({ field }) => declaresNegation(field))]);
  return declared.length ? declared : matching(negations);
}
