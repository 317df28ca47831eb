// Pairs the fields and subcommands of the old spec with their counterparts in the new one. The names that users type
// count for more than property names.
import { fieldPath, isBuiltIn, isOption, type Field } from '../../table/field.js';
import { primaryName } from '../../table/names/names.js';
import { allNamesOf, type Subcommand } from '../../table/option-table.js';
import { optionNamesInScope } from '../../table/names/scope-names.js';
import { scopeChain, type Scope } from '../../table/scope.js';
import { fieldLabel } from '../../table/names/spelling.js';
import { escapeControls, quote } from '../../text/quote.js';
import type { Version } from './comparators.js';

/** A field in one of the two specs, as the users of one command versionOf it. */
export interface FieldVersion extends Version {
  field: Field;
  options: Field['options'];
  /** The command that accepts it. For a global option, this may be a subcommand of the one that declares it. */
  scope: Scope;
  /** Whether the command declares it, as opposed to a built-in or inherited option. */
  isOwn: boolean;
  /** The names that select it here. Only an option has any. */
  names: string[];
  /** Its depth and property path, which identify it when all its names change. */
  key: string;
  envName: string | undefined;
  /** The index of a positional among those of its command. */
  position: number | undefined;
}

/** Each old item with its counterpart in the new spec, and the items that were added. */
export interface Pairing<Item> {
  pairs: Map<Item, Item | undefined>;
  added: Item[];
}

function describeField(field: Field, { syntax }: Scope): string {
  if (field.kind === 'rest') return "the list of arguments after '--'";
  if (field.kind === 'unknown') return 'the list of unknown options';
  const label = fieldLabel(field, syntax);
  if (label === undefined) return `the field ${quote(fieldPath(field))}`;
  return isOption(field) ? quote(label) : escapeControls(label);
}

/** A command's own fields, and the inherited and built-in options that it accepts. */
function fieldVersions(scope: Scope): FieldVersion[] {
  const positions = new Map(scope.table.positionals.map((field, index) => [field, index]));
  const versionOf = (field: Field, owner: Scope): FieldVersion => ({
    field,
    options: field.options,
    position: field.kind === 'positional' ? positions.get(field) : undefined,
    scope,
    isOwn: owner === scope && !isBuiltIn(field),
    names: isOption(field) ? optionNamesInScope(scope, field, allNamesOf(field)).map(({ name }) => name) : [],
    key: JSON.stringify([isBuiltIn(field) ? -1 : owner.path.length, fieldPath(field)]),
    envName: owner.envNames?.[field.index],
    label: describeField(field, scope),
  });
  const ancestors = scopeChain(scope);
  const inherited = new Map(scope.parent?.globals.map(({ field, depth }) => [field, ancestors[depth] as Scope]));
  const declared = [
    ...Array.from(inherited, ([field, owner]) => versionOf(field, owner)),
    ...scope.table.fields.map((field) => versionOf(field, scope)),
  ];
  return [...declared, ...scope.builtIns.map((field) => versionOf(field, scope))].filter(
    ({ isOwn, names }) => isOwn || names.length,
  );
}

/** Pairs items by name, and then what is left by each of `matchKeys` in turn, the most reliable first. */
function pair<Item>(
  oldItems: readonly Item[],
  newItems: readonly Item[],
  namesOf: (item: Item) => readonly string[],
  matchKeys: ((item: Item) => string | number | undefined)[],
): Pairing<Item> {
  const pairs = new Map<Item, Item | undefined>();
  const unpaired = new Set(newItems);
  const byName = new Map(newItems.flatMap((after) => namesOf(after).map((name) => [name, after])));
  // Two old items can pair with the same new one, if they were merged and it has the names of both.
  for (const before of oldItems) {
    const names = namesOf(before).filter((name) => byName.has(name));
    const after = names.length ? byName.get(primaryName(names) as string) : undefined;
    pairs.set(before, after);
    if (after) unpaired.delete(after);
  }
  for (const matchKeyOf of matchKeys) {
    // Collect them in reverse, so that `pop` returns the first.
    const candidates = new Map<unknown, Item[]>();
    for (const after of [...unpaired].reverse()) {
      const matchKey = matchKeyOf(after);
      if (matchKey === undefined) continue;
      if (!candidates.has(matchKey)) candidates.set(matchKey, []);
      candidates.get(matchKey)?.push(after);
    }
    for (const before of oldItems) {
      const after = pairs.get(before) ? undefined : candidates.get(matchKeyOf(before))?.pop();
      if (!after) continue;
      pairs.set(before, after);
      unpaired.delete(after);
    }
  }
  return { pairs, added: [...unpaired] };
}

/** Pairs the fields of two versions of a command. */
export function pairFields(before: Scope, after: Scope): Pairing<FieldVersion> {
  return pair(fieldVersions(before), fieldVersions(after), ({ names }) => names, [
    ({ position, field }) => (position === undefined ? undefined : field.names[0]),
    ({ key }) => key,
    ({ position }) => position,
    ({ field: { kind } }) => (kind === 'rest' || kind === 'unknown' ? kind : undefined),
    ({ envName }) => envName,
  ]);
}

/** Pairs the subcommands of two versions of a command. */
export function pairSubcommands(before: Scope, after: Scope): Pairing<Subcommand> {
  return pair(before.table.subcommands, after.table.subcommands, allNamesOf, [({ key }) => key]);
}
