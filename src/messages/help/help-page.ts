// Collects the content of a command's help. The terminal's help, man pages and Markdown are all made from it.
import type { HelpPage, HelpRow, HelpSection } from '../../declarations/help-page.js';
import { isBuiltIn, type Field } from '../../table/field.js';
import type { Subcommand } from '../../table/option-table.js';
import { visibleNamesOf } from '../../table/names/scope-names.js';
import { scopeChain, type Scope } from '../../table/scope.js';
import { commandRow, fieldRows, paragraphs, type HeadedRow } from './rows.js';
import { typeableNames, usageOf } from './usage.js';

/** The initial value of a field of the command at `depth`. */
export type InitialOf = (field: Field, depth: number) => unknown;

/** Options for collecting a help page. */
export interface PageOptions {
  /** For `-h`: no details, and no descriptions of choices. */
  isShort?: boolean;
  /** The default subcommand, its own default, and so on, whose arguments and options are shown too. */
  defaults?: readonly Scope[];
}

/** The description of a built-in subcommand. */
export function builtInCommandText(name: 'help' | 'version'): string {
  return name === 'help' ? 'Show the help of a command' : 'Show the version';
}

/** Rows by heading, in the order shown. */
type Sections = Map<string, HelpRow[]>;

const sectionsOf = (...headings: string[]): Sections => new Map(headings.map((heading) => [heading, []]));

const headingOf = ({ options }: Field | Subcommand, defaultHeading = ''): string =>
  (options.heading ?? defaultHeading).replace(/:$/, '');

/** Adds a row under a heading. With `isLast`, a heading that has no rows yet moves after those that have. */
function addRow(sections: Sections, heading: string, row: HelpRow, isLast?: boolean): void {
  const rows = sections.get(heading) ?? [];
  if (isLast && !rows.length) sections.delete(heading);
  sections.set(heading, rows);
  rows.push(row);
}

const toHelpSections = (sections: Sections, suffix = ''): HelpSection[] =>
  [...sections].flatMap(([heading, rows]) => (rows.length ? { heading: heading + suffix, rows } : []));

function commandSections(scope: Scope): HelpSection[] {
  const sections = sectionsOf('Commands');
  for (const subcommand of scope.table.subcommands)
    if (!subcommand.options.hidden) addRow(sections, headingOf(subcommand, 'Commands'), commandRow(subcommand));
  for (const [name, named] of scope.subcommands ?? []) {
    if (typeof named === 'string')
      addRow(
        sections,
        'Commands',
        { names: [name], value: '', description: builtInCommandText(named), notes: [] },
        true,
      );
  }
  return toHelpSections(sections);
}

function fieldSections(
  scope: Scope,
  initialOf: InitialOf,
  { isShort = false, defaults = [] }: PageOptions,
): HelpSection[] {
  const own = sectionsOf('Arguments', 'Options');
  const last = sectionsOf('Global options', 'Environment');
  const rowsOf = (seenFrom: Scope, owner: Scope, field: Field): HeadedRow[] =>
    field.options.hidden || owner.sharedGlobals?.has(field)
      ? []
      : fieldRows(seenFrom, owner, field, isBuiltIn(field) ? undefined : initialOf(field, owner.path.length), isShort);

  for (const field of [...scope.table.fields, ...scope.builtIns]) {
    for (const [defaultHeading, row] of rowsOf(scope, scope, field)) {
      const heading = headingOf(field, defaultHeading);
      addRow(last.has(heading) ? last : own, heading, row, isBuiltIn(field));
    }
  }
  for (const above of scopeChain(scope).slice(0, -1)) {
    // In a class that contains itself, a field is its own ancestor's too.
    for (const field of above.table.fields.filter(
      (each) => typeableNames(scope, each, visibleNamesOf(each))[0]?.depth === above.path.length,
    )) {
      for (const [, row] of rowsOf(scope, above, field)) addRow(last, 'Global options', row);
    }
  }
  const below = defaults.flatMap((inner) => {
    const owner = inner.subcommand?.options.hidden
      ? 'the default command'
      : `'${inner.path.slice(scope.path.length).join(' ')}'`;
    const sections = sectionsOf('Arguments', 'Options');
    for (const field of inner.table.fields) {
      for (const [defaultHeading, row] of rowsOf(inner, inner, field))
        addRow(sections, headingOf(field, defaultHeading), row);
    }
    return toHelpSections(sections, ` of ${owner}`);
  });
  return [...toHelpSections(own), ...below, ...toHelpSections(last)];
}

/** Collects the help of a command. */
export function helpPageOf(
  scope: Scope,
  programName: string,
  initialOf: InitialOf,
  options: PageOptions = {},
): HelpPage {
  const given = scope.subcommand?.options;
  const { description = given?.description, details = given?.details, examples = [], epilog } = scope.table.options;
  return {
    command: [...scope.path],
    description: details && !options.isShort ? paragraphs(description, details) : description,
    usage: usageOf(scope, programName),
    sections: [...commandSections(scope), ...fieldSections(scope, initialOf, options)],
    examples: [examples].flat(),
    epilog,
  };
}
