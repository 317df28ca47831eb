import { linesOf, oneLine, paragraphsOf } from './lines.js';
import { manualOf, type CommandPage, type Entry } from './manual.js';
import { bold, withLineBreaks, escapeRoff, wrapText, macro, verbatim } from './roff.js';

/**
 * A date would make each build differ, yet mandoc insists on one. It gets the keyword for which it fills in the day
 * of reading; groff, the only one to set the register `.x`, gets none.
 */
const NO_DATE = ['.ds Dt $Mdocdate$', '.if \\n(.x .ds Dt'];

/** Turns off hyphenation and justification. groff resets both from `HY` and `AD`. */
const NO_HYPHENATION = ['.nr HY 0', '.ds AD l', '.nh', '.ad l'];

/** Blocks with a paragraph macro between them. */
const joinBlocks = (blocks: string[][], between = '.PP'): string[] =>
  blocks.filter((block) => block.length).flatMap((block, index) => (index ? [between, ...block] : block));

const prose = (text: string | undefined): string[] => joinBlocks(paragraphsOf(text).map(withLineBreaks));

const section = (name: 'SH' | 'SS', heading: string, body: string[]): string[] =>
  body.length ? [macro(name, oneLine(heading) || 'Other'), ...body] : [];

/** Placeholders in italics, as man pages have them. */
const withPlaceholders = (text: string): string => escapeRoff(text).replace(/<([^<>]+)>/g, '<\\fI$1\\fR>');

function synopsis({ title, usage }: CommandPage): string[] {
  const [name = ''] = title.split(' ');
  return joinBlocks(
    linesOf(usage)
      .filter(Boolean)
      .map((text) => {
        const line = text.trim();
        const typed = [title, name].find((start) => `${line} `.startsWith(`${start} `)) ?? '';
        return wrapText((typed && bold(typed)) + withPlaceholders(line.slice(typed.length)));
      }),
    '.br',
  );
}

function row({ names, value, description, notes, details, choices }: Entry): string[] {
  const term = names.map((name) => bold(oneLine(name))).join(', ') + withPlaceholders(linesOf(value).join(' '));
  const paragraphs = paragraphsOf(description.trim());
  const notesText = notes.map((note) => `[${oneLine(note)}]`).join(' ');
  const body = joinBlocks(paragraphs.map(withLineBreaks), '.IP');
  const first = [...body, ...(notesText ? wrapText(escapeRoff(notesText)) : [])];
  const choiceLines = choices.flatMap(({ text, description: choiceText = '' }) => [
    '.TP',
    bold(oneLine(text) || "''"),
    ...(oneLine(choiceText) ? wrapText(escapeRoff(oneLine(choiceText))) : []),
  ]);
  const list = choiceLines.length ? ['.RS', ...choiceLines, '.RE'] : [];
  return ['.TP', term, ...joinBlocks([first, ...paragraphsOf(details).map(withLineBreaks)], '.IP'), ...list];
}

const examplesOf = ({ examples }: CommandPage): string[] => {
  const lines = examples.flatMap(linesOf);
  return lines.length ? verbatim(lines) : [];
};

function subcommandSection(page: CommandPage): string[] {
  return section('SH', page.title.toUpperCase(), [
    ...joinBlocks([synopsis(page), prose(page.description)]),
    ...page.sections.flatMap(({ heading, rows }) => section('SS', heading, rows.flatMap(row))),
    ...section('SS', 'Examples', examplesOf(page)),
    ...section('SS', 'Notes', prose(page.epilog)),
  ]);
}

/** The man page of a program and all its subcommands, as roff for section 1. The same spec gives the same text. */
export function manPage(spec: unknown): string {
  const { version, root, subcommands } = manualOf(spec);
  const name = oneLine(root.title);
  const summary = linesOf(root.description)[0]?.trim() ?? 'a command-line program';
  const source = escapeRoff(oneLine(`${name} ${version ?? ''}`));
  const lines = [
    ...NO_DATE,
    `${macro('TH', name.toUpperCase())} 1 "\\*(Dt" "${source}" "User Commands"`,
    ...NO_HYPHENATION,
    ...section('SH', 'NAME', wrapText(escapeRoff(`${name} - ${summary}`))),
    ...section('SH', 'SYNOPSIS', joinBlocks([root, ...subcommands].map(synopsis), '.br')),
    ...section('SH', 'DESCRIPTION', prose(root.description)),
    ...root.sections.flatMap(({ heading, rows }) => section('SH', heading.toUpperCase(), rows.flatMap(row))),
    ...subcommands.flatMap(subcommandSection),
    ...section('SH', 'EXAMPLES', examplesOf(root)),
    ...section('SH', 'NOTES', prose(root.epilog)),
  ];
  return `${lines.join('\n')}\n`;
}
