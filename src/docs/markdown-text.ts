// Text as Markdown, so that CommonMark and GitHub both show exactly that text.

/** Markup anywhere in a line. An underscore inside a word, and an ampersand that starts no entity, are none. */
const INLINE = /[\\`*[\]<>|~$#]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])/gi;

/** One line of text. Its indentation is kept, and does not make it code. */
export function escapeMarkdown(line: string): string {
  return line
    .replace(INLINE, '\\$&')
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')
    .replace(/^ +/, (indent) => '&nbsp;'.repeat(indent.length));
}

/** More backticks than the text has in a row. */
function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? ['']).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

/** One line as a code span. */
export function code(text: string): string {
  const fence = fenceFor(text, 1);
  const pad = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return fence + pad + text + pad + fence;
}

/** Lines as a fenced block; nothing if there are none. */
export function codeBlock(lines: readonly string[]): string {
  const text = lines.join('\n');
  const fence = fenceFor(text, 3);
  return text && `${fence}text\n${text}\n${fence}`;
}

/** Paragraphs that keep their line breaks. */
export function prose(paragraphs: readonly string[][]): string {
  return paragraphs.map((lines) => lines.map(escapeMarkdown).join('\\\n')).join('\n\n');
}
