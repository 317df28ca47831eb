// Writes options, positionals and whole commands as they appear in a usage line.
import { choiceTexts } from '../../table/constraints.js';
import { isOption, type Field, type ParamField } from '../../table/field.js';
import { literalTexts } from '../../table/literals.js';
import { primaryName } from '../../table/names/names.js';
import { declaresNegation, NEGATION, negationOf } from '../../table/negation.js';
import { specialAliasesOf, type OptionTable } from '../../table/option-table.js';
import { optionNamesInScope } from '../../table/names/scope-names.js';
import { scopeChain, type OptionName, type Scope } from '../../table/scope.js';
import { placeholderOf, spellOption, valueAliasLabels } from '../../table/names/spelling.js';
import { isChoiceFlag } from '../../table/value-aliases.js';
import type { TypeName } from '../../values/value-type.js';

/** The placeholders for the elements of a tuple, where the name of the type would say little. */
const ELEMENT_PLACEHOLDERS: Partial<Record<TypeName, string>> = {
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

/** The `--no-NAME` of an option, if help shows it. */
export function visibleNegation(scope: Scope, field: Field, initial: unknown): string | undefined {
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
  return joiner + requiredPlaceholders(field, placeholder);
}

/** The placeholders of a param that needs at least one value: `<file>`, `<n>x<n>` or `<x> <x>...`. */
function requiredPlaceholders(field: ParamField, placeholder: string): string {
  const { tupleFields, minValues, maxValues, options } = field;
  if (tupleFields && options.placeholder === undefined)
    return tupleFields.map((element) => `<${elementPlaceholder(element)}>`).join(options.separator ?? ' ');
  // `placeholder: 'W H'` names each value of a param that takes two.
  const names = placeholder.split(' ');
  const shown =
    minValues > 1 && names.length === minValues ? names : Array<string>(Math.min(minValues, 4)).fill(placeholder);
  return shown.map((name) => `<${name}>`).join(' ') + (maxValues > shown.length ? '...' : '');
}

/** An element's type, or what it accepts: `up|down`, `n|auto`. */
function elementPlaceholder(element: ParamField): string {
  const { type, options } = element;
  const name = options.placeholder ?? (typeof type === 'string' ? (ELEMENT_PLACEHOLDERS[type] ?? type) : 'value');
  return choiceTexts(element).join('|') || [name, ...literalTexts(element)].join('|');
}

/** `<title>`, `[name]`, `<files>...` or `[files...]`. */
export function positionalSyntax(field: Field): string {
  const more = field.shape === 'single' ? '' : '...';
  return field.required ? `<${placeholderOf(field)}>${more}` : `[${placeholderOf(field)}${more}]`;
}

/** The text after "Usage:". It has two lines if a subcommand can take the place of a required positional. */
export function usageOf(scope: Scope, programName: string): string {
  const { usage } = scope.table.options;
  if (usage !== undefined) return usage.replace(/^Usage: */i, '');
  const start = [programName, ...commandPathSyntax(scope), ...optionsSyntax(scope)];
  return argumentForms(scope.table)
    .map((form) => [...start, ...form].join(' '))
    .join('\n');
}

/** The subcommands that lead to a command, each after the positionals that must come before it. */
function commandPathSyntax(scope: Scope): string[] {
  return scopeChain(scope).flatMap(({ parent, path }) => {
    if (!parent) return [];
    const before = parent.table.positionals.slice(0, parent.table.options.subcommandAt);
    return [...before.filter(({ required }) => required).map(positionalSyntax), path.at(-1) as string];
  });
}

/** `[options]`, and then each required option. */
function optionsSyntax(scope: Scope): string[] {
  const hasOptions = [...scope.longs.values(), ...scope.shorts.values()].some(({ field }) => !field.options.hidden);
  const required = scope.table.requiredFields.flatMap((field) => {
    const flags = isChoiceFlag(field) && !field.options.hidden ? valueAliasLabels(field, scope.syntax) : [];
    if (flags.length) return flags.length > 1 ? `(${flags.join(' | ')})` : flags;
    const options = isOption(field) && !field.options.hidden ? typeableNames(scope, field) : [];
    const primary = options.find(({ name }) => name === primaryName(options.map((option) => option.name)));
    return primary ? spellOption(primary.name, field, scope.syntax) + valueSyntax(primary, scope) : [];
  });
  return hasOptions ? ['[options]', ...required] : required;
}

/** The ways in which positionals and a subcommand can follow the options. */
function argumentForms(table: OptionTable): string[][] {
  const { subcommandAt = Infinity, subcommandRequired } = table.options;
  const syntaxOf = (fields: readonly Field[]): string[] =>
    fields.filter(({ options }) => !options.hidden).map(positionalSyntax);
  const before = syntaxOf(table.positionals.slice(0, subcommandAt));
  const displaced = subcommandRequired ? [] : table.positionals.slice(subcommandAt);
  const after = syntaxOf(displaced);
  const rest = table.restField ? [`[-- ${placeholderOf(table.restField)}...]`] : [];
  if (!table.subcommands.length) return [[...before, ...after, ...rest]];
  if (displaced.some(({ required }) => required))
    return [
      [...before, ...after, ...rest],
      [...before, '<command>'],
    ];
  return [[...before, subcommandRequired && !table.defaultSubcommand ? '<command>' : '[command]', ...after, ...rest]];
}

/** The option that shows a command's help, if it has one. A long name is preferred. */
export function helpNameOf(scope: Scope): OptionName | undefined {
  const names = scope.builtIns.flatMap((field) => (field.builtIn === 'help' ? typeableNames(scope, field) : []));
  return names.find(({ isLong }) => isLong) ?? names[0];
}

/** The command line that shows a command's help, if it has any. */
export function helpCommandOf(scope: Scope, programName: string): string | undefined {
  const option = helpNameOf(scope);
  return option && [programName, ...scope.path, spellOption(option.name, option.field, scope.syntax)].join(' ');
}
