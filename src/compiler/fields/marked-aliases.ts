// @lazy-chunk extras
import { aliasKeys } from '../../declarations/option-keys.js';
import type { AliasOptions } from '../../declarations/options.js';
import { mistake } from '../../errors.js';
import { refuse } from '../../mistakes.js';
import type { Field, MarkedAlias, Subcommand } from '../../table/table.js';
import { isObject } from '../../values/any-value.js';
import { checkedOptions } from '../check-options.js';
import { checkedName } from '../declared-names.js';

/** Gives a member the aliases that came with options: the arguments of each such `@Alias`. */
export function addMarkedAliases(member: Field | Subcommand, marked: readonly unknown[][]): void {
  const { owner } = member;
  const aliases: MarkedAlias[] = [];
  if (!member.names.length) refuse(owner, 'namelessAlias');
  for (const given of marked) {
    if (!isObject(given.at(-1))) refuse(owner, 'badName', given.at(-1));
    const options = checkedOptions<AliasOptions>('alias', given.at(-1), owner, [aliasKeys]);
    const { deprecated, negates, hidden = !!deprecated } = options;
    const names = given.slice(0, -1).map((name) => checkedName(name, owner));
    if (!names.length)
      mistake(owner, "@Alias has options but no name; put the names first, as in @Alias('net', { hidden: true })");
    if (negates) checkNegatable(member);
    if (hidden || deprecated || negates) aliases.push(...names.map((name) => ({ ...options, name, hidden })));
    else member.names = [...new Set([...member.names, ...names])] as [string, ...string[]];
  }
  if (aliases.length) member.markedAliases = aliases;
}

function checkNegatable(member: Field | Subcommand): void {
  const { owner } = member;
  if (member.kind === 'subcommand') mistake(owner, 'a subcommand cannot be negated; remove negates from its alias');
  if (member.action === 'count') mistake(owner, 'a count cannot be negated; remove count, or negates from its alias');
  if (!(member.options.negatable ?? member.kind === 'flag'))
    mistake(owner, 'its alias negates it, but it cannot be negated; give it negatable: true');
}
