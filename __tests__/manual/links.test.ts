import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pages, root, tokensOf } from './pages.js';

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(path: string): string[] {
  return tokensOf(path)
    .filter((_, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map(({ content }) => content.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, ''))
    .map((heading) => heading.replaceAll(' ', '-'));
}

function resolves(link: string, from: string): boolean {
  const [file, anchor] = decodeURI(link).split('#');
  const target = file ? join(dirname(from), file) : from;
  return existsSync(target) && (!anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor));
}

test("the README's tables list every page", () => {
  const manual = readFileSync(join(root, 'README.md'), 'utf8').split('## Manual')[1] ?? '';
  const unlisted = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' }).filter(
    (name) => name.endsWith('.md') && !manual.includes(`(docs/${name})`),
  );
  expect(unlisted).toEqual([]);
});

test.each(pages)('the relative links of %s resolve', (page) => {
  const path = join(root, page);
  const links = tokensOf(path)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .map(String)
    .filter((link) => !/^[a-z]+:/.test(link));
  expect(links.filter((link) => !resolves(link, path))).toEqual([]);
});
