/** How text is laid out for one stream. */
export interface Layout {
  /** In cells. */
  width: number;
  color: boolean;
  /** The width is a terminal's or was asked for. Without one, an error's sentences stay on one line, for logs. */
  hasWidth: boolean;
}

/** Below this width, a wrapped line no longer lines up under the text after its label. */
export const NARROW = 50;

const CODES = { heading: '1;4', literal: '1', note: '2', error: '1;31', warning: '1;33', tip: '32' };

/** Colours text by its role. Text is always painted, and the codes are taken out last where they are not wanted. */
export function paint(role: keyof typeof CODES, text: string): string {
  // Word by word, so that no colour is left on across a line break.
  return text.replace(role === 'heading' ? /.+/s : /[^ \n]+/g, `\x1b[${CODES[role]}m$&\x1b[0m`);
}
