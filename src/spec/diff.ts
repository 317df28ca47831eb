import { longPrefixes } from '../syntax/split-word.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Scope } from '../table/scope.js';
import type { Subcommand } from '../table/table.js';
import { escapeControls, quote } from '../text/quote.js';
import { diffField, diffMarks, type Say } from './diff-field.js';
import { pairFields, pairSubcommands, type Pairing, type Seen } from './diff-pairs.js';
import { diffRules } from './diff-rules.js';
import { openSpec, scopeBelow } from './from-spec.js';

/** One difference between two specs. */
export interface SpecChange {
  /** A command line or variable that worked before may now fail, or mean something else. */
  breaking: boolean;
  /** The names of the subcommands that lead to the change, as the earlier spec has them. */
  command: string[];
  message: string;
}

/** Lists what changed for a program's users from one spec to another. Descriptions and other prose are not compared. */
export function diffSpecs(before: unknown, after: unknown): SpecChange[] {
  return diffCommand(openSpec(before).scope, openSpec(after).scope, new Set());
}

/** `saidAbove` keeps a change that subcommands inherit from being listed for each of them. */
function diffCommand(before: Scope, after: Scope, saidAbove: ReadonlySet<string>): SpecChange[] {
  const changes: SpecChange[] = [];
  const said = new Set(saidAbove);
  const say: Say = (breaking, message) => {
    said.add(message);
    changes.push({ breaking, command: [...before.path], message });
  };
  const sayOnce: Say = (breaking, message) => (saidAbove.has(message) ? undefined : say(breaking, message));

  const [oldName, newName] = [before.table.options.name, after.table.options.name];
  if (!before.parent && oldName && newName && oldName !== newName) {
    say(true, `the program's name changed from ${quote(oldName)} to ${quote(newName)}`);
  }
  diffSyntax(before.syntax, after.syntax, sayOnce);
  const fields = pairFields(before, after);
  const subcommands = pairSubcommands(before, after);
  diffFields(fields, say, sayOnce);
  diffRules(before, after, fields, subcommands, say);
  diffChoosing(before, after, subcommands, say);
  diffSubcommands(subcommands, say);
  const below = [...subcommands.pairs].flatMap(([was, is]) =>
    is ? diffCommand(scopeBelow(before, was), scopeBelow(after, is), said) : [],
  );
  return changes.concat(below);
}

function diffSyntax(before: Syntax, after: Syntax, say: Say): void {
  for (const key of Object.keys(before) as (keyof Syntax)[]) {
    const [was, is] = [before, after].map((syntax) => {
      const prefixes = key === 'longPrefix' ? longPrefixes(syntax) : [];
      return escapeControls(JSON.stringify(prefixes.length === 1 ? prefixes[0] : syntax[key]));
    });
    if (was !== is) say(true, `syntax.${key} changed from ${was} to ${is}`);
  }
}

function diffFields({ pairs, added }: Pairing<Seen>, sayOwn: Say, sayOnce: Say): void {
  for (const [before, after] of pairs) {
    const say = before.isOwn ? sayOwn : sayOnce;
    // A built-in option may have got its name back.
    if (!after || (after.field.exit && !before.field.exit)) say(true, `${before.label} was removed`);
    else diffField(before, after, say);
    if (after && before.isOwn && after.isOwn && !before.field.options.global && after.field.options.global) {
      say(false, `${after.label} is now global`);
    }
  }
  for (const { field, label, isOwn } of added) {
    // An inherited option that is new here was listed where it is declared.
    if (!isOwn && !field.exit) continue;
    (isOwn ? sayOwn : sayOnce)(field.required, `${label} was added${field.required ? ', and is required' : ''}`);
  }
}

/** Whether a subcommand must be named, where, and which one runs if none is. */
function diffChoosing(
  { table: before }: Scope,
  { table: after }: Scope,
  { pairs }: Pairing<Subcommand>,
  say: Say,
): void {
  const [wasRequired, isRequired] = [before, after].map(
    (table) => !!table.options.subcommandRequired && !table.defaultSubcommand && table.subcommands.length > 0,
  ) as [boolean, boolean];
  if (wasRequired !== isRequired) say(isRequired, `a subcommand is ${isRequired ? 'now' : 'no longer'} required`);
  const [was, is] = [before.defaultSubcommand, after.defaultSubcommand];
  if (was ? !is || pairs.get(was) !== is : is) {
    const [from, to] = [was, is].map((subcommand) => (subcommand ? quote(subcommand.names[0]) : 'none'));
    say(!wasRequired, `the default subcommand changed from ${from} to ${to}`);
  }
  const [from, to] = [before, after].map(({ options }) => options.subcommandAt ?? 'any place');
  if (from !== to && before.subcommands.length) say(true, `subcommandAt changed from ${from} to ${to}`);
}

function diffSubcommands({ pairs, added }: Pairing<Subcommand>, say: Say): void {
  const labelOf = ({ names }: Subcommand): string => `the subcommand ${quote(names[0])}`;
  for (const [before, after] of pairs) {
    const label = labelOf(before);
    if (!after) {
      say(true, `${label} was removed`);
      continue;
    }
    for (const name of before.names)
      if (!after.names.includes(name)) say(true, `the name ${quote(name)} of ${label} was removed`);
    for (const name of after.names)
      if (!before.names.includes(name)) say(false, `the name ${quote(name)} of ${label} was added`);
    diffMarks(label, before.options, after.options, say);
    if (before.key !== after.key && !after.names.includes(before.key)) {
      say(
        false,
        `the field of ${label}, which is its config key, changed from ${quote(before.key)} to ${quote(after.key)}`,
      );
    }
  }
  for (const subcommand of added) say(false, `${labelOf(subcommand)} was added`);
}
