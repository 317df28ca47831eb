// Comparators for commands and subcommands. ../format/command-keys.ts assigns them to keys.
import { longPrefixes } from '../../syntax/split-option.js';
import type { Syntax } from '../../syntax/syntax.js';
import { allNamesOf, type OptionTable, type Subcommand } from '../../table/option-table.js';
import { unknownConfigKeysOf, type Scope } from '../../table/scope.js';
import { quote } from '../../text/quote.js';
import { diffBoolean, diffVisibility, formatJson, without, type Comparator, type Version } from './comparators.js';

/** A subcommand field in one of the two specs. */
export interface SubcommandVersion extends Version {
  subcommand: Subcommand;
  /** The scope of the subcommand itself. */
  scope: Scope;
}

/** A command, in one of the two specs. */
export interface CommandVersion extends Version {
  scope: Scope;
  options: OptionTable['options'];
  /** The counterpart in the new spec of its default subcommand. */
  defaultInNewSpec: Subcommand | undefined;
}

/** Compares a subcommand's name and aliases. */
export const diffSubcommandNames: Comparator<SubcommandVersion> = (before, after, report) => {
  const [oldNames, newNames] = [allNamesOf(before.subcommand), allNamesOf(after.subcommand)];
  const labelOf = (name: string): string => `the name ${quote(name)} of ${before.label}`;
  const removed = without(oldNames, newNames);
  for (const name of removed) report(true, `${labelOf(name)} was removed`);
  for (const name of without(newNames, oldNames)) report(false, `${labelOf(name)} was added`);
  const [oldAliases, newAliases] = [before, after].map(
    ({ subcommand }) => new Map(subcommand.specialAliases?.map((alias) => [alias.name, alias])),
  );
  for (const name of without(oldNames, removed))
    diffVisibility(labelOf(name), oldAliases?.get(name), newAliases?.get(name), report);
};

/** With `yields`, a sibling's name selects that sibling. That breaks a subcommand that could take it as an argument. */
export const diffYields: Comparator<SubcommandVersion> = (before, after, report, key) => {
  const { maxPositionals, subcommands } = before.scope.table;
  const takesArgs = maxPositionals > 0 || subcommands.length > 0;
  const breaksWhen = takesArgs && !before.subcommand.options.yields ? 'on' : 'off';
  diffBoolean('yielding to other subcommands', breaksWhen)(before, after, report, key);
};

/** A new exit code is breaking, because scripts may test for the old one. */
export const diffExitCode: Comparator<CommandVersion> = (
  { scope, options: { usageExitCode: oldValue = 2 } },
  { options: { usageExitCode: newValue = 2 } },
  report,
) => {
  if (!scope.parent && oldValue !== newValue)
    report(true, `the exit code of bad input changed from ${oldValue} to ${newValue}`);
};

/** Compares the program's name, if both specs have one. */
export const diffProgramName: Comparator<CommandVersion> = (
  { scope, options: { name: oldValue } },
  { options: { name: newValue } },
  report,
) => {
  if (!scope.parent && oldValue && newValue && oldValue !== newValue)
    report(true, `the program's name changed from ${quote(oldValue)} to ${quote(newValue)}`);
};

/** Compares the effective syntax, including inherited settings. */
export const diffSyntax: Comparator<CommandVersion> = (before, after, report) => {
  for (const key of Object.keys(before.scope.syntax) as (keyof Syntax)[]) {
    const [oldValue, newValue] = [before, after].map(({ scope: { syntax } }) => {
      const prefixes = key === 'longPrefix' ? longPrefixes(syntax) : [];
      return formatJson(prefixes.length === 1 ? prefixes[0] : syntax[key]);
    });
    // Loose names only add spellings, since an exact name wins.
    if (oldValue !== newValue)
      report(key !== 'looseNames' || newValue === 'false', `syntax.${key} changed from ${oldValue} to ${newValue}`);
  }
};

/** Compares whether a subcommand is required, and which is the default. */
export const diffSubcommandSelection: Comparator<CommandVersion> = (before, after, report) => {
  const [wasRequired, isRequired] = [before, after].map(
    ({ scope: { table } }) =>
      !!table.options.subcommandRequired && !table.defaultSubcommand && table.subcommands.length > 0,
  ) as [boolean, boolean];
  if (wasRequired !== isRequired) report(isRequired, `a subcommand is ${isRequired ? 'now' : 'no longer'} required`);
  const [oldDefault, newDefault] = [before, after].map(({ scope }) => scope.table.defaultSubcommand);
  const isSame = oldDefault ? newDefault && before.defaultInNewSpec === newDefault : !newDefault;
  if (!isSame) {
    const [from, to] = [oldDefault, newDefault].map((subcommand) => (subcommand ? quote(subcommand.names[0]) : 'none'));
    report(!wasRequired, `the default subcommand changed from ${from} to ${to}`);
  }
};

/** Compares the position at which a subcommand is recognized. */
export const diffSubcommandAt: Comparator<CommandVersion> = (before, after, report) => {
  const [from, to] = [before, after].map(({ options }) => options.subcommandAt ?? 'any place');
  if (from !== to && before.scope.table.subcommands.length) report(true, `subcommandAt changed from ${from} to ${to}`);
};

/** Compares the setting in force, which may be inherited. Config that worked breaks only if unknown keys become errors. */
export const diffUnknownConfigKeys: Comparator<CommandVersion> = (before, after, report) => {
  const [from, to] = [before, after].map(({ scope }) => unknownConfigKeysOf(scope));
  // A subcommand that only inherits the setting is covered by its parent's report.
  const isDeclared = before.options.unknownConfigKeys ?? after.options.unknownConfigKeys;
  if (isDeclared && from !== to) report(to === 'error', `unknownConfigKeys changed from ${from} to ${to}`);
};
