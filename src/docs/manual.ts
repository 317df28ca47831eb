// What a manual says, before any markup: the help of every command that is not hidden.
import type { HelpPage, HelpRow } from '../declarations/help-page.js';
import { choiceLines, listedChoices, helpPageOf } from '../messages/index.js';
import { compileSpec, subcommandScope } from '../spec/from-spec.js';
import { readInitial } from '../spec/initial-value.js';
import type { CommandSpec, GroupSpec, ParamSpec, SubcommandSpec } from '../spec/spec.js';
import { valueFormatOf, type Field, type FieldChoice } from '../table/field.js';
import { scopeChain, type Scope } from '../table/scope.js';

/** One command, argument, option or variable. Its notes follow `description`, and come before the rest. */
export interface Entry extends HelpRow {
  details: string;
  /** Those that are shown, if any has a description. */
  choices: readonly FieldChoice[];
}

/** One command's part of a manual. */
export interface Chapter extends Omit<HelpPage, 'sections'> {
  sections: { heading: string; rows: Entry[] }[];
  /** As typed: `notes add`. */
  title: string;
}

/** A program's manual. */
export interface Manual {
  version: string | undefined;
  root: Chapter;
  /** Each before its own subcommands. */
  subcommands: Chapter[];
}

/** Help falls back on the running script's name, which says nothing about a spec. */
const UNNAMED = 'program';

/** A date is shown as the spec has it, since its local spelling would differ from one time zone to the next. */
function shownInitial(field: Field, command: CommandSpec): unknown {
  if (!(valueFormatOf(field).tupleFields ?? [field]).some(({ type }) => type === 'date')) return field.initial;
  const holder = field.groupPath.reduce((outer, key) => (outer.fields?.[key] as GroupSpec).command, command);
  return readInitial({ ...(holder.fields?.[field.key] as ParamSpec), looseInitial: true }, []);
}

/** Long help has a row's description, details and choices as one text. Short help tells where the first ends. */
function entryOf(
  row: HelpRow,
  { description }: HelpRow,
  choicesByText: ReadonlyMap<string, readonly FieldChoice[]>,
): Entry {
  const paragraphs = row.description.slice(description.length).split('\n\n');
  const choices = choicesByText.get(paragraphs.at(-1) as string) ?? [];
  return {
    ...row,
    description,
    details: (choices.length ? paragraphs.slice(0, -1) : paragraphs).join('\n\n'),
    choices,
  };
}

function pageOf(scope: Scope, name: string, lineage: readonly CommandSpec[]): Omit<Chapter, 'title'> {
  const initialOf = (field: Field, depth: number): unknown => shownInitial(field, lineage[depth] as CommandSpec);
  const [page, short] = [helpPageOf(scope, name, initialOf), helpPageOf(scope, name, initialOf, { isShort: true })];
  const described = scopeChain(scope).flatMap(({ table }) => table.fields.filter(choiceLines));
  const choicesByText = new Map(described.map((field) => [choiceLines(field), listedChoices(field)]));
  const sections = page.sections.map(({ heading, rows }, index) => ({
    heading,
    rows: rows.map((row, at) => entryOf(row, short.sections[index]?.rows[at] as HelpRow, choicesByText)),
  }));
  return { ...page, sections };
}

function chaptersOf(scope: Scope, name: string, lineage: readonly CommandSpec[]): Chapter[] {
  const page = pageOf(scope, name, lineage);
  const below = scope.table.subcommands
    .filter(({ options }) => !options.hidden)
    .flatMap((subcommand) => {
      const { command } = lineage.at(-1)?.fields?.[subcommand.key] as SubcommandSpec;
      return chaptersOf(subcommandScope(scope, subcommand), name, [...lineage, command]);
    });
  return [{ ...page, title: [name, ...scope.path].join(' ') }, ...below];
}

/** Checks a spec and gathers its manual. */
export function manualOf(given: unknown): Manual {
  const { spec, scope } = compileSpec(given);
  const [root, ...subcommands] = chaptersOf(scope, spec.name?.trim() || UNNAMED, [spec]);
  return { version: spec.version, root: root as Chapter, subcommands };
}
