// What a manual says, before any markup: the help of every command that is not hidden.
import type { HelpPage } from '../declarations/help-page.js';
import { helpPageOf, withoutColour } from '../explain/index.js';
import { openSpec, scopeBelow } from '../spec/from-spec.js';
import { mapInitial } from '../spec/initial.js';
import type { CommandSpec, GroupSpec, ParamSpec, SubcommandSpec } from '../spec/spec.js';
import type { Scope } from '../table/scope.js';
import type { Field } from '../table/table.js';
import { escapeControls } from '../text/quote.js';

/** One command's part of a manual. */
export interface Chapter extends HelpPage {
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
  if (field.type !== 'date') return field.initial;
  const holder = field.groups.reduce((outer, key) => (outer.fields?.[key] as GroupSpec).command, command);
  return mapInitial((holder.fields?.[field.key] as ParamSpec).initial, (text) => text);
}

function chaptersOf(scope: Scope, name: string, lineage: readonly CommandSpec[]): Chapter[] {
  const page = helpPageOf(scope, name, (field, depth) => shownInitial(field, lineage[depth] as CommandSpec));
  const below = scope.table.subcommands
    .filter(({ options }) => !options.hidden)
    .flatMap((subcommand) => {
      const { command } = lineage.at(-1)?.fields?.[subcommand.key] as SubcommandSpec;
      return chaptersOf(scopeBelow(scope, subcommand), name, [...lineage, command]);
    });
  return [{ ...page, title: [name, ...scope.path].join(' ') }, ...below];
}

/** Checks a spec and gathers its manual. */
export function manualOf(given: unknown): Manual {
  const { spec, scope } = openSpec(given);
  const [root, ...subcommands] = chaptersOf(scope, spec.name?.trim() || UNNAMED, [spec]);
  return { version: spec.version, root: root as Chapter, subcommands };
}

/** The lines of a user's text, with no colour codes, no control characters and no empty line at either end. */
export function linesOf(text = ''): string[] {
  const lines = withoutColour(text)
    .split(/\r?\n/)
    .map((line) => escapeControls(line.replaceAll('\t', '  ')).trimEnd());
  return lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
}

/** The same, as the runs of lines between empty ones. */
export function paragraphsOf(text: string | undefined): string[][] {
  const lines = linesOf(text);
  return lines.length
    ? lines
        .join('\n')
        .split(/\n{2,}/)
        .map((paragraph) => paragraph.split('\n'))
    : [];
}

/** The same, on one line. */
export function oneLine(text: string): string {
  return linesOf(text).join(' ').trim();
}
