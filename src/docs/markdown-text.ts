// Text as Markdown, so that CommonMark and GitHub both show exactly that text.

/** Markup anywhere in a line. An underscore inside a word, and an ampersand that starts no entity, are none. */
const INLINE = /[\\`*[\]<>|~$#]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])/gi;

/** A URL ends before its sentence's punctuation, and before a bracket that it did not open. */
const URL_TEXT =
  /((?<![a-z\d])(?:(?:https?|ftp):\/\/|www\.)(?:[^\s<>()[\]`]|\([^\s<>()]*\)|\[[^\s<>[\]]*\])+(?<![.,:;!?*'"]))/i;

/** Text inside a line, or inside a link. */
export const escapeInline = (text: string): string => text.replace(INLINE, '\\$&');

/** An autolink needs a scheme, and renderers differ on the entities in one. */
function link(url: string): string {
  const scheme = /^www/i.test(url) ? 'http://' : '';
  if (!scheme && !/&#?\w+;/.test(url)) return `<${url}>`;
  return `[${escapeInline(url)}](<${scheme}${url.replace(/[\\&]/g, '\\$&')}>)`;
}

/** GitHub links a bare URL up to the next space, backslashes and all. So one that would have any is made a link. */
function escapeWord(word: string, isBeforeBreak: boolean): string {
  const parts = word.split(URL_TEXT);
  const linked = parts.slice(1).join('');
  if (!isBeforeBreak && escapeInline(linked) === linked) return escapeInline(word);
  return parts
    .map((part, at) => (at % 2 ? link(part) : escapeInline(part).replace(/!$/, at < parts.length - 1 ? '\\!' : '!')))
    .join('');
}

/** One line of text, which the backslash of a line break may follow. An indented line keeps its alignment, and is not code. */
export function escapeMarkdown(line: string, isBeforeBreak = false): string {
  return line
    .split(' ')
    .map((word, at, { length }) => escapeWord(word, isBeforeBreak && at === length - 1))
    .join(' ')
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')
    .replace(line.startsWith(' ') ? /^ +| {2,}/g : /^ +/, (spaces) => '&nbsp;'.repeat(spaces.length));
}

/** More backticks than the text has in a row. */
function fenceFor(text: string, minValues: number): string {
  const longest = (text.match(/`+/g) ?? ['']).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(minValues, longest + 1));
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
  return paragraphs
    .map((lines) => lines.map((line, at) => escapeMarkdown(line, at < lines.length - 1)).join('\\\n'))
    .join('\n\n');
}
