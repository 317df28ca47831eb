import { escapeControls, shorten } from '../../text/quote.js';
import { cellsOf, cellsOfGlyph, glyphsOf } from '../layout/cells.js';
import { paint } from '../layout/style.js';

const ELLIPSIS = '…';

/** As many glyphs as fit in `room` cells, with an ellipsis for the rest. */
function cut(glyphs: readonly string[], room: number): string[] {
  const firstPast = (cells: number): number => glyphs.findIndex((glyph) => (cells -= cellsOfGlyph(glyph)) < 0);
  if (firstPast(room) < 0) return [...glyphs];
  return room < 1 ? [] : [...glyphs.slice(0, firstPast(room - 1)), ELLIPSIS];
}

/** The command line and, under it, carets at `words[index]`; cut around that word to fit in `width` cells. */
export function echoLines(
  programName: string,
  args: readonly string[],
  index: number,
  width: number,
): [string, string] {
  // Nothing further than a line's width from the caret can show, so a huge argv costs no more than a small one.
  const reach = Math.min(width, 1000);
  const shown = (arg: string): string => {
    const text = escapeControls(shorten(arg, reach * 4));
    return !text || text.includes(' ') ? `'${text}'` : text;
  };
  const leading = [escapeControls(programName), ...args.slice(Math.max(0, index - reach), index).map(shown), ''].join(
    ' ',
  );
  const trailing = ['', ...args.slice(index + 1, index + 1 + reach).map(shown)].join(' ');
  const before = glyphsOf(leading.slice(-reach * 4)).reverse();
  const after = glyphsOf(trailing.slice(0, reach * 4));

  const arg = cut(glyphsOf(shown(args[index] ?? '')), Math.max(1, width - 4)).join('');
  const room = width - cellsOf(arg);
  // What led up to the word says more than what follows it.
  const left = cut(before, room - Math.min(cellsOf(after.join('')), Math.ceil(room / 3)))
    .reverse()
    .join('');
  const right = cut(after, room - cellsOf(left)).join('');
  return [left + arg + right, ' '.repeat(cellsOf(left)) + paint('error', '^'.repeat(Math.max(1, cellsOf(arg))))];
}
