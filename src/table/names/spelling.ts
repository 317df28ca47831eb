// Spells options as they are typed in a syntax, for help, errors, completion and `toArgv`.
import { longPrefixes } from '../../syntax/split-option.js';
import type { Syntax } from '../../syntax/syntax.js';
import { aliasGroupsOf } from '../alias-groups.js';
import { isOption, type Field } from '../field.js';
import { isShortName, kebabCase, primaryName } from './names.js';
import { isChoiceFlag } from '../value-aliases.js';

/**
 * A name with its prefix: `--out`. It is bare if only `out=x` works, and `undefined` if the syntax has no way to type
 * it.
 */
export function spellOption(name: string, field: Pick<Field, 'kind'>, syntax: Syntax): string | undefined {
  const [longPrefix] = longPrefixes(syntax);
  const prefix = isShortName(name) ? syntax.shortPrefix || (name && syntax.sharedNames && longPrefix) : longPrefix;
  if (prefix) return prefix + name;
  return name && syntax.assignments && field.kind === 'param' ? name : undefined;
}

/** A longer name is cut to its last word as a placeholder, so that help does not double the width of its row. */
const MAX_PLACEHOLDER_LENGTH = 12;

/** The placeholder for a field's value: `<store>`, or `<KEY=VALUE>` for a map. */
export function placeholderOf(field: Field): string {
  const { placeholder } = field.options;
  if (placeholder !== undefined) return placeholder.replace(/^<(.*)>$/, '$1');
  if (!isOption(field)) return field.names[0] || kebabCase(field.key);
  if (field.shape === 'map') return field.options.fallbackValue === undefined ? 'KEY=VALUE' : 'KEY[=VALUE]';
  const named = primaryName(field.names)?.slice(field.groupPrefix.length);
  const name = named && !isShortName(named) ? named : kebabCase(field.key);
  const lastWord = name.slice(name.search(/[^-._:]*$/));
  return [name, lastWord].find((each) => each && each.length <= MAX_PLACEHOLDER_LENGTH) ?? 'value';
}

/** A value alias with its prefix, if the syntax has a way to type it. */
export function spellValueAlias(name: string | undefined, syntax: Syntax): string | undefined {
  return name === undefined ? name : spellOption(name, { kind: 'flag' }, syntax);
}

/** One visible name for each value that a field's aliases give: `['--json', '--csv']`. */
export function valueAliasLabels(field: Field, syntax: Syntax): string[] {
  return aliasGroupsOf(field).flatMap((group) => spellValueAlias(group.primaryName, syntax) ?? []);
}

/**
 * How a message names a field: `--store`, `<title>` or `--json|--csv`. It is `undefined` if it has no place on the
 * command line.
 */
export function fieldLabel(field: Field, syntax: Syntax): string | undefined {
  if (!isOption(field)) return field.options.name === false ? undefined : `<${placeholderOf(field)}>`;
  if (isChoiceFlag(field)) return valueAliasLabels(field, syntax).join('|') || undefined;
  const names = field.names.filter((name) => spellOption(name, field, syntax) !== undefined);
  const name = primaryName(names);
  return name === undefined ? undefined : spellOption(name, field, syntax);
}
