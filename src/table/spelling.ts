// Options as they are typed in a syntax, for help, errors, completion and `toArgv`.
import { longPrefixes } from '../syntax/split-word.js';
import type { Syntax } from '../syntax/syntax.js';
import { isShort, kebabCase, mainName } from './names.js';
import { isOption, type Field } from './table.js';

/** A name with its prefix; a bare name where only `name=value` can give it; `undefined` where nothing can. */
export function spell(name: string, field: Pick<Field, 'kind'>, syntax: Syntax): string | undefined {
  const [longPrefix] = longPrefixes(syntax);
  const prefix = isShort(name) ? syntax.shortPrefix || (name && syntax.sharedNames && longPrefix) : longPrefix;
  if (prefix) return prefix + name;
  return name && syntax.assignments && field.kind === 'param' ? name : undefined;
}

/** What stands for a field's value: `<store>`, or `<KEY=VALUE>` for a map. */
export function placeholderOf(field: Field): string {
  const named =
    field.kind === 'positional'
      ? field.names[0]
      : field.shape === 'map'
        ? 'KEY=VALUE'
        : mainName(field.names)?.slice(field.prefix.length);
  const name = named && (field.kind === 'positional' || !isShort(named)) ? named : kebabCase(field.key);
  return field.options.placeholder?.replace(/^<(.*)>$/, '$1') ?? name;
}

/** How a message names a field: `--store` or `<title>`; `undefined` if it has no place on the command line. */
export function labelOf(field: Field, syntax: Syntax): string | undefined {
  if (!isOption(field)) return field.options.name === false ? undefined : `<${placeholderOf(field)}>`;
  const names = field.names.filter((name) => spell(name, field, syntax) !== undefined);
  const name = mainName(names);
  return name === undefined ? undefined : spell(name, field, syntax);
}
