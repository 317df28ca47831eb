import { parseJson } from '../../src/files/json.js';
import { createLineFinder } from '../../src/files/config/key-lines.js';

const YAML = 'define:\n  a: 1\n  my key: 2\n  "x.y": 3\n\n  a.b: 4\nlimits:\n  a: 5\ninline: { a: 6, c: 7 }\n';
const TOML = '[define]\na = 1\n"my key" = 2\n[limits]\na = 5\n[push.env]\nb = 1\n';

test.each<[string, string[], number | undefined]>([
  [YAML, ['define', 'a'], 2],
  [YAML, ['define', 'my key'], 3],
  [YAML, ['define', 'x.y'], 4],
  [YAML, ['define', 'a.b'], 6],
  [YAML, ['limits', 'a'], 8],
  [YAML, ['inline', 'a'], 9],
  [YAML, ['limits', 'gone'], undefined],
  [YAML, ['a'], undefined],
  [YAML, [], undefined],
  [TOML, ['define', 'a'], 2],
  [TOML, ['define', 'my key'], 3],
  [TOML, ['limits', 'a'], 5],
  [TOML, ['push', 'env', 'b'], 7],
])('the line of a key: %#', (text, keys, line) => {
  expect(createLineFinder(text)(keys)).toBe(line);
});

test('JSON gives the line of a key in a map, also after a large list', () => {
  const { lineOf } = parseJson(`{"rows": [${'{"a": 1},'.repeat(11_000)}],\n"define": {\n"a": 1,\n"__proto__": 2}}`, 0);
  const lines = [['rows'], ['define', 'a'], ['define', '__proto__'], ['gone', 'x', 'y']].map((keys) => lineOf?.(keys));
  expect(lines).toEqual([1, 3, 4, undefined]);
});
