// Draws the README's pictures from what the notes example prints.
//   node docs/pictures/draw.mjs [compiled notes.js] [folder to write to]
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [script = 'examples/dist/notes.js', folder = import.meta.dirname] = process.argv.slice(2);
const PICTURES = { 'help.svg': 'list --help', 'error.svg': '--stroe db.json list --sort titel --since 03/01/2026' };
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
  const spans = line.split(/\x1b\[([\d;]*)m/).flatMap((part, at) => {
    if (at % 2) {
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

for (const [file, line] of Object.entries(PICTURES)) {
  const env = { FORCE_COLOR: '1', COLUMNS: String(COLUMNS) };
  const { stdout, stderr } = spawnSync(process.execPath, [script, ...line.split(' ')], { env, encoding: 'utf8' });
  const lines = `\x1b[2m$\x1b[0m notes ${line}\n${stdout}${stderr}`.trimEnd().split('\n');
  const size = `width="${Math.ceil(COLUMNS * CELL + 2 * PADDING)}" height="${lines.length * LINE + 2 * PADDING}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3">
<rect ${size} rx="8" fill="#161b22"/>
${lines.map(lineOf).join('')}</svg>
`;
  writeFileSync(join(folder, file), svg);
}
