// Lists of the names that a scope accepts.
import type { Field } from '../field.js';
import { isShortName } from './names.js';
import { specialAliasesOf, type Subcommand } from '../option-table.js';
import type { OptionName, Scope } from '../scope.js';

/** The option that has exactly this name, short or long. */
export function optionNamed(scope: Scope, name: string): OptionName | undefined {
  return (isShortName(name) ? scope.shorts : scope.longs).get(name);
}

/** Whether help, suggestions and completion leave a name out. */
export function isHiddenName({ field, alias }: OptionName): boolean {
  return !!(field.options.hidden || alias?.hidden);
}

/** Those of `names` that select `field` in a scope, in order. A subcommand may have taken some for its own options. */
export function optionNamesInScope(scope: Scope, field: Field, names = field.names): OptionName[] {
  return names.flatMap((name) => {
    const option = optionNamed(scope, name);
    return option?.field === field ? option : [];
  });
}

/** A member's name and the aliases that are not hidden. */
export function visibleNamesOf(member: Field | Subcommand): string[] {
  return [
    ...member.names,
    ...specialAliasesOf(member)
      .filter(({ hidden }) => !hidden)
      .map(({ name }) => name),
  ];
}
