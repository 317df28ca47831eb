// The Markdown pages of the manual, as tokens.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';

export const root = join(__dirname, '../..');

const markdown = new MarkdownIt({ html: true });

/** Paths from the root. `DOCS=help,errors` keeps only the pages whose path contains one of those words. */
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith('.md') && existsSync(join(root, page)))
  .filter((page) => (process.env.DOCS ?? '').split(',').some((word) => page.includes(word)));

export const tokensOf = (path: string) => markdown.parse(readFileSync(path, 'utf8'), {});
