import { escapeControls } from '../../text/quote.js';
import { aroundColour, cellsOf, cellsOfGlyph, glyphsOf } from './cells.js';

/** Marks that a line of CJK text does not start with. */
const CLOSING = '、。，．：；！？）」』】》ー';

/** A piece that cannot fit on a line, cut after its hyphens, slashes and no-break spaces, or else anywhere. */
function cutToFit(piece: string, width: number): string[] {
  if (cellsOf(piece) <= width) return [piece];
  return piece.split(/(?<=\w[-/]|\xa0)(?=[\w<])/).flatMap((part) => (cellsOf(part) > width ? glyphsOf(part) : part));
}

/** Where a word may break: around each wide character, since CJK has no spaces. */
function piecesOf(word: string, width: number): string[] {
  if (!/[^ -~]/.test(word)) return cutToFit(word, width);
  const pieces: string[] = [];
  let wasWide = true;
  for (const glyph of glyphsOf(word)) {
    const cells = cellsOfGlyph(glyph);
    if (!pieces.length || (cells && (wasWide || cells > 1) && !CLOSING.includes(glyph))) pieces.push(glyph);
    else pieces[pieces.length - 1] += glyph;
    wasWide = cells > 1;
  }
  return pieces.flatMap((piece) => cutToFit(piece, width));
}

/**
 * Breaks text into lines of at most `width` cells. It keeps line breaks and indentation, and escapes all controls
 * but colour codes. Each line is indented by `indent`, and lines that a break makes by `hang` more.
 */
export function wrap(text: string, width: number, indent = 0, hang = 0): string[] {
  const lines: string[] = [];
  // Indentation gives way before the text does.
  const fit = (spaces: number): number => Math.max(0, Math.min(spaces, width - 10));
  for (const raw of text.split(/\r?\n/)) {
    const paragraph = aroundColour(raw.replaceAll('\t', '  '), escapeControls).trimEnd();
    const own = Math.max(0, paragraph.search(/[^ ]/));
    const later = fit(indent + own + hang);
    let line = ' '.repeat(paragraph ? fit(indent + own) : 0);
    let used = line.length;
    let isEmpty = true;
    for (const [, spaces = '', word = ''] of paragraph.slice(own).matchAll(/( *)([^ ]+)/g)) {
      let gap = spaces;
      // A URL that is cut cannot be clicked, so its indentation gives way first.
      const isWhole = word.includes('://') && cellsOf(word) <= width;
      for (const piece of isWhole ? [word] : piecesOf(word, width - later)) {
        const cells = cellsOf(piece);
        if (!isEmpty && cells + gap.length && used + gap.length + cells > width) {
          lines.push(line);
          [line, used, gap] = [' '.repeat(later), later, ''];
        }
        if (isWhole && used + cells > width) line = ' '.repeat((used = width - cells));
        line += gap + piece;
        used += gap.length + cells;
        gap = '';
        isEmpty = false;
      }
    }
    lines.push(line);
  }
  return lines;
}
