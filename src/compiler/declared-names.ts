import { throwKnownSchemaError } from '../schema-errors.js';
import { kebabCase } from '../table/names/names.js';

// eslint-disable-next-line no-control-regex
const FORBIDDEN_IN_NAMES = /[\s="'`\0-\x1f\x7f-\x9f]/;

/** Whether a value can be the name of an option or subcommand. */
export function isValidName(name: unknown): name is string {
  return typeof name === 'string' && !FORBIDDEN_IN_NAMES.test(name);
}

/** A name may be declared with its dashes, `--force`, but is stored without them. */
export function withoutDashes(name: string): string {
  return name[0] === '-' ? name.replace(/^-+/, '') : name;
}

/** Checks a declared name, and returns it without leading dashes. */
export function checkName(name: unknown, owner: string): string {
  return isValidName(name) ? withoutDashes(name) : throwKnownSchemaError(owner, 'invalidName', name);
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
