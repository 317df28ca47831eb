import { fieldPath, isBuiltIn } from '../../table/field.js';
import type { Subcommand } from '../../table/option-table.js';
import type { Scope } from '../../table/scope.js';
import { quote } from '../../text/quote.js';
import { commandKeys, subcommandKeys } from '../format/command-keys.js';
import { fieldKeys, keysOfAnyKind } from '../format/field-keys.js';
import { openSpec, scopeBelow } from '../from-spec.js';
import type { SeenCommand, SeenSubcommand } from './command.js';
import { pairFields, pairSubcommands, type Pairing, type Seen } from './pairs.js';
import { diffRules } from './rules.js';
import { diffKeys, type Say } from './verdicts.js';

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
  return diffCommand(openSpec(before).scope, openSpec(after).scope, []);
}

/** `saidAbove` keeps a change that subcommands inherit from being listed for each of them. */
function diffCommand(before: Scope, after: Scope, saidAbove: readonly ReadonlySet<string>[]): SpecChange[] {
  const changes: SpecChange[] = [];
  const said = new Set<string>();
  const say: Say = (breaking, message) => {
    said.add(message);
    changes.push({ breaking, command: [...before.path], message });
  };
  const sayOnce: Say = (breaking, message) =>
    saidAbove.some((each) => each.has(message)) ? undefined : say(breaking, message);

  const fields = pairFields(before, after);
  const subcommands = pairSubcommands(before, after);
  const seen = (scope: Scope): SeenCommand => {
    const { options, defaultSubcommand: chosen } = scope.table;
    return { scope, options, label: 'the program', defaultHeir: chosen && subcommands.pairs.get(chosen) };
  };
  const { name, syntax, ...own } = commandKeys;
  diffKeys({ name, syntax }, seen(before), seen(after), sayOnce);
  diffFields(fields, say, sayOnce);
  diffRules(before, after, fields, subcommands, say);
  diffKeys(own, seen(before), seen(after), say);
  const below: SpecChange[][] = [];
  for (const [was, is] of subcommands.pairs) {
    if (!is) say(true, `${labelOf(was)} was removed`);
    else {
      const [old, now] = [seenBelow(before, was), seenBelow(after, is)];
      diffKeys<SeenSubcommand>(subcommandKeys, old, now, say);
      diffConfigKey(old.label, was.key, is.key, is.names, say);
      below.push(diffCommand(old.scope, now.scope, [...saidAbove, said]));
    }
  }
  for (const subcommand of subcommands.added) say(false, `${labelOf(subcommand)} was added`);
  return changes.concat(below.flat());
}

const labelOf = ({ names }: Subcommand): string => `the subcommand ${quote(names[0])}`;

function seenBelow(parent: Scope, subcommand: Subcommand): SeenSubcommand {
  return { subcommand, options: subcommand.options, label: labelOf(subcommand), scope: scopeBelow(parent, subcommand) };
}

/** A renamed field is a renamed config key, unless one of its names is the old key. */
function diffConfigKey(label: string, was: string, is: string, names: readonly string[], say: Say): void {
  if (was === is || names.includes(was)) return;
  say(false, `the field of ${label}, which is its config key, changed from ${quote(was)} to ${quote(is)}`);
}

function diffField(before: Seen, after: Seen, say: Say): void {
  const { label } = before;
  const [a, b] = [before.field, after.field];
  const wasBuiltIn = isBuiltIn(a) && !isBuiltIn(b);
  if (wasBuiltIn) say(true, `${label} is no longer the built-in option`);
  else if (a.kind !== b.kind) say(true, `the kind of ${label} changed from ${a.kind} to ${b.kind}`);
  diffKeys<Seen>(wasBuiltIn || a.kind !== b.kind ? keysOfAnyKind : fieldKeys[a.kind], before, after, say);
  if (before.isOwn && after.isOwn) diffConfigKey(label, fieldPath(a), fieldPath(b), b.names, say);
}

function diffFields({ pairs, added }: Pairing<Seen>, sayOwn: Say, sayOnce: Say): void {
  for (const [before, after] of pairs) {
    const say = before.isOwn ? sayOwn : sayOnce;
    // A built-in option may have got its name back.
    if (!after || (isBuiltIn(after.field) && !isBuiltIn(before.field))) say(true, `${before.label} was removed`);
    else diffField(before, after, say);
  }
  for (const { field, label, isOwn } of added) {
    // An inherited option that is new here was listed where it is declared.
    if (!isOwn && !isBuiltIn(field)) continue;
    (isOwn ? sayOwn : sayOnce)(field.required, `${label} was added${field.required ? ', and is required' : ''}`);
  }
}
