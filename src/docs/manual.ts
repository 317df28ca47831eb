// The content of a manual, before any markup: the help of every command that is not hidden.
import type { HelpPage, HelpRow } from '../declarations/help-page.js';
import { choiceLines, listedChoices, helpPageOf } from '../messages/index.js';
import { compileSpec, subcommandScope } from '../spec/from-spec.js';
import { readInitial } from '../spec/initial-value.js';
import type { CommandSpec, GroupSpec, ParamSpec, SubcommandSpec } from '../spec/spec.js';
import { valueFormatOf, type Field, type FieldChoice } from '../table/field.js';
import { scopeChain, type Scope } from '../table/scope.js';

/** One command, argument, option or environment variable. Its notes go between `description` and `details`. */
export interface Entry extends HelpRow {
  details: string;
  /** The visible choices, if any of them has a description. */
  choices: readonly FieldChoice[];
}

/** One command's part of a manual. */
export interface CommandPage extends Omit<HelpPage, 'sections'> {
  sections: { heading: string; rows: Entry[] }[];
  /** The command as it is typed: `notes add`. */
  title: string;
}

/** A program's manual. */
export interface Manual {
  version: string | undefined;
  root: CommandPage;
  /** In depth-first order. */
  subcommands: CommandPage[];
}

/** Help falls back on the name of the running script, which has nothing to do with a spec. */
const UNNAMED = 'program';

/** A date is shown as the spec has it, since its local spelling would differ from one time zone to the next. */
function displayedInitial(field: Field, command: CommandSpec): unknown {
  if (!(valueFormatOf(field).tupleFields ?? [field]).some(({ type }) => type === 'date')) return field.initial;
  const holder = field.groupPath.reduce((outer, key) => (outer.fields?.[key] as GroupSpec).command, command);
  return readInitial({ ...(holder.fields?.[field.key] as ParamSpec), looseInitial: true }, []);
}

/**
 * Long help joins a row's description, details and choices. The row from short help shows where the description ends.
 */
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

function pageOf(scope: Scope, name: string, specChain: readonly CommandSpec[]): Omit<CommandPage, 'title'> {
  const initialOf = (field: Field, depth: number): unknown => displayedInitial(field, specChain[depth] as CommandSpec);
  const [page, short] = [helpPageOf(scope, name, initialOf), helpPageOf(scope, name, initialOf, { isShort: true })];
  const described = scopeChain(scope).flatMap(({ table }) => table.fields.filter(choiceLines));
  const choicesByText = new Map(described.map((field) => [choiceLines(field), listedChoices(field)]));
  const sections = page.sections.map(({ heading, rows }, index) => ({
    heading,
    rows: rows.map((row, rowIndex) => entryOf(row, short.sections[index]?.rows[rowIndex] as HelpRow, choicesByText)),
  }));
  return { ...page, sections };
}

function collectPages(scope: Scope, name: string, specChain: readonly CommandSpec[]): CommandPage[] {
  const page = pageOf(scope, name, specChain);
  const subcommandPages = scope.table.subcommands
    .filter(({ options }) => !options.hidden)
    .flatMap((subcommand) => {
      const { command } = specChain.at(-1)?.fields?.[subcommand.key] as SubcommandSpec;
      return collectPages(subcommandScope(scope, subcommand), name, [...specChain, command]);
    });
  return [{ ...page, title: [name, ...scope.path].join(' ') }, ...subcommandPages];
}

/** Validates a spec and collects the content of its manual. */
export function manualOf(given: unknown): Manual {
  const { spec, scope } = compileSpec(given);
  const [root, ...subcommands] = collectPages(scope, spec.name?.trim() || UNNAMED, [spec]);
  return { version: spec.version, root: root as CommandPage, subcommands };
}
