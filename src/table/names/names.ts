import { firstLetter } from '../../syntax/split-option.js';

// Rules for the names of options and subcommands.

const isUpper = (character = ''): boolean => character !== character.toLowerCase();
const isLower = (character = ''): boolean => character !== character.toUpperCase();

/** `dryRun` and `dry_run` give `dry-run`; `baseURL` gives `base-url`, `URLPath` `url-path` and `userIDs` `user-ids`. */
export function kebabCase(key: string): string {
  return key === key.toLowerCase() && !key.includes('_') ? key : splitWords(key);
}

function splitWords(key: string): string {
  let name = '';
  for (let index = 0; index < key.length; index++) {
    const endsAcronym = isLower(key[index + 1]) && (key[index + 1] !== 's' || isLower(key[index + 2]));
    const startsWord = key[index - 1] === '_' || (isUpper(key[index]) && (!isUpper(key[index - 1]) || endsAcronym));
    if (key[index] !== '_') name += (name && startsWord && !name.endsWith('-') ? '-' : '') + key[index];
  }
  return name.toLowerCase() || key;
}

/** Whether a name is a single character, or the empty name of the option `-`. */
export function isShortName(name: string): boolean {
  return name.length < 2 || firstLetter(name) === name;
}

/** The name that messages and environment variables use: the first long one, or else the first. */
export function primaryName(names: readonly string[]): string | undefined {
  return names.find((name) => !isShortName(name)) ?? names[0];
}

/** What `looseNames` compares: a name without case, hyphens and underscores. */
export function normalizeName(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}
