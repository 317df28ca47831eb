import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { manPage } from 'argclass/docs';
import { workspace } from '../bin/workspace.js';
import { laterKeys, versionOne } from '../spec/schema.js';
import { markupTexts, occurrences, specWithText } from './texts.js';

const hasMandoc = !spawnSync('mandoc', [], { input: '', timeout: 100_000 }).error;
const withMandoc = hasMandoc || process.env.CI ? describe : describe.skip;

function mandoc(roff: string, ...options: string[]): string {
  const { stdout, stderr, error } = spawnSync('mandoc', options, {
    input: roff,
    timeout: 100_000,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  if (error) throw error;
  return stdout + stderr;
}
const lint = (spec: object): string => mandoc(manPage(spec), '-T', 'lint');

const directory = workspace();

/** Lints a page for each text in one run of mandoc, and gives the warnings, each after its text. */
function lintTexts(texts: readonly string[]): string {
  const pathOf = (index: number): string => join(directory, `page-${index}.1`);
  texts.forEach((text, index) => writeFileSync(pathOf(index), manPage(specWithText(text))));
  const warnings = mandoc('', '-T', 'lint', ...texts.map((_, index) => pathOf(index)));
  return warnings.replace(/\S*page-(\d+)\.1/g, (_, index: string) => JSON.stringify(texts[Number(index)]));
}

// Bold and italics are overstrikes: a character, a backspace, and the one to show.
const read = (spec: object): string =>
  mandoc(manPage(spec), '-T', 'utf8', '-O', 'width=500').replace(/.[\b]/gu, '').replaceAll('\u00a0', ' ');

withMandoc('in mandoc', () => {
  test('it has the usual sections, and one for each subcommand', () => {
    expect(lint(versionOne())).toBe('');
    const page = read(versionOne());
    expect(page.match(/^[A-Z][A-Z ]*$/gm)).toEqual([
      'NAME',
      'SYNOPSIS',
      'DESCRIPTION',
      'COMMANDS',
      'TRANSFER',
      'OPTIONS',
      'OUTPUT',
      'STORE',
      'SHELL',
      'ENVIRONMENT',
      'DEPOT PUSH',
      'DEPOT RUN',
      'EXAMPLES',
      'NOTES',
    ]);
    expect(page).toContain('depot - Keep build artefacts in a store');
    expect(page).toMatch(/^( +)Each artefact has a name and a checksum\.\n\1 {2}An indented line/m);
    expect(page).toMatch(/-t, --token <token>\n +\[required\] \[env: DEPOT_KEY\]/);
  });

  test('notes follow the description, then come details, then choices as a list', () => {
    expect(lint(laterKeys())).toBe('');
    expect(read(laterKeys())).toMatch(
      /How much to print \[default: quiet\]\n\n( +)Errors always show\.\n\n\1quiet +Errors only\n\n\1very-loud\n/,
    );
  });

  test('a minimal spec passes the linter', () => {
    expect(lint({ spec: 1, help: false })).toBe('');
  });

  const count = (text: string) => occurrences(text.toUpperCase(), read(specWithText(text)).toUpperCase());
  let expectedCount: number | undefined;
  test('texts that look like markup pass the linter', () => expect(lintTexts(markupTexts)).toBe(''));
  test.each(markupTexts)('%s is rendered literally', (text) => {
    expectedCount ??= count('ordinary');
    expect(count(text)).toBe(expectedCount);
  });

  test('any text passes the linter', () => {
    const piece = fc.constantFrom(
      ...'.\'\\" \t\n\r\x1b\0\u202e\ud800-é<>'.split(''),
      'word',
      'x'.repeat(50),
      '\n\n',
      '  ',
    );
    const text = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));
    expect(lintTexts(fc.sample(text, { seed: 1, numRuns: 60 }))).toBe('');
  });
});

test('it is ASCII, without colour codes', () => {
  const page = manPage(specWithText('\x1b[31mcafé\x1b[0m\x07'));
  expect(page).toMatch(/^[ -~\n]*$/);
  expect(page).toContain('\ncaf\\[u00E9]\\ex07\n');
});
