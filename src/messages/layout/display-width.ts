// Measures text in terminal columns. CJK characters and emoji take two, and combining marks and colour codes take none.

// eslint-disable-next-line no-control-regex
const COLOR_CODE = /(\x1b\[[\d;:]*m)/g;
const NOT_ASCII = /[^ -~]/;
/** The blocks that Unicode's East Asian Width calls wide or fullwidth, apart from emoji. */
const WIDE_BLOCKS =
  '\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4cf\ua960-\ua97f' +
  '\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe6f\uff01-\uff60\uffe0-\uffe6' +
  '\u{16fe0}-\u{1b2ff}\u{1d300}-\u{1d376}\u{1f200}-\u{1f2ff}\u{20000}-\u{3ffff}';
/** `Intl.Segmenter` takes quadratic time on a long text, so it gets chunks of this length. */
const SEGMENTER_CHUNK_LENGTH = 512;

// These are created on demand, since most text never needs them. Each pattern takes 0.5 ms, and the segmenter 20 ms.
let patterns: Record<'joining' | 'invisible' | 'emoji' | 'wide', RegExp> | undefined;
let segmenter: Intl.Segmenter | undefined;
const unicode = (): NonNullable<typeof patterns> =>
  (patterns ??= {
    joining: new RegExp('[\\p{M}\\p{Cf}\\p{Emoji_Modifier}\\p{RI}\\u1100-\\u11ff]', 'u'),
    invisible: new RegExp('^[\\p{Mn}\\p{Me}\\p{Cf}\\p{Cc}\\u1160-\\u11ff]', 'u'),
    emoji: new RegExp('^\\p{Emoji_Presentation}|^\\p{Emoji}(\\ufe0f|\\p{Emoji_Modifier})', 'u'),
    wide: new RegExp(`[${WIDE_BLOCKS}\\p{Emoji_Modifier}]`, 'u'),
  });

/** Text without its colour codes. */
export function stripColor(text: string): string {
  return text.replace(COLOR_CODE, '');
}

/** Applies `change` to the text between colour codes. */
export function mapPlainText(text: string, change: (plain: string) => string): string {
  return text
    .split(COLOR_CODE)
    .map((part, index) => (index % 2 ? part : change(part)))
    .join('');
}

/** Splits text into the pieces that a line break may not fall inside: graphemes and colour codes. */
export function splitGraphemes(text: string): string[] {
  return text
    .split(COLOR_CODE)
    .flatMap((part, index) =>
      index % 2 ? part : NOT_ASCII.test(part) && unicode().joining.test(part) ? segmentGraphemes(part) : [...part],
    );
}

function segmentGraphemes(text: string): string[] {
  const graphemes: string[] = [];
  for (let index = 0; index < text.length; index += SEGMENTER_CHUNK_LENGTH) {
    // The last grapheme may continue in this chunk.
    const open = (graphemes.at(-1)?.length ?? Infinity) < SEGMENTER_CHUNK_LENGTH ? graphemes.pop() : '';
    for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(
      open + text.slice(index, index + SEGMENTER_CHUNK_LENGTH),
    ))
      graphemes.push(segment);
  }
  return graphemes;
}

/** The columns that one grapheme takes. */
export function graphemeWidth(grapheme: string): number {
  if (grapheme[0] === '\x1b') return 0;
  if (!NOT_ASCII.test(grapheme)) return grapheme.length;
  const { invisible, emoji, wide } = unicode();
  if (emoji.test(grapheme)) return 2;
  let columns = 0;
  for (const character of grapheme) if (!invisible.test(character)) columns += wide.test(character) ? 2 : 1;
  return columns;
}

/** The columns that a line takes. */
export function displayWidth(text: string): number {
  return NOT_ASCII.test(text)
    ? splitGraphemes(text).reduce((sum, grapheme) => sum + graphemeWidth(grapheme), 0)
    : text.length;
}
