// Text as a terminal measures it: in cells, of which CJK and emoji take two, and marks and colour codes none.
import { _isFullwidth, _isWide } from 'get-east-asian-width';

// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /(\x1b\[[\d;:]*m)/g;
const NOT_ASCII = /[^ -~]/;
/** `Intl.Segmenter` takes quadratic time on a long text, so it gets pieces of this length. */
const LONGEST_PIECE = 512;

// Built on demand: the patterns take half a millisecond each and the segmenter twenty, which most text never needs.
let patterns: Record<'joining' | 'invisible' | 'emoji', RegExp> | undefined;
let segmenter: Intl.Segmenter | undefined;
const unicode = (): NonNullable<typeof patterns> =>
  (patterns ??= {
    joining: new RegExp('[\\p{M}\\p{Cf}\\p{Emoji_Modifier}\\p{RI}\\u1100-\\u11ff]', 'u'),
    invisible: new RegExp('^[\\p{Mn}\\p{Me}\\p{Cf}\\p{Cc}\\u1160-\\u11ff]', 'u'),
    emoji: new RegExp('^\\p{Emoji_Presentation}|^\\p{Emoji}(\\ufe0f|\\p{Emoji_Modifier})', 'u'),
  });

/** Text without its colour codes. */
export function stripColor(text: string): string {
  return text.replace(COLOUR_CODE, '');
}

/** Applies `change` to the text between colour codes. */
export function aroundColour(text: string, change: (plain: string) => string): string {
  return text
    .split(COLOUR_CODE)
    .map((part, index) => (index % 2 ? part : change(part)))
    .join('');
}

/** The pieces that a line may not be broken inside: what reads as one character, or one colour code. */
export function glyphsOf(text: string): string[] {
  return text
    .split(COLOUR_CODE)
    .flatMap((part, index) =>
      index % 2 ? part : NOT_ASCII.test(part) && unicode().joining.test(part) ? graphemesOf(part) : [...part],
    );
}

function graphemesOf(text: string): string[] {
  const graphemes: string[] = [];
  for (let index = 0; index < text.length; index += LONGEST_PIECE) {
    // The last grapheme may go on in this piece.
    const open = (graphemes.at(-1)?.length ?? Infinity) < LONGEST_PIECE ? graphemes.pop() : '';
    for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(
      open + text.slice(index, index + LONGEST_PIECE),
    ))
      graphemes.push(segment);
  }
  return graphemes;
}

/** The cells that one glyph takes. */
export function cellsOfGlyph(glyph: string): number {
  if (glyph[0] === '\x1b') return 0;
  if (!NOT_ASCII.test(glyph)) return glyph.length;
  const { invisible, emoji } = unicode();
  if (emoji.test(glyph)) return 2;
  let cells = 0;
  for (const character of glyph) {
    const code = character.codePointAt(0) as number;
    if (!invisible.test(character)) cells += _isWide(code) || _isFullwidth(code) ? 2 : 1;
  }
  return cells;
}

/** The cells that a line takes. */
export function cellsOf(text: string): number {
  return NOT_ASCII.test(text) ? glyphsOf(text).reduce((sum, glyph) => sum + cellsOfGlyph(glyph), 0) : text.length;
}
