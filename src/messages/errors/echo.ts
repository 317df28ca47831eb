// Repeats the command line under an error, with carets under the argument that is wrong.
import { escapeControls, shorten } from '../../text/quote.js';
import { displayWidth, graphemeWidth, splitGraphemes } from '../layout/display-width.js';
import { colorize } from '../layout/style.js';

const ELLIPSIS = '…';

/** As many graphemes as fit in `room` columns, with an ellipsis for the rest. */
function cut(graphemes: readonly string[], room: number): string[] {
  const firstPast = (columns: number): number =>
    graphemes.findIndex((grapheme) => (columns -= graphemeWidth(grapheme)) < 0);
  if (firstPast(room) < 0) return [...graphemes];
  return room < 1 ? [] : [...graphemes.slice(0, firstPast(room - 1)), ELLIPSIS];
}

/** The command line and a line of carets under `args[index]`, cut around that argument to fit in `width` columns. */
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
  const before = splitGraphemes(leading.slice(-reach * 4)).reverse();
  const after = splitGraphemes(trailing.slice(0, reach * 4));

  const arg = cut(splitGraphemes(shown(args[index] ?? '')), Math.max(1, width - 4)).join('');
  const room = width - displayWidth(arg);
  // What comes before the argument says more than what follows it, so it gets more room.
  const left = cut(before, room - Math.min(displayWidth(after.join('')), Math.ceil(room / 3)))
    .reverse()
    .join('');
  const right = cut(after, room - displayWidth(left)).join('');
  return [
    left + arg + right,
    ' '.repeat(displayWidth(left)) + colorize('error', '^'.repeat(Math.max(1, displayWidth(arg)))),
  ];
}
