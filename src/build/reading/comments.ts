// Doc comments: which one belongs to a node, and what it says.
import type { Comment } from 'oxc-parser';
import type { Source } from './source.js';

/** What a doc comment says. */
export interface Doc {
  description?: string;
  details?: string;
  deprecated?: string | true;
  examples?: string[];
}

// Within a line, only a well-known tag is one: `@file` or `@latest` there is a word of the sentence.
const TAG_OR_CODE =
  /^[ \t]*```[^]*?^[ \t]*```|`[^`\n]*`|^[ \t]*@([a-z]\w*)(?=[\s:{]|$)|[ \t]@(deprecated|example|default|defaultValue|internal|see|since|remarks)(?=\s|$)/gim;
const LINK = /(`[^`\n]*`)|\{@link(?:code|plain)?\s+([^\s|}]+)\s*\|?\s*([^}]*)\}/g;

const isDoc = ({ type, value }: Comment): boolean => type === 'Block' && /^\*(?!\*+(?:\s|$))/.test(value);
const joined = (text: string): string => text.trim().replace(/\s*\n\s*/g, ' ');
const unlinked = (text: string): string =>
  text.replace(LINK, (_, code?: string, target?: string, label?: string) => code ?? (label?.trim() || target || ''));

/** Text without its blank first and last lines, and without the indent that all its lines share. */
function block(text: string): string {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = Math.min(...lines.filter(Boolean).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

function readDoc({ value }: Comment): Doc {
  const text = value
    .slice(1)
    .replace(/\s\*+$/, '')
    .split(/\r\n?|\n/)
    .map((line, at) => (at ? line.replace(/^\s*\*(?!\*\S) ?/, '') : line.trimStart()).trimEnd())
    .join('\n');
  const tags = [...text.matchAll(TAG_OR_CODE)].filter((match) => match[1] ?? match[2]);
  const prose = unlinked(text.slice(0, tags[0]?.index)).trim();
  const end = `${prose}\n\n`.indexOf('\n\n');
  const doc: Doc = {};
  if (prose) doc.description = joined(prose.slice(0, end));
  if (end < prose.length) doc.details = block(prose.slice(end));
  tags.forEach((tag, at) => {
    const name = tag[1] ?? tag[2];
    const body = text.slice(tag.index + tag[0].length, tags[at + 1]?.index).replace(/^:? */, '');
    if (name === 'deprecated') doc.deprecated = joined(unlinked(body)) || true;
    const example = name === 'example' && block(body.replace(/^[ \t]*```[\w-]*$\n?|<caption>.*<\/caption>/gm, ''));
    if (example) (doc.examples ??= []).push(example);
  });
  return doc;
}

/** The index of the last comment that ends at or before an offset. */
function lastBefore(comments: readonly Comment[], offset: number): number {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((comments[middle] as Comment).end <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Whether a comment ends the line of the member before it, and so speaks of that one. */
function trails(text: string, { start, end }: Comment): boolean {
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start).trim();
  return (
    /[^{[(=|:/]$/.test(before) && !/^@[\w.]+(\(.*\))?$/.test(before) && /^[ \t]*[\r\n]/.test(text.slice(end, end + 80))
  );
}

/** The doc comment right before the first of these offsets that has one. Other comments, and a union's bar, may stand between. */
export function docBefore({ text, comments }: Source, ...offsets: number[]): Doc {
  for (let offset of offsets) {
    for (let at = lastBefore(comments, offset); at >= 0; at--) {
      const comment = comments[at] as Comment;
      if (!/^[\s|]*$/.test(text.slice(comment.end, offset))) break;
      if (isDoc(comment) && !trails(text, comment)) return readDoc(comment);
      offset = comment.start;
    }
  }
  return {};
}
