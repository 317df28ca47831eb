// Which field or subcommand of the later spec stands for which of the earlier: by what users type, before by key.
import { fieldPath, isBuiltIn, isOption, type Field } from '../../table/field.js';
import { primaryName } from '../../table/names.js';
import { allNamesOf, type Subcommand } from '../../table/option-table.js';
import { optionNamesInScope } from '../../table/scope-names.js';
import { scopeChain, type Scope } from '../../table/scope.js';
import { fieldLabel } from '../../table/spelling.js';
import { escapeControls, quote } from '../../text/quote.js';
import type { Compared } from './verdicts.js';

/** A field as one command's users see it. */
export interface Seen extends Compared {
  field: Field;
  options: Field['options'];
  /** The command that it is seen from. */
  scope: Scope;
  /** Not built in, and not inherited. */
  isOwn: boolean;
  /** The names that select it here. Only an option has any. */
  names: string[];
  /** Its key from the root, by which it is known when all its names change. */
  key: string;
  variable: string | undefined;
  /** A positional's place among its command's. */
  place: number | undefined;
}

/** Earlier things with the later ones that stand for them, and the later ones that are new. */
export interface Pairing<Thing> {
  pairs: Map<Thing, Thing | undefined>;
  added: Thing[];
}

function labelIn(field: Field, { syntax }: Scope): string {
  if (field.kind === 'rest') return "the list of words after '--'";
  if (field.kind === 'unknown') return 'the list of unknown options';
  const label = fieldLabel(field, syntax);
  if (label === undefined) return `the field ${quote(fieldPath(field))}`;
  return isOption(field) ? quote(label) : escapeControls(label);
}

/** A command's own fields, and the inherited and built-in options that it accepts. */
function seenFrom(scope: Scope): Seen[] {
  const places = new Map(scope.table.positionals.map((field, at) => [field, at]));
  const see = (field: Field, owner: Scope): Seen => ({
    field,
    options: field.options,
    place: field.kind === 'positional' ? places.get(field) : undefined,
    scope,
    isOwn: owner === scope && !isBuiltIn(field),
    names: isOption(field) ? optionNamesInScope(scope, field, allNamesOf(field)).map(({ name }) => name) : [],
    key: JSON.stringify([isBuiltIn(field) ? -1 : owner.path.length, fieldPath(field)]),
    variable: owner.envNames?.[field.index],
    label: labelIn(field, scope),
  });
  const lineage = scopeChain(scope);
  const inherited = new Map(scope.parent?.globals.map(({ field, depth }) => [field, lineage[depth] as Scope]));
  const declared = [
    ...Array.from(inherited, ([field, owner]) => see(field, owner)),
    ...scope.table.fields.map((field) => see(field, scope)),
  ];
  return [...declared, ...scope.builtIns.map((field) => see(field, scope))].filter(
    ({ isOwn, names }) => isOwn || names.length,
  );
}

/** Pairs by name, then by each likeness in turn, the surest first. Two things are alike if it gives the same for both. */
function pair<Thing>(
  earlier: readonly Thing[],
  later: readonly Thing[],
  namesOf: (thing: Thing) => readonly string[],
  likenesses: ((thing: Thing) => string | number | undefined)[],
): Pairing<Thing> {
  const pairs = new Map<Thing, Thing | undefined>();
  const free = new Set(later);
  const byName = new Map(later.flatMap((after) => namesOf(after).map((name) => [name, after])));
  // Two may have become one, which then has the names of both.
  for (const before of earlier) {
    const names = namesOf(before).filter((name) => byName.has(name));
    const after = names.length ? byName.get(primaryName(names) as string) : undefined;
    pairs.set(before, after);
    if (after) free.delete(after);
  }
  for (const likenessOf of likenesses) {
    // Last first, so that `pop` gives the earliest.
    const alike = new Map<unknown, Thing[]>();
    for (const after of [...free].reverse()) {
      const likeness = likenessOf(after);
      if (likeness !== undefined) (alike.get(likeness) ?? alike.set(likeness, []).get(likeness))?.push(after);
    }
    for (const before of earlier) {
      const after = pairs.get(before) ? undefined : alike.get(likenessOf(before))?.pop();
      if (after) pairs.set(before, after);
      if (after) free.delete(after);
    }
  }
  return { pairs, added: [...free] };
}

/** Pairs the fields of two versions of a command. */
export function pairFields(before: Scope, after: Scope): Pairing<Seen> {
  return pair(seenFrom(before), seenFrom(after), ({ names }) => names, [
    ({ place, field }) => (place === undefined ? undefined : field.names[0]),
    ({ key }) => key,
    ({ place }) => place,
    ({ field: { kind } }) => (kind === 'rest' || kind === 'unknown' ? kind : undefined),
    ({ variable }) => variable,
  ]);
}

/** Pairs the subcommands of two versions of a command. */
export function pairSubcommands(before: Scope, after: Scope): Pairing<Subcommand> {
  return pair(before.table.subcommands, after.table.subcommands, allNamesOf, [({ key }) => key]);
}
