// @lazy-chunk extras
import { aliasKeys } from '../../declarations/option-keys.js';
import type { AliasOptions } from '../../declarations/options.js';
import { throwSchemaError } from '../../errors.js';
import { throwKnownSchemaError } from '../../schema-errors.js';
import { aliasGroupNamed } from '../../table/alias-groups.js';
import { isCounter, type OptionField, type SpecialAlias } from '../../table/field.js';
import { isShortName } from '../../table/names/names.js';
import { specialAliasesOf, type Subcommand } from '../../table/option-table.js';
import { isChoiceFlag, isValueAlias } from '../../table/value-aliases.js';
import { isObject } from '../../values/any-value.js';
import { checkOptions } from '../check-options.js';
import { checkName } from '../declared-names.js';
import { throwAliasNeedsValue } from './choice-flag.js';
import { compileAliasValue } from './declared-value.js';

/** Adds the aliases that have options. Each entry is the arguments of one `@Alias`: `['net', { hidden: true }]`. */
export function addSpecialAliases(member: OptionField | Subcommand, aliasesWithOptions: readonly unknown[][]): void {
  const aliases = [...specialAliasesOf(member)];
  for (const alias of aliasesWithOptions.flatMap((args) => compileAliases(member, args))) {
    if (alias.hidden || alias.deprecated || alias.negates || isValueAlias(alias)) aliases.push(alias);
    else member.names = [...new Set([...member.names, alias.name])] as [string, ...string[]];
  }
  if (aliases.length) member.specialAliases = aliases;
}

/** Compiles one `@Alias` into an alias for each of its names. */
function compileAliases(member: OptionField | Subcommand, args: readonly unknown[]): SpecialAlias[] {
  const { owner } = member;
  if (!isObject(args.at(-1))) throwKnownSchemaError(owner, 'invalidName', args.at(-1));
  const options = checkOptions<AliasOptions>('alias', args.at(-1), owner, [aliasKeys]);
  const { deprecated, negates, hidden = !!deprecated } = options;
  const names = args.slice(0, -1).map((name) => checkName(name, owner));
  if (!names.length)
    throwSchemaError(
      owner,
      "@Alias has options but no name; put the names first, as in @Alias('net', { hidden: true })",
    );
  if (options.value !== undefined) {
    if (negates) throwSchemaError(owner, 'its alias has both value and negates; remove one');
    const value = compileAliasValue(member, names[0] as string, options.value);
    return names.map((name) => ({ name, hidden, deprecated, value }));
  }
  if (!member.names.length) {
    if (member.specialAliases) throwAliasNeedsValue(owner, names[0]);
    throwKnownSchemaError(owner, 'aliasWithoutName');
  }
  if (negates) checkNegatable(member);
  return names.map((name) => ({ ...options, name, hidden }));
}

function checkNegatable(member: OptionField | Subcommand): void {
  const { owner } = member;
  if (member.kind === 'subcommand')
    throwSchemaError(owner, 'a subcommand cannot be negated; remove negates from its alias');
  if (isCounter(member)) throwSchemaError(owner, 'a count cannot be negated; remove count, or negates from its alias');
  if (!(member.options.negatable ?? member.kind === 'flag'))
    throwSchemaError(owner, 'its alias negates it, but it cannot be negated; give it negatable: true');
}

/** A field's special aliases with its group's prefix. Short ones are dropped, unless a choice has no other name. */
export function prefixSpecialAliases(field: OptionField, prefix: string): SpecialAlias[] {
  const isOnlyName = (name: string): boolean =>
    isChoiceFlag(field) && aliasGroupNamed(field, name)?.primaryName === name;
  return specialAliasesOf(field)
    .filter(({ name }) => !isShortName(name) || isOnlyName(name))
    .map((alias) => ({ ...alias, name: prefix + alias.name }));
}
