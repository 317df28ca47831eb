const NAMED_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const MAX_QUOTE_LENGTH = 200;

/** What is shown instead of a secret. */
export const MASK = '***';

/** Shows control characters as escapes, so that a user's text stays text in a terminal. */
export function escapeControls(text: string): string {
  // C0 and C1 controls, line separators and the marks that reorder text: all can forge what a terminal shows.
  // eslint-disable-next-line no-control-regex
  const controls = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;
  return text.replace(controls, (character) => {
    const hex = character.charCodeAt(0).toString(16);
    return NAMED_ESCAPES[character] ?? (hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`);
  });
}

/** Like `escapeControls`, for a message that may span lines. */
export function escapeLines(text: string): string {
  return text.split(/\r?\n/).map(escapeControls).join('\n');
}

/** Cuts text to `length` code units and an ellipsis, never inside a surrogate pair. */
export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Puts a user's text into a message: quoted, escaped and of bounded length. */
export function quote(text: string): string {
  return `'${escapeControls(shorten(text, MAX_QUOTE_LENGTH))}'`;
}

/** Joins items as a sentence does: `a, b or c`. */
export function joinList(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}` : items.join('');
}

/** The message of anything thrown. */
export function messageOf(thrown: unknown): string {
  return String((thrown as Partial<Error> | null)?.message ?? thrown);
}
