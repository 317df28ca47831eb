// How options, positionals and whole commands are written in a synopsis.
import { isOption, type Field } from '../../table/field.js';
import { primaryName } from '../../table/names.js';
import { declaresNegation, NEGATION, negationOf } from '../../table/negation.js';
import { specialAliasesOf } from '../../table/option-table.js';
import { optionNamesInScope } from '../../table/scope-names.js';
import { scopeChain, type OptionName, type Scope } from '../../table/scope.js';
import { placeholderOf, spellOption } from '../../table/spelling.js';
import type { TypeName } from '../../values/value-type.js';

/** What stands for a tuple's value where the name of its type would say little. */
const PART_NAMES: Partial<Record<TypeName, string>> = {
  string: 'text',
  integer: 'n',
  bigint: 'n',
  boolean: 'true|false',
};

/** The names of an option that can be typed in a scope. */
export function typeableNames(scope: Scope, field: Field, names = field.names): OptionName[] {
  return optionNamesInScope(scope, field, names).filter(
    ({ name }) => spellOption(name, field, scope.syntax) !== undefined,
  );
}

/** The `--no-NAME` of an option, where help shows it. */
export function shownNegation(scope: Scope, field: Field, initial: unknown): string | undefined {
  const long = typeableNames(scope, field).find(({ isLong }) => isLong);
  const negation =
    long &&
    (declaresNegation(field) || initial === true) &&
    !specialAliasesOf(field).some(({ negates, hidden, name }) => negates && !hidden && name === NEGATION + long.name) &&
    negationOf(scope, long);
  return negation ? spellOption(negation.name, field, scope.syntax) : undefined;
}

/** What follows the name of a param: ` <file>`, `=<file>`, `[=WHEN]` or ` <x> <x>...`. */
export function valueSyntax({ name, field, isLong }: OptionName, { syntax }: Scope): string {
  if (field.kind !== 'param') return '';
  const { minValues, maxValues } = field;
  const placeholder = placeholderOf(field);
  if (!maxValues) return `[${isLong || (name && syntax.shortEquals) ? syntax.separator : ''}${placeholder}]`;
  const isJoined = (isLong && syntax.longValue === 'joined') || spellOption(name, field, syntax) === name;
  const joiner = !name ? '' : isJoined ? syntax.separator : ' ';
  if (!minValues && isJoined && maxValues === 1) return `[${joiner}${placeholder}]`;
  if (!minValues) return `${joiner}[${placeholder}${maxValues > 1 ? '...' : ''}]`;
  if (field.tupleFields && field.options.placeholder === undefined) {
    const { separator } = field.options;
    const each = field.tupleFields.map(
      ({ type, options }) => options.placeholder ?? (typeof type === 'string' ? (PART_NAMES[type] ?? type) : 'value'),
    );
    return joiner + each.map((part) => `<${part}>`).join(separator ?? ' ');
  }
  // `placeholder: 'W H'` names each value of a fixed arity.
  const parts =
    minValues > 1 && placeholder.split(' ').length === minValues
      ? placeholder.split(' ')
      : Array<string>(Math.min(minValues, 4)).fill(placeholder);
  return joiner + parts.map((part) => `<${part}>`).join(' ') + (maxValues > parts.length ? '...' : '');
}

/** `<title>`, `[name]`, `<files>...` or `[files...]`. */
export function positionalSyntax(field: Field): string {
  const more = field.shape === 'single' ? '' : '...';
  return field.required ? `<${placeholderOf(field)}>${more}` : `[${placeholderOf(field)}${more}]`;
}

/** The text after "Usage:". */
export function usageOf(scope: Scope, programName: string): string {
  const { table } = scope;
  if (table.options.usage !== undefined) return table.options.usage.replace(/^Usage: */i, '');
  const parts = [programName];
  for (const { parent, path } of scopeChain(scope)) {
    if (!parent) continue;
    const before = parent.table.positionals.slice(0, parent.table.options.subcommandAt);
    parts.push(...before.filter(({ required }) => required).map(positionalSyntax), path.at(-1) as string);
  }
  if ([...scope.longs.values(), ...scope.shorts.values()].some(({ field }) => !field.options.hidden))
    parts.push('[options]');
  for (const field of table.requiredFields) {
    const names = isOption(field) && !field.options.hidden ? typeableNames(scope, field) : [];
    const main = names.find(({ name }) => name === primaryName(names.map((each) => each.name)));
    if (main) parts.push(spellOption(main.name, field, scope.syntax) + valueSyntax(main, scope));
  }
  const { subcommandAt = Infinity, subcommandRequired } = table.options;
  const shown = table.positionals
    .slice(0, subcommandRequired ? subcommandAt : Infinity)
    .filter(({ options }) => !options.hidden);
  const positionals = shown.map(positionalSyntax);
  if (table.subcommands.length)
    positionals.splice(subcommandAt, 0, subcommandRequired && !table.defaultSubcommand ? '<command>' : '[command]');
  if (table.restField) positionals.push(`[-- ${placeholderOf(table.restField)}...]`);
  return parts.concat(positionals).join(' ');
}

/** The name that asks for a command's help, if it has any; a long one if it can. */
export function helpNameOf(scope: Scope): OptionName | undefined {
  const names = scope.builtIns.flatMap((field) => (field.builtIn === 'help' ? typeableNames(scope, field) : []));
  return names.find(({ isLong }) => isLong) ?? names[0];
}

/** The command line that shows a command's help, if it has any. */
export function helpCommandOf(scope: Scope, programName: string): string | undefined {
  const option = helpNameOf(scope);
  return option && [programName, ...scope.path, spellOption(option.name, option.field, scope.syntax)].join(' ');
}
