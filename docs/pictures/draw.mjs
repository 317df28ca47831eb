// Draws the README's pictures from what its first sample and the notes example print.
//   node docs/pictures/draw.mjs [compiled notes.js] [directory to write to]
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const [notesExample = 'examples/dist/notes.js', directory = import.meta.dirname] = process.argv.slice(2);

// The sample is compiled beside the example, where `argclass` resolves.
const readmeSample = join(dirname(notesExample), 'readme-sample.js');
const [, source] = /```ts\n(.*?)```/s.exec(readFileSync(join(import.meta.dirname, '../../README.md'), 'utf8'));
writeFileSync(readmeSample, ts.transpile(source, { target: 'ES2022', module: 'ESNext' }));

const PICTURES = [
  ['error.svg', readmeSample, '--stroe db --jobs 0 add'],
  ['help.svg', notesExample, 'list --help'],
];
const COLUMNS = 84;
const [CELL, LINE, PADDING] = [8.4, 19, 16];
const STYLES = {
  1: 'font-weight="bold"',
  2: 'opacity=".65"',
  4: 'text-decoration="underline"',
  31: 'fill="#ff7b72"',
  32: 'fill="#7ee787"',
};

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Each word is placed by its column, so that the layout holds in any font. */
function lineOf(line, row) {
  let column = 0;
  let style = '';
  // eslint-disable-next-line no-control-regex
  const spans = line.split(/\x1b\[([\d;]*)m/).flatMap((part, index) => {
    if (index % 2) {
      style = part
        .split(';')
        .flatMap((code) => (STYLES[code] ? ` ${STYLES[code]}` : []))
        .join('');
      return [];
    }
    const start = column;
    column += part.length;
    return [...part.matchAll(/\S+/g)].map(
      ({ 0: word, index }) =>
        `<tspan x="${(PADDING + (start + index) * CELL).toFixed(1)}"${style}>${escaped(word)}</tspan>`,
    );
  });
  return spans.length ? `<text y="${PADDING + 14 + row * LINE}">${spans.join('')}</text>\n` : '';
}

for (const [file, script, line] of PICTURES) {
  const env = { FORCE_COLOR: '1', COLUMNS: String(COLUMNS) };
  const { stdout, stderr } = spawnSync(process.execPath, [script, ...line.split(' ')], { env, encoding: 'utf8' });
  const lines = `\x1b[2m$\x1b[0m notes ${line}\n${stdout}${stderr}`.trimEnd().split('\n');
  const size = `width="${Math.ceil(COLUMNS * CELL + 2 * PADDING)}" height="${lines.length * LINE + 2 * PADDING}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3">
<rect ${size} rx="8" fill="#161b22"/>
${lines.map(lineOf).join('')}</svg>
`;
  writeFileSync(join(directory, file), svg);
}
