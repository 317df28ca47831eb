import { mistake } from '../errors.js';
import { firstLetter } from '../syntax/split-word.js';
import { quote } from '../text/quote.js';

const isUpper = (character = ''): boolean => character !== character.toLowerCase();
const isLower = (character = ''): boolean => character !== character.toUpperCase();

/** `dryRun` and `dry_run` give `dry-run`; `baseURL` gives `base-url`, `URLPath` `url-path` and `userIDs` `user-ids`. */
export function kebabCase(key: string): string {
  if (key === key.toLowerCase() && !key.includes('_')) return key;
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

/** A name as written, less its leading dashes. */
export function checkedName(name: unknown, owner: string): string {
  if (typeof name !== 'string') mistake(owner, 'a name or alias must be a string');
  // eslint-disable-next-line no-control-regex
  if (/[\s="'`\0-\x1f\x7f-\x9f]/.test(name)) {
    mistake(owner, `${quote(name)} is not a valid name; give one without white space, '=' or quotes`);
  }
  return name[0] === '-' ? name.replace(/^-+/, '') : name;
}

/** A field's own name, then its aliases. */
export function namesOf(key: string, name: unknown, aliases: readonly unknown[], owner: string): string[] {
  const names = name === false ? [] : [checkedName(name ?? kebabCase(key), owner)];
  if (name === false && aliases.length) mistake(owner, 'it has name: false and an alias; remove one of them');
  for (const alias of aliases) {
    const checked = checkedName(alias, owner);
    if (!names.includes(checked)) names.push(checked);
  }
  return names;
}

/** The name that stands for a field in messages and variables: its first long one, else its first. */
export function mainName(names: readonly string[]): string | undefined {
  return names.find((name) => !isShort(name)) ?? names[0];
}
