// Wraps text to the width of a terminal.
import { escapeControls } from '../../text/quote.js';
import { mapPlainText, displayWidth, graphemeWidth, splitGraphemes } from './display-width.js';

/** The punctuation that a line of CJK text may not start with. */
const CLOSING = '、。，．：；！？）」』】》ー';

/** Cuts a piece that is too long for a line: after its hyphens, slashes and no-break spaces, or else anywhere. */
function cutToFit(piece: string, width: number): string[] {
  if (displayWidth(piece) <= width) return [piece];
  return piece
    .split(/(?<=\w[-/]|\xa0)(?=[\w<])/)
    .flatMap((part) => (displayWidth(part) > width ? splitGraphemes(part) : part));
}

/** Splits a word where a line may break. That is around each wide character, since CJK text has no spaces. */
function piecesOf(word: string, width: number): string[] {
  if (!/[^ -~]/.test(word)) return cutToFit(word, width);
  const pieces: string[] = [];
  let wasWide = true;
  for (const grapheme of splitGraphemes(word)) {
    const columns = graphemeWidth(grapheme);
    if (!pieces.length || (columns && (wasWide || columns > 1) && !CLOSING.includes(grapheme))) pieces.push(grapheme);
    else pieces[pieces.length - 1] += grapheme;
    wasWide = columns > 1;
  }
  return pieces.flatMap((piece) => cutToFit(piece, width));
}

/**
 * Breaks text into lines of at most `width` columns. It keeps line breaks and indentation, and escapes all control
 * characters except colour codes. Each line is indented by `indent`, and continuation lines by `hang` more.
 */
export function wrap(text: string, width: number, indent = 0, hang = 0): string[] {
  const lines: string[] = [];
  // In a very narrow terminal, the indentation shrinks to leave room for the text.
  const fit = (spaces: number): number => Math.max(0, Math.min(spaces, width - 10));
  for (const raw of text.split(/\r?\n/)) {
    const paragraph = mapPlainText(raw.replaceAll('\t', '  '), escapeControls).trimEnd();
    const own = Math.max(0, paragraph.search(/[^ ]/));
    // A list item continues under its text, not under its bullet or number.
    const marker = /^ *((?:[-*+]|\d\d?[.)]) )/.exec(paragraph)?.[1] ?? '';
    const later = fit(indent + own + (hang || marker.length));
    let line = ' '.repeat(paragraph ? fit(indent + own) : 0);
    let used = line.length;
    let isEmpty = true;
    for (const [, spaces = '', word = ''] of paragraph.slice(own).matchAll(/( *)([^ ]+)/g)) {
      let gap = spaces;
      // A URL that is cut cannot be clicked, so its indentation shrinks instead.
      const isWhole = word.includes('://') && displayWidth(word) <= width;
      for (const piece of isWhole ? [word] : piecesOf(word, width - later)) {
        const columns = displayWidth(piece);
        if (!isEmpty && columns + gap.length && used + gap.length + columns > width) {
          lines.push(line);
          [line, used, gap] = [' '.repeat(later), later, ''];
        }
        if (isWhole && used + columns > width) line = ' '.repeat((used = width - columns));
        line += gap + piece;
        used += gap.length + columns;
        gap = '';
        isEmpty = false;
      }
    }
    lines.push(line);
  }
  return lines;
}
