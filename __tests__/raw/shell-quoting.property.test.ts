// Compares `splitArgs` and `joinArgs` with real shells. The generated words are only passed to printf, never run.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { UsageError } from 'argclass';
import { joinArgs, splitArgs } from 'argclass/raw';
import { isLong } from '../properties/check-property.js';

const LINES = isLong ? 20_000 : 400;
const TIMEOUT = 1_800_000;
const sample = <Value>(arbitrary: fc.Arbitrary<Value>, seed: number): Value[] =>
  fc.sample(arbitrary, { seed, numRuns: LINES, unbiased: true });

let directory: string;
beforeAll(() => {
  directory = mkdtempSync(join(tmpdir(), 'argclass-sh-'));
  // Something for a `*` or `?` to match, if one were left unquoted.
  writeFileSync(join(directory, 'q'), '');
});
afterAll(() => rmSync(directory, { recursive: true }));

/** `show` prints each argument followed by a NUL, and then `\1`. The PATH keeps any other program from starting. */
const SHOW = `PATH=/nonexistent; show() { for word; do printf '%s\\0' "$word"; done; printf '\\1'; }\n`;

/** Runs the commands in one shell. Returns the words that each printed, or `undefined` where it printed `\2`. */
function runInShell(shell: string[], commands: string[]): (string[] | undefined)[] {
  const [program, ...options] = shell;
  const { stdout } = spawnSync(program, options, {
    input: `${SHOW}${commands.join('\n')}\n`,
    cwd: directory,
    env: { PATH: process.env.PATH, HOME: directory, LC_ALL: 'C.UTF-8' },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 600_000,
  });
  const answers = stdout.split('\x01').slice(0, -1);
  expect(answers).toHaveLength(commands.length);
  return answers.map((answer) => (answer === '\x02' ? undefined : answer.split('\0').slice(0, -1)));
}

function findDisagreements(inputs: unknown[], ours: unknown[], theirs: unknown[]): string[] {
  return inputs.flatMap((input, index) =>
    JSON.stringify(ours[index]) === JSON.stringify(theirs[index])
      ? []
      : JSON.stringify([input, ours[index], theirs[index]]),
  );
}

function trySplit(text: string): string[] | undefined {
  try {
    return splitArgs(text);
  } catch (error) {
    if (error instanceof UsageError && error.problems[0].code === 'unclosed-quote') return undefined;
    throw error;
  }
}

const textOf = (units: string[], maxLength: number): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });
const PLAIN = [...'qqzz5-=/.,:é🚀\u00a0\r'];
const SPECIAL = [...' \t\n\'"\\$`*?[]{}()<>|&;#~!^%+@'];
const isInstalled = ([program]: string[]): boolean =>
  spawnSync(program, ['-c', ':'], { timeout: 100_000 }).status === 0;

(isInstalled(['sh']) ? describe : describe.skip)('splitArgs against sh', () => {
  test(
    'any mix of quotes, backslashes and blanks gives the same words, or is rejected by both',
    () => {
      const texts = sample(textOf([...PLAIN, ...`   \t''''""""\\\\\\`], 14), 1);
      // In a subshell, since an unclosed quote makes the shell exit.
      const commands = texts.map(
        (text) => `(eval 'show ${text.replaceAll("'", "'\\''")}') 2>/dev/null || printf '\\2\\1'`,
      );
      const theirs = runInShell(['sh'], commands);
      const rejected = theirs.filter((words) => !words).length;
      const disagreements = findDisagreements(texts, texts.map(trySplit), theirs);
      if (isLong) console.info(`splitArgs, free text: ${disagreements.length} in ${LINES} lines; ${rejected} unclosed`);
      expect(disagreements.slice(0, 5)).toEqual([]);
      expect(rejected).toBeGreaterThan(LINES / 10);
      expect(LINES - rejected).toBeGreaterThan(LINES / 10);
    },
    TIMEOUT,
  );

  test(
    "line breaks and the shell's special characters, quoted or escaped, give the same words",
    () => {
      const all = [...PLAIN, ...SPECIAL];
      const escaped = all.map((character) => `\\${character}`);
      const without = (excluded: string): string[] => all.filter((character) => !excluded.includes(character));
      const piece = fc.oneof(
        fc.constantFrom(' ', ' ', '\t', '\\\n'),
        fc.constantFrom(...PLAIN),
        fc.constantFrom(...escaped),
        textOf(without("'"), 5).map((text) => `'${text}'`),
        textOf([...without('"\\$`'), ...escaped], 5).map((text) => `"${text}"`),
      );
      const texts = sample(fc.string({ unit: piece, maxLength: 10 }), 2);
      const commands = texts.map((text) => `show ${text}`);
      const disagreements = findDisagreements(texts, texts.map(trySplit), runInShell(['sh'], commands));
      if (isLong) console.info(`splitArgs, quoted text: ${disagreements.length} in ${LINES} lines`);
      expect(disagreements.slice(0, 5)).toEqual([]);
    },
    TIMEOUT,
  );
});

describe('joinArgs', () => {
  for (const shell of [['sh'], ['bash', '--norc'], ['zsh', '-f']]) {
    (isInstalled(shell) ? test : test.skip)(
      `${shell[0]} reads back the words that were joined`,
      () => {
        const word = fc.oneof(textOf([...PLAIN, ...SPECIAL], 8), textOf([...PLAIN, ...SPECIAL], 2), textOf(PLAIN, 4));
        const lines = sample(fc.array(word, { maxLength: 6 }), 3);
        const commands = lines.map((words) => `show ${joinArgs(words)}`);
        const disagreements = findDisagreements(commands, lines, runInShell(shell, commands));
        if (isLong) console.info(`joinArgs, ${shell[0]}: ${disagreements.length} in ${LINES} lines`);
        expect(disagreements.slice(0, 5)).toEqual([]);
      },
      TIMEOUT,
    );
  }
});
