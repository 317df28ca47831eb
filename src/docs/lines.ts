// A user's text, made fit for any markup.
import { stripColor } from '../messages/index.js';
import { escapeControls } from '../text/quote.js';

/** The lines of a user's text, with no colour codes, no control characters and no empty line at either end. */
export function linesOf(text = ''): string[] {
  const lines = stripColor(text)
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
