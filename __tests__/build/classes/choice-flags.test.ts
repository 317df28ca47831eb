// A flag whose type is a union of literals or an enum becomes one flag for each choice.
import { DERIVE, trials } from '../project.js';

const trial = trials();

const HEAD = `${DERIVE}
enum Level {
  /** Only errors */
  Quiet,
  VeryLoud,
}`;

describe.each<[string, string, unknown]>([
  ["@Flag x: 'json' | 'csv' = 'csv'", '--json', 'json'],
  ["@Flag @Alias('j', { value: 'json' }) x!: 'json' | 'csv'", '-j', 'json'],
  ['@Flag x?: Level', '--very-loud', 1],
  ['@Flag x = Level.VeryLoud', '--quiet', 0],
  ["@Flag({ choices: ['json', 'csv'] }) x?: string", '--csv', 'csv'],
  ['@Flag({ count: true }) x: 0 | 1 | 2 = 0', '-xx', 2],
])('%s', (field, commandLine, expected) => {
  const report = trial(`${HEAD} export class Main { ${field}; }`, commandLine);
  test(`reads ${commandLine}`, () => expect(report().parses).toEqual([{ x: expected }]));
});

describe("an enum member's doc comment", () => {
  const report = trial(`${HEAD} export class Main { @Flag level?: Level; }`);
  test('describes its flag', () => expect(report().help).toMatch(/--quiet +Only errors/));
});
