// Escapes text for Markdown, so that CommonMark and GitHub both show it unchanged.
import { linesOf, paragraphsOf } from './lines.js';

/**
 * Characters that are markup anywhere in a line, but not an underscore inside a word or an ampersand outside an entity.
 */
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

/** GitHub includes backslashes in a bare URL, so a URL that would need an escape is written as a link. */
function escapeWord(word: string, isBeforeBreak: boolean): string {
  const parts = word.split(URL_TEXT);
  const linked = parts.slice(1).join('');
  if (!isBeforeBreak && escapeInline(linked) === linked) return escapeInline(word);
  return parts
    .map((part, index) =>
      index % 2 ? link(part) : escapeInline(part).replace(/!$/, index < parts.length - 1 ? '\\!' : '!'),
    )
    .join('');
}

/**
 * Escapes one line, which a line break's backslash may follow. An indented line keeps its alignment, and does not
 * become code.
 */
export function escapeMarkdown(line: string, isBeforeBreak = false): string {
  return line
    .split(' ')
    .map((word, index, { length }) => escapeWord(word, isBeforeBreak && index === length - 1))
    .join(' ')
    .replace(/^[-+=:]/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')
    .replace(line.startsWith(' ') ? /^ +| {2,}/g : /^ +/, (spaces) => '&nbsp;'.repeat(spaces.length));
}

/** A fence with more backticks than the text has in a row. */
function fenceFor(text: string, minLength: number): string {
  const longest = (text.match(/`+/g) ?? ['']).reduce((max, run) => Math.max(max, run.length), 0);
  return '`'.repeat(Math.max(minLength, longest + 1));
}

/** One line as a code span. */
export function code(text: string): string {
  const fence = fenceFor(text, 1);
  const pad = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return fence + pad + text + pad + fence;
}

/** Lines as a fenced block; nothing if there are none. */
export function codeBlock(lines: readonly string[], language = 'text'): string {
  const text = lines.join('\n');
  const fence = fenceFor(text, 3);
  return text && `${fence}${language}\n${text}\n${fence}`;
}

/** Paragraphs that keep their line breaks. */
export function prose(paragraphs: readonly string[][]): string {
  return paragraphs
    .map((lines) => lines.map((line, index) => escapeMarkdown(line, index < lines.length - 1)).join('\\\n'))
    .join('\n\n');
}

/** A fenced block, or a list of two or more bullets with their indented lines. */
const BLOCK = /^(?:(`{3,}|~{3,})(\w*)\n([^]*?)\n\1$|(?:[-*+] .+(?:\n .+)*(?:\n|$)){2,})/m;

/** Bullets are asterisks, so that the list does not run into the list of choices after it. */
function bulletList(text: string): string {
  const items = text.trimEnd().split(/\n(?= *[-*+] )/);
  return items
    .map((item) => item.replace(/[-*+] ([^]*)/, (_, body: string) => `* ${prose([body.trim().split(/\n */)])}`))
    .join('\n');
}

/** Text as paragraphs, except for its fenced blocks and bulleted lists, which become those of Markdown. */
export function formatBlocks(given: string | undefined): string {
  const text = linesOf(given).join('\n');
  const match = BLOCK.exec(text);
  if (!match) return prose(paragraphsOf(text));
  const [whole, fence, language, body = ''] = match;
  const block = fence ? codeBlock([body], language || undefined) : bulletList(whole);
  const before = prose(paragraphsOf(text.slice(0, match.index)));
  return [before, block, formatBlocks(text.slice(match.index + whole.length))].filter(Boolean).join('\n\n');
}
