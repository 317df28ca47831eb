// Lays out a help page in columns for a terminal.
import type { HelpPage, HelpRow, HelpSection } from '../../declarations/help-page.js';
import { displayWidth, stripColor } from '../layout/display-width.js';
import { NARROW_WIDTH, colorize, type Layout } from '../layout/style.js';
import { wrap } from '../layout/wrap.js';

const INDENT = 2;
const GAP = 2;
const STACKED_INDENT = 6;
const MAX_TERM_WIDTH = 36;
/** With fewer columns left for descriptions, each goes under its term instead of beside it. */
const MIN_DESCRIPTION_WIDTH = 26;

/** The usage line, wrapped. */
export function usageLines(usage: string, width: number): string[] {
  const label = 'Usage:';
  const indent = width < NARROW_WIDTH ? INDENT : label.length + 1;
  // A no-break space keeps an option and its placeholder on one line.
  const [first = '', ...more] = usage.replace(/( [^\w\s<[]\S*) </g, '$1\xa0<').split('\n');
  return wrap(`${colorize('heading', label)} ${first}`, width, 0, indent)
    .concat(more.flatMap((line) => wrap(line.trim(), width, indent, INDENT)))
    .map((line) => line.replaceAll('\xa0', ' ').trimEnd());
}

const isShortName = (name: string): boolean => [...name].length < 3;

function termsOf({ rows }: HelpSection): string[] {
  // `    --long` lines up under `-s, --long`.
  const short = rows.find(({ names }) => names.length > 1 && isShortName(names[0] as string))?.names[0];
  const pad = ' '.repeat(short ? displayWidth(short) + 2 : 0);
  return rows.map(({ names, value = '' }) => {
    const lacksShort = /^[^\w<[]/.test(names[0] ?? '') && !isShortName(names[0] as string);
    const term = (lacksShort ? pad : '') + names.map((name) => colorize('literal', name)).join(', ') + value;
    return wrap(term, Infinity, INDENT).join(' ');
  });
}

function descriptionLines({ description = '', notes = [] }: HelpRow, width: number, indent: number): string[] {
  // The notes follow the first paragraph, unless that is a list.
  const [first = '', ...more] = description
    .trim()
    .replace(/^- /, '\n\n- ')
    .split(/\n\s*\n/);
  const lines = first ? wrap(first, width, indent) : [];
  for (const note of notes.map((text) => colorize('note', `[${text}]`))) {
    // A note moves to the next line whole, where it can.
    const joined = lines.length ? wrap(`${lines.at(-1)} ${note}`, width) : [];
    if (joined.length === 1) lines[lines.length - 1] = joined[0] as string;
    else for (const line of wrap(note, width, indent)) lines.push(line);
  }
  return lines.concat(
    more
      .flatMap((text) => text.split('\n'))
      .flatMap((line) => wrap(line, width, indent, line.startsWith('- ') ? 2 : 0)),
  );
}

/** The lines of each section. Descriptions start at one column in all of them. */
function sectionsLines(sections: readonly HelpSection[], width: number): string[][] {
  const allTerms = sections.map(termsOf);
  const maxWidth = Math.min(MAX_TERM_WIDTH, width / 2);
  const column =
    GAP +
    allTerms
      .flat()
      .map(displayWidth)
      .reduce((max, termWidth) => (termWidth > maxWidth ? max : Math.max(max, termWidth)), STACKED_INDENT);
  const isStacked = width - column < MIN_DESCRIPTION_WIDTH;
  const rowLines = (row: HelpRow, term: string): string[] => {
    if (isStacked)
      return wrap(term.trimStart(), width, INDENT, INDENT).concat(descriptionLines(row, width, STACKED_INDENT));
    const detail = descriptionLines(row, width, column);
    const columns = displayWidth(term);
    // A URL may start left of the column.
    if (columns + GAP > column || !detail[0]?.startsWith(' '.repeat(column)))
      return wrap(term, width, 0, INDENT).concat(detail);
    detail[0] = term + detail[0].slice(columns);
    return detail;
  };
  return sections.map(({ heading, rows }, index) =>
    wrap(colorize('heading', `${heading}:`), width).concat(
      rows.flatMap((row, rowIndex) => rowLines(row, allTerms[index]?.[rowIndex] as string)),
    ),
  );
}

/** Lays a help page out for a terminal, inside `[left, right]` margins. */
export function renderHelp(page: HelpPage, layout: Layout, [left, right]: readonly [number, number] = [0, 0]): string {
  const width = Math.max(2, layout.width - left - right);
  const prose = (text: string | undefined): string[] =>
    text?.trim() ? wrap(text.replace(/^\n+/, '').trimEnd(), width) : [];
  // An example is there to be pasted, so it is never broken. The terminal folds a long line without adding a line break.
  const examples = page.examples.flatMap((example) => wrap(example, Infinity, INDENT));
  const blocks = [
    prose(page.description),
    usageLines(page.usage, width),
    ...sectionsLines(page.sections, width),
    examples.length ? wrap(colorize('heading', 'Examples:'), width).concat(examples) : [],
    prose(page.epilog),
  ];
  const margin = ' '.repeat(left);
  const text = blocks
    .filter((lines) => lines.length)
    .map((lines) => lines.map((line) => `${line && margin + line}\n`).join(''))
    .join('\n');
  return layout.color ? text : stripColor(text);
}
