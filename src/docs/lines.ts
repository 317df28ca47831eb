// Cleans up the programmer's text before it is written in any format.
import { stripColor } from '../messages/index.js';
import { escapeControls } from '../text/quote.js';

/** The lines of a user's text, with no colour codes, no control characters and no empty line at either end. */
export function linesOf(text = ''): string[] {
  const lines = stripColor(text)
    .split(/\r?\n/)
    .map((line) => escapeControls(line.replaceAll('\t', '  ')).trimEnd());
  return lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
}

/** The same lines, grouped into paragraphs. */
export function paragraphsOf(text: string | undefined): string[][] {
  const lines = linesOf(text);
  return lines.length
    ? lines
        .join('\n')
        .split(/\n{2,}/)
        .map((paragraph) => paragraph.split('\n'))
    : [];
}

/** The same lines, joined into one. */
export function oneLine(text: string): string {
  return linesOf(text).join(' ').trim();
}
