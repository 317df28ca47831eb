// Finds the doc comment of a node, and turns it into help text.
import type { Comment } from 'oxc-parser';
import { dedent, joinLines, splitParagraphs } from './comment-text.js';
import { assertCommentDecoded, type Source } from './source.js';

/** The help text in a doc comment. */
export interface Doc {
  description?: string;
  details?: string;
  deprecated?: string | true;
  examples?: string[];
}

/** A tag such as `@example`, with the text up to the next one. */
interface Tag {
  name: string;
  body: string;
}

/** Code is matched first, so that a tag or link inside it is left alone. */
const CODE = /^[ \t]*(?<fence>```|~~~)[^]*?^[ \t]*\k<fence>|`[^`\n]*`/.source;
/** A line that is indented by four spaces is code, where `@Flag` is a decorator. */
const TAG_AT_LINE_START = /^ {0,3}@(?<first>[a-z]\w*)(?=[\s:{]|$)/.source;
/** Within a line only the well-known tags count, since `@file` or `@latest` there is part of the sentence. */
const TAG_WITHIN_LINE = /[ \t]@(?<inner>deprecated|example|default|defaultValue|internal|see|since|remarks)(?=\s|$)/
  .source;
const LINK = /\{@link(?:code|plain)?\s+(?<target>[^\s|}]+)\s*\|?\s*(?<label>[^}]*)\}/.source;

const CODE_OR_TAG = new RegExp(`${CODE}|${TAG_AT_LINE_START}|${TAG_WITHIN_LINE}`, 'gim');
const CODE_OR_LINK = new RegExp(`${CODE}|${LINK}`, 'gm');
const LEADING_STAR = /^\s*\*(?!\*\S) ?/;

/** A row of stars is a banner, and no doc comment. */
const isDocComment = ({ type, value }: Comment): boolean => type === 'Block' && /^\*(?!\*+(?:\s|$))/.test(value);

/** Replaces each `{@link target label}` with its label, or else its target. */
function replaceLinks(text: string): string {
  return text.replace(
    CODE_OR_LINK,
    (match, _fence, target?: string, label?: string) => label?.trim() || target || match,
  );
}

/** The text of a comment without its stars and its margin. */
function stripMargin({ value }: Comment): string {
  const content = value.slice(1).replace(/\s\*+$/, '');
  const [first = '', ...rest] = content.split(/\r\n?|\n/).map((line) => line.trimEnd());
  const hasStars = rest.every((line) => !line || LEADING_STAR.test(line));
  const body = rest.map((line) => line.replace(LEADING_STAR, '')).join('\n');
  if (!first) return dedent(body);
  // After text on the opening line, only stars show where the margin is.
  const gap = rest[0]?.replace(LEADING_STAR, '') ? '\n' : '\n\n';
  return first.trimStart() + (hasStars ? `\n${body}` : gap + dedent(body));
}

function splitTags(text: string): { prose: string; tags: Tag[] } {
  const matches = [...text.matchAll(CODE_OR_TAG)].filter(({ groups }) => groups?.first ?? groups?.inner);
  const tags = matches.map((match, index) => ({
    name: (match.groups?.first ?? match.groups?.inner) as string,
    body: text.slice(match.index + match[0].length, matches[index + 1]?.index).replace(/^:? */, ''),
  }));
  return { prose: text.slice(0, matches[0]?.index), tags };
}

const parseExample = (body: string): string =>
  dedent(body.replace(/^[ \t]*(?:```|~~~)[\w-]*$\n?|<caption>.*<\/caption>/gm, ''));

function parseDocComment(comment: Comment): Doc {
  const { prose, tags } = splitTags(stripMargin(comment));
  const [description, ...details] = splitParagraphs(replaceLinks(prose));
  const doc: Doc = {};
  if (description) doc.description = description;
  if (details.length) doc.details = details.join('\n\n');
  for (const { name, body } of tags) {
    if (name === 'deprecated') doc.deprecated = joinLines(replaceLinks(body)) || true;
    const example = name === 'example' && parseExample(body);
    if (example) (doc.examples ??= []).push(example);
  }
  return doc;
}

/** The index of the last comment that ends at or before an offset, or -1. */
function findLastCommentBefore(comments: readonly Comment[], offset: number): number {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((comments[middle] as Comment).end <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Whether a comment ends the line of the member before it, and so describes that member. */
function isTrailingComment(text: string, { start, end }: Comment): boolean {
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start).trim();
  const followsCode = /[^{[(=|:/]$/.test(before);
  const followsDecorator = /^@[\w.]+(\(.*\))?$/.test(before);
  const endsLine = /^[ \t]*[\r\n]/.test(text.slice(end, end + 80));
  return followsCode && !followsDecorator && endsLine;
}

/** Other comments, and the `|` of a union, may stand between a doc comment and its node. */
function findDocComment({ text, comments }: Source, nodeStart: number): Comment | undefined {
  let offset = nodeStart;
  for (let index = findLastCommentBefore(comments, offset); index >= 0; index--) {
    const comment = comments[index] as Comment;
    if (!/^[\s|]*$/.test(text.slice(comment.end, offset))) break;
    if (isDocComment(comment) && !isTrailingComment(text, comment)) return comment;
    offset = comment.start;
  }
  return undefined;
}

/** Reads the doc comment right before the first of these offsets that has one. */
export function docBefore(source: Source, ...offsets: number[]): Doc {
  const comment = offsets.map((offset) => findDocComment(source, offset)).find(Boolean);
  if (!comment) return {};
  assertCommentDecoded(source, comment);
  return parseDocComment(comment);
}
