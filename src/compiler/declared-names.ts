import { throwKnownSchemaError } from '../schema-errors.js';
import { kebabCase } from '../table/names.js';

// eslint-disable-next-line no-control-regex
const NOT_IN_NAMES = /[\s="'`\0-\x1f\x7f-\x9f]/;

/** Most names are of small letters, digits and hyphens, which spares compiling the pattern. */
function isPlain(name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    if (code < 45 || code > 122 || code === 61 || code === 96) return false;
  }
  return true;
}

/** A name as written, less its leading dashes. */
export function checkName(name: unknown, owner: string): string {
  if (typeof name !== 'string' || (!isPlain(name) && NOT_IN_NAMES.test(name)))
    throwKnownSchemaError(owner, 'invalidName', name);
  return name[0] === '-' ? name.replace(/^-+/, '') : name;
}

/** A field's own name, then its aliases. */
export function namesOf(key: string, name: unknown, aliases: readonly unknown[], owner: string): string[] {
  const names = name === false ? [] : [checkName(name ?? kebabCase(key), owner)];
  if (name === false && aliases.length) throwKnownSchemaError(owner, 'aliasWithoutName');
  for (const alias of aliases) {
    const checked = checkName(alias, owner);
    if (!names.includes(checked)) names.push(checked);
  }
  return names;
}
