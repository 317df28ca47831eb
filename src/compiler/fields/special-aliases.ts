// @lazy-chunk extras
import { aliasKeys } from '../../declarations/option-keys.js';
import type { AliasOptions } from '../../declarations/options.js';
import { throwSchemaError } from '../../errors.js';
import { throwKnownSchemaError } from '../../schema-errors.js';
import { isCounter, type OptionField, type SpecialAlias } from '../../table/field.js';
import type { Subcommand } from '../../table/option-table.js';
import { isObject } from '../../values/any-value.js';
import { checkOptions } from '../check-options.js';
import { checkName } from '../declared-names.js';

/** Adds the aliases that have options. Each entry is the arguments of one `@Alias`: `['net', { hidden: true }]`. */
export function addSpecialAliases(member: OptionField | Subcommand, aliasesWithOptions: readonly unknown[][]): void {
  const { owner } = member;
  const aliases: SpecialAlias[] = [];
  if (!member.names.length) throwKnownSchemaError(owner, 'aliasWithoutName');
  for (const args of aliasesWithOptions) {
    if (!isObject(args.at(-1))) throwKnownSchemaError(owner, 'invalidName', args.at(-1));
    const options = checkOptions<AliasOptions>('alias', args.at(-1), owner, [aliasKeys]);
    const { deprecated, negates, hidden = !!deprecated } = options;
    const names = args.slice(0, -1).map((name) => checkName(name, owner));
    if (!names.length)
      throwSchemaError(
        owner,
        "@Alias has options but no name; put the names first, as in @Alias('net', { hidden: true })",
      );
    if (negates) checkNegatable(member);
    if (hidden || deprecated || negates) aliases.push(...names.map((name) => ({ ...options, name, hidden })));
    else member.names = [...new Set([...member.names, ...names])] as [string, ...string[]];
  }
  if (aliases.length) member.specialAliases = aliases;
}

function checkNegatable(member: OptionField | Subcommand): void {
  const { owner } = member;
  if (member.kind === 'subcommand')
    throwSchemaError(owner, 'a subcommand cannot be negated; remove negates from its alias');
  if (isCounter(member)) throwSchemaError(owner, 'a count cannot be negated; remove count, or negates from its alias');
  if (!(member.options.negatable ?? member.kind === 'flag'))
    throwSchemaError(owner, 'its alias negates it, but it cannot be negated; give it negatable: true');
}
