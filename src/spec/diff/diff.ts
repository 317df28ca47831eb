import { fieldPath, isBuiltIn } from '../../table/field.js';
import type { Subcommand } from '../../table/option-table.js';
import type { Scope } from '../../table/scope.js';
import { quote } from '../../text/quote.js';
import { commandKeys, subcommandKeys } from '../format/command-keys.js';
import { fieldKeys, keysOfAnyKind } from '../format/field-keys.js';
import { compileSpec, subcommandScope } from '../from-spec.js';
import type { CommandVersion, SubcommandVersion } from './command.js';
import { pairFields, pairSubcommands, type Pairing, type FieldVersion } from './pairs.js';
import { diffRules } from './rules.js';
import { diffKeys, type Report } from './comparators.js';

/** One difference between two specs. */
export interface SpecChange {
  /** Whether a command line or environment that worked before may now fail, or mean something else. */
  breaking: boolean;
  /** The names, in the old spec, of the subcommands that lead to the change. */
  command: string[];
  message: string;
}

/** Lists what changed for a program's users between two specs. Descriptions and other help text are not compared. */
export function diffSpecs(before: unknown, after: unknown): SpecChange[] {
  return diffCommand(compileSpec(before).scope, compileSpec(after).scope, []);
}

/** `reportedByParents` keeps an inherited change from being listed again for each subcommand. */
function diffCommand(before: Scope, after: Scope, reportedByParents: readonly ReadonlySet<string>[]): SpecChange[] {
  const changes: SpecChange[] = [];
  const reported = new Set<string>();
  const report: Report = (breaking, message) => {
    reported.add(message);
    changes.push({ breaking, command: [...before.path], message });
  };
  const reportOnce: Report = (breaking, message) =>
    reportedByParents.some((each) => each.has(message)) ? undefined : report(breaking, message);

  const fields = pairFields(before, after);
  const subcommands = pairSubcommands(before, after);
  const versionOf = (scope: Scope): CommandVersion => {
    const { options, defaultSubcommand } = scope.table;
    return {
      scope,
      options,
      label: 'the program',
      defaultInNewSpec: defaultSubcommand && subcommands.pairs.get(defaultSubcommand),
    };
  };
  const { name, syntax, ...own } = commandKeys;
  diffKeys({ name, syntax }, versionOf(before), versionOf(after), reportOnce);
  diffFields(fields, report, reportOnce);
  diffRules(before, after, fields, subcommands, report);
  diffKeys(own, versionOf(before), versionOf(after), report);
  const subcommandChanges: SpecChange[][] = [];
  for (const [oldSubcommand, newSubcommand] of subcommands.pairs) {
    if (!newSubcommand) report(true, `${describeSubcommand(oldSubcommand)} was removed`);
    else {
      const [from, to] = [subcommandVersion(before, oldSubcommand), subcommandVersion(after, newSubcommand)];
      diffKeys<SubcommandVersion>(subcommandKeys, from, to, report);
      diffConfigKey(from.label, oldSubcommand.key, newSubcommand.key, newSubcommand.names, report);
      subcommandChanges.push(diffCommand(from.scope, to.scope, [...reportedByParents, reported]));
    }
  }
  for (const subcommand of subcommands.added) report(false, `${describeSubcommand(subcommand)} was added`);
  return changes.concat(subcommandChanges.flat());
}

const describeSubcommand = ({ names }: Subcommand): string => `the subcommand ${quote(names[0])}`;

function subcommandVersion(parent: Scope, subcommand: Subcommand): SubcommandVersion {
  return {
    subcommand,
    options: subcommand.options,
    label: describeSubcommand(subcommand),
    scope: subcommandScope(parent, subcommand),
  };
}

/** Renaming a property renames its config key, unless the old key is still one of the field's names. */
function diffConfigKey(label: string, oldKey: string, newKey: string, names: readonly string[], report: Report): void {
  if (oldKey === newKey || names.includes(oldKey)) return;
  report(false, `the field of ${label}, which is its config key, changed from ${quote(oldKey)} to ${quote(newKey)}`);
}

function diffField(before: FieldVersion, after: FieldVersion, report: Report): void {
  const { label } = before;
  const [a, b] = [before.field, after.field];
  const wasBuiltIn = isBuiltIn(a) && !isBuiltIn(b);
  if (wasBuiltIn) report(true, `${label} is no longer the built-in option`);
  else if (a.kind !== b.kind) report(true, `the kind of ${label} changed from ${a.kind} to ${b.kind}`);
  diffKeys<FieldVersion>(wasBuiltIn || a.kind !== b.kind ? keysOfAnyKind : fieldKeys[a.kind], before, after, report);
  if (before.isOwn && after.isOwn) diffConfigKey(label, fieldPath(a), fieldPath(b), b.names, report);
}

function diffFields({ pairs, added }: Pairing<FieldVersion>, reportOwn: Report, reportOnce: Report): void {
  for (const [before, after] of pairs) {
    const report = before.isOwn ? reportOwn : reportOnce;
    // If the name now selects a built-in option such as `--help`, the program's own option was removed.
    if (!after || (isBuiltIn(after.field) && !isBuiltIn(before.field))) report(true, `${before.label} was removed`);
    else diffField(before, after, report);
  }
  for (const { field, label, isOwn } of added) {
    // A new inherited option was already listed for the command that declares it.
    if (!isOwn && !isBuiltIn(field)) continue;
    (isOwn ? reportOwn : reportOnce)(field.required, `${label} was added${field.required ? ', and is required' : ''}`);
  }
}
