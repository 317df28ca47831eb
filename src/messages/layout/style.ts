// The width and colours of help and errors.

/** How text is laid out for one stream. */
export interface Layout {
  /** In terminal columns. */
  width: number;
  color: boolean;
  /** Whether the width is a terminal's or was asked for. If not, each sentence of an error stays on one line, for logs. */
  hasWidth: boolean;
}

/** Below this width, a wrapped line no longer lines up under the text after its label. */
export const NARROW_WIDTH = 50;

const CODES = { heading: '1;4', literal: '1', note: '2', error: '1;31', warning: '1;33', tip: '32' };

/** Colours text by its role. The codes are always added, and are stripped at the end if colour is off. */
export function colorize(role: keyof typeof CODES, text: string): string {
  // Each word is coloured by itself, so that no colour stays on across a line break.
  return text.replace(role === 'heading' ? /.+/s : /[^ \n]+/g, `\x1b[${CODES[role]}m$&\x1b[0m`);
}
