import { refuse } from '../mistakes.js';
import { kebabCase } from '../table/names.js';

// eslint-disable-next-line no-control-regex
const NOT_IN_NAMES = /[\s="'`\0-\x1f\x7f-\x9f]/;

/** Most names are of small letters, digits and hyphens, which spares compiling the pattern. */
function isPlain(name: string): boolean {
  for (let at = 0; at < name.length; at++) {
    const code = name.charCodeAt(at);
    if (code < 45 || code > 122 || code === 61 || code === 96) return false;
  }
  return true;
}

/** A name as written, less its leading dashes. */
export function checkedName(name: unknown, owner: string): string {
  if (typeof name !== 'string' || (!isPlain(name) && NOT_IN_NAMES.test(name))) refuse(owner, 'badName', name);
  return name[0] === '-' ? name.replace(/^-+/, '') : name;
}

/** A field's own name, then its aliases. */
export function namesOf(key: string, name: unknown, aliases: readonly unknown[], owner: string): string[] {
  const names = name === false ? [] : [checkedName(name ?? kebabCase(key), owner)];
  if (name === false && aliases.length) refuse(owner, 'namelessAlias');
  for (const alias of aliases) {
    const checked = checkedName(alias, owner);
    if (!names.includes(checked)) names.push(checked);
  }
  return names;
}
