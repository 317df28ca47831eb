// Lays out the text of a doc comment. Prose is joined so that help can wrap it, while lists and code keep their lines.

const FENCE = /^\s*(`{3,}(?!.*`)|~{3,})/;
const LIST_ITEM = /^\s*(?:[-*+\u2022]|\d{1,9}[.)])\s/;
/** As in Markdown, a list that interrupts prose starts at 1. A wrapped sentence may well start a line with `2024.` */
const FIRST_LIST_ITEM = /^\s*(?:[-*+\u2022]|1[.)])\s/;
const TABLE_ROW = /^\s*\|.*\|$/;

/** Puts a text on one line. */
export const joinLines = (text: string): string => text.trim().replace(/\s*\n\s*/g, ' ');

/** Removes the blank lines around a text, and the indentation that all its lines share. */
export function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = lines.filter(Boolean).reduce((min, line) => Math.min(min, line.search(/\S/)), Infinity);
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** Whether a line belongs to a list, a table or an indented block. `prose` is the line before it, if that is prose. */
function keepsItsLine(line: string, prose: string | undefined): boolean {
  if (TABLE_ROW.test(line)) return true;
  if (prose === undefined) return LIST_ITEM.test(line) || /^(?: {2}|\t)/.test(line);
  // A slight indent continues the sentence, unless that ended with a colon.
  if (prose.endsWith(':')) return keepsItsLine(line, undefined);
  return FIRST_LIST_ITEM.test(line) || /^(?: {4}|\t)/.test(line);
}

/** Splits a text at its blank lines, except those in a fenced block, and joins the lines of prose in each part. */
export function splitParagraphs(text: string): string[] {
  const paragraphs: string[][] = [[]];
  let openFence: string | undefined;
  let isInProse = false;
  for (const line of text.trimEnd().split('\n')) {
    const lines = paragraphs.at(-1) as string[];
    const fence = FENCE.exec(line)?.[1];
    const prose: string | undefined = isInProse ? lines.at(-1) : undefined;
    isInProse = false;
    if (openFence) {
      lines.push(line);
      if (fence?.startsWith(openFence)) openFence = undefined;
    } else if (!line) {
      paragraphs.push([]);
    } else if (fence || keepsItsLine(line, prose)) {
      lines.push(line);
      openFence = fence;
    } else {
      lines.push(prose === undefined ? line.trim() : `${lines.pop()} ${line.trim()}`);
      isInProse = true;
    }
  }
  return paragraphs.map((lines) => lines.join('\n')).filter(Boolean);
}
