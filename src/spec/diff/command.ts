// What changed in one aspect of a command or subcommand. format/command-keys.ts says which key has which.
import type { Scope } from '../../table/scope.js';
import { longPrefixes } from '../../syntax/split-option.js';
import type { Syntax } from '../../syntax/syntax.js';
import { allNamesOf, type Subcommand, type OptionTable } from '../../table/option-table.js';
import { quote } from '../../text/quote.js';
import { diffMarks, shown, switched, without, type Compared, type Diff } from './verdicts.js';

/** A subcommand as its parent has it. */
export interface SeenSubcommand extends Compared {
  subcommand: Subcommand;
  /** Its own command. */
  scope: Scope;
}

/** A command, in one of the two specs. */
export interface SeenCommand extends Compared {
  scope: Scope;
  options: OptionTable['options'];
  /** The subcommand of the later spec that stands for its default one, or that is it. */
  defaultHeir: Subcommand | undefined;
}

/** A subcommand's name and aliases. */
export const diffSubcommandNames: Diff<SeenSubcommand> = (before, after, say) => {
  const [was, is] = [allNamesOf(before.subcommand), allNamesOf(after.subcommand)];
  const labelOf = (name: string): string => `the name ${quote(name)} of ${before.label}`;
  const removed = without(was, is);
  for (const name of removed) say(true, `${labelOf(name)} was removed`);
  for (const name of without(is, was)) say(false, `${labelOf(name)} was added`);
  const [old, now] = [before, after].map(
    ({ subcommand }) => new Map(subcommand.specialAliases?.map((alias) => [alias.name, alias])),
  );
  for (const name of without(was, removed)) diffMarks(labelOf(name), old?.get(name), now?.get(name), say);
};

/** Once it yields, a sibling's name is no longer a word of its own, which matters if it took any. */
export const diffYields: Diff<SeenSubcommand> = (before, after, say, key) => {
  const { maxPositionals: capacity, subcommands } = before.scope.table;
  const takesWords = capacity > 0 || subcommands.length > 0;
  switched('yielding to other subcommands', takesWords && !before.subcommand.options.yields ? 'on' : 'off')(
    before,
    after,
    say,
    key,
  );
};

/** Scripts may test for it. */
export const diffExitCode: Diff<SeenCommand> = (
  { scope, options: { usageExitCode: was = 2 } },
  { options: { usageExitCode: is = 2 } },
  say,
) => {
  if (!scope.parent && was !== is) say(true, `the exit code of bad input changed from ${was} to ${is}`);
};

/** The name that users type, where both specs say it. */
export const diffProgramName: Diff<SeenCommand> = (
  { scope, options: { name: was } },
  { options: { name: is } },
  say,
) => {
  if (!scope.parent && was && is && was !== is)
    say(true, `the program's name changed from ${quote(was)} to ${quote(is)}`);
};

/** The syntax in force, inherited keys included. */
export const diffSyntax: Diff<SeenCommand> = (before, after, say) => {
  for (const key of Object.keys(before.scope.syntax) as (keyof Syntax)[]) {
    const [was, is] = [before, after].map(({ scope: { syntax } }) => {
      const prefixes = key === 'longPrefix' ? longPrefixes(syntax) : [];
      return shown(prefixes.length === 1 ? prefixes[0] : syntax[key]);
    });
    // Loose names only add spellings, since an exact name wins.
    if (was !== is) say(key !== 'looseNames' || is === 'false', `syntax.${key} changed from ${was} to ${is}`);
  }
};

/** Whether a subcommand must be named, and which one runs if none is. */
export const diffChoosing: Diff<SeenCommand> = (before, after, say) => {
  const [wasRequired, isRequired] = [before, after].map(
    ({ scope: { table } }) =>
      !!table.options.subcommandRequired && !table.defaultSubcommand && table.subcommands.length > 0,
  ) as [boolean, boolean];
  if (wasRequired !== isRequired) say(isRequired, `a subcommand is ${isRequired ? 'now' : 'no longer'} required`);
  const [was, is] = [before, after].map(({ scope }) => scope.table.defaultSubcommand);
  if (was ? !is || before.defaultHeir !== is : is) {
    const [from, to] = [was, is].map((subcommand) => (subcommand ? quote(subcommand.names[0]) : 'none'));
    say(!wasRequired, `the default subcommand changed from ${from} to ${to}`);
  }
};

/** Where a subcommand may stand. */
export const diffSubcommandAt: Diff<SeenCommand> = (before, after, say) => {
  const [from, to] = [before, after].map(({ options }) => options.subcommandAt ?? 'any place');
  if (from !== to && before.scope.table.subcommands.length) say(true, `subcommandAt changed from ${from} to ${to}`);
};
