// The keys that fields, subcommands and commands have in common.
import type { Field, SpecialAlias } from '../../table/field.js';
import { kebabCase } from '../../table/names/names.js';
import { specialAliasesOf, type Subcommand } from '../../table/option-table.js';
import { isValueAlias } from '../../table/value-aliases.js';
import { diffBoolean } from '../diff/comparators.js';
import type { AliasSpec } from '../spec.js';
import { objectWithKeys } from './spec-key.js';
import { listOf, union } from './validator.js';
import { boolean, string, strings } from './value-validators.js';

/** How something appears in help. */
export const helpKeys = {
  description: { description: 'The description in help.', validator: string, diff: 'ignored' },
  details: {
    description: 'Longer text, shown by --help and in manuals, but not by -h.',
    validator: string,
    diff: 'ignored',
  },
  heading: { description: 'The heading of its section in help.', validator: string, diff: 'ignored' },
  hidden: {
    description: 'Hides it from help, manuals and completion.',
    validator: boolean,
    diff: diffBoolean('hidden'),
  },
  deprecated: {
    description: 'true, or a message such as what to use instead. It still works, but prints a warning.',
    validator: union(boolean, string),
    diff: diffBoolean('deprecated'),
  },
} as const;

/** Writes the first name, unless that is the default one, derived from the property name. */
export const writeName = ({ key, names: [name] }: Field | Subcommand): string | false | undefined =>
  name === kebabCase(key) ? undefined : (name ?? false);

/** The plain aliases. */
export const aliases = {
  description: 'Alternative names.',
  validator: strings,
  write: ({ names }: Field | Subcommand) => (names.length > 1 ? names.slice(1) : undefined),
};

/** The aliases that were declared with options. */
export const markedAliases = {
  description: 'Aliases that are hidden, deprecated or negating. A deprecated alias is hidden by default.',
  validator: listOf(
    objectWithKeys(
      'an alias',
      {
        name: { description: 'The name.', validator: string },
        hidden: helpKeys.hidden,
        deprecated: helpKeys.deprecated,
        negates: { description: 'The alias has the same effect as --no-NAME.', validator: boolean },
      },
      ['name'],
    ),
  ),
  write(member: Field | Subcommand) {
    const marked = specialAliasesOf(member).filter((alias) => !isValueAlias(alias));
    return marked.length ? marked.map(writeAlias) : undefined;
  },
};

/** An alias without its value. `hidden` is left out where it has its default. */
export function writeAlias({ name, hidden, deprecated, negates }: SpecialAlias): AliasSpec {
  return { name, hidden: hidden === !!deprecated ? undefined : hidden, deprecated, negates };
}

/** The `standalone` option. */
export const standalone = {
  description: 'When it is on the command line, nothing else is required by its command or by the parent commands.',
  validator: boolean,
  diff: diffBoolean('standalone', 'off'),
};
