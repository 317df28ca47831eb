import { firstLetter } from '../syntax/split-word.js';

const isUpper = (character = ''): boolean => character !== character.toLowerCase();
const isLower = (character = ''): boolean => character !== character.toUpperCase();

/** `dryRun` and `dry_run` give `dry-run`; `baseURL` gives `base-url`, `URLPath` `url-path` and `userIDs` `user-ids`. */
export function kebabCase(key: string): string {
  return key === key.toLowerCase() && !key.includes('_') ? key : splitWords(key);
}

function splitWords(key: string): string {
  let name = '';
  for (let at = 0; at < key.length; at++) {
    const endsAcronym = isLower(key[at + 1]) && (key[at + 1] !== 's' || isLower(key[at + 2]));
    const startsWord = key[at - 1] === '_' || (isUpper(key[at]) && (!isUpper(key[at - 1]) || endsAcronym));
    if (key[at] !== '_') name += (name && startsWord && !name.endsWith('-') ? '-' : '') + key[at];
  }
  return name.toLowerCase() || key;
}

/** Whether a name is one code point, or the bare hyphen's empty one. */
export function isShort(name: string): boolean {
  return name.length < 2 || firstLetter(name) === name;
}

/** The name that stands for a field in messages and variables: its first long one, else its first. */
export function mainName(names: readonly string[]): string | undefined {
  return names.find((name) => !isShort(name)) ?? names[0];
}

/** What `looseNames` compares: a name without case, hyphens and underscores. */
export function looseForm(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}
