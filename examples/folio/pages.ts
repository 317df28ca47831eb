import { readFileSync, readdirSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { Failure } from '../common.js';
import { THEMES, type Content } from './options.js';

/** Maps each page's path in the site to its HTML. */
export type Pages = Map<string, string>;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Lists the files in a directory recursively, except hidden files and symbolic links. */
export function filesIn(root: string, skip: readonly string[], directory = ''): string[] {
  return readdirSync(join(root, directory), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) => {
      if (entry.isFile()) return directory + entry.name;
      return entry.isDirectory() && !skip.includes(entry.name) ? filesIn(root, skip, `${directory}${entry.name}/`) : [];
    })
    .sort();
}

/** The first line is the title, and an empty line ends a paragraph. */
function htmlOf(text: string, { theme, define }: Content, lineEnd: string): string {
  const filled = text.replace(/{{(\w+)}}/g, (written, key: string) => define.get(key) ?? written);
  const [title = '', ...lines] = escaped(filled).split(/\r?\n/);
  const paragraphs = lines
    .join('\n')
    .trim()
    .split(/\n{2,}/);
  return [
    '<!doctype html>',
    `<title>${title}</title>`,
    `<body style="${THEMES[theme]}">`,
    `<h1>${title}</h1>`,
    ...paragraphs.filter(Boolean).map((paragraph) => `<p>${paragraph}</p>`),
  ].join(lineEnd);
}

/** Makes a page of each text file. */
export function render(content: Content, { drafts = false, minify = false }): Pages {
  const pages: Pages = new Map();
  for (const file of filesIn(content.root, content.skip)) {
    const ext = extname(file);
    if (!content.ext.has(ext.slice(1)) || (/(^|\/)_[^/]*$/.test(file) && !(content.drafts ?? drafts))) continue;
    const [source, page] = [join(content.root, file), `${file.slice(0, file.length - ext.length)}.html`];
    if (statSync(source).size > content.maxSize) throw new Failure(`${source} is larger than --max-size`);
    if (pages.has(page)) throw new Failure(`${source} and another file would both become ${page}`);
    pages.set(page, htmlOf(readFileSync(source, 'utf8'), content, minify ? '' : '\n'));
  }
  return pages;
}
