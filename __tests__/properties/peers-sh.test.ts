// `splitArgs` and `joinArgs` beside real shells. The generated words only ever reach printf, and spell no command.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { UsageError } from 'argclass';
import { joinArgs, splitArgs } from 'argclass/raw';

const isLong = process.env.ARGCLASS_LONG === '1';
const LINES = isLong ? 20_000 : 400;
const TIMEOUT = 1_800_000;
const sample = <Value>(arbitrary: fc.Arbitrary<Value>, seed: number): Value[] =>
  fc.sample(arbitrary, { seed, numRuns: LINES, unbiased: true });

let folder: string;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'argclass-sh-'));
  // Something for a `*` or `?` to match, were one left unquoted.
  writeFileSync(join(folder, 'q'), '');
});
afterAll(() => rmSync(folder, { recursive: true }));

/** Prints the words that it is given, each ended by a NUL, and then a mark. Nothing outside the shell can start. */
const SHOW = `PATH=/nonexistent; show() { for word; do printf '%s\\0' "$word"; done; printf '\\1'; }\n`;

/** Runs one command a line in one shell; gives the words that each showed, or `undefined` where it printed `\2`. */
function wordsSeen(shell: string[], commands: string[]): (string[] | undefined)[] {
  const [program, ...options] = shell;
  const { stdout } = spawnSync(program, options, {
    input: `${SHOW}${commands.join('\n')}\n`,
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder, LC_ALL: 'C.UTF-8' },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 600_000,
  });
  const answers = stdout.split('\x01').slice(0, -1);
  expect(answers).toHaveLength(commands.length);
  return answers.map((answer) => (answer === '\x02' ? undefined : answer.split('\0').slice(0, -1)));
}

function disagreementsOf(inputs: unknown[], ours: unknown[], theirs: unknown[]): string[] {
  return inputs.flatMap((input, at) =>
    JSON.stringify(ours[at]) === JSON.stringify(theirs[at]) ? [] : JSON.stringify([input, ours[at], theirs[at]]),
  );
}

function splitOrRefuse(text: string): string[] | undefined {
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

(isInstalled(['sh']) ? describe : describe.skip)('splitArgs beside sh', () => {
  test(
    'any mix of quotes, backslashes and blanks gives the same words, or is refused by both',
    () => {
      const texts = sample(textOf([...PLAIN, ...`   \t''''""""\\\\\\`], 14), 1);
      // In a subshell, since a quote left open ends the shell that meets it.
      const commands = texts.map(
        (text) => `(eval 'show ${text.replaceAll("'", "'\\''")}') 2>/dev/null || printf '\\2\\1'`,
      );
      const theirs = wordsSeen(['sh'], commands);
      const refused = theirs.filter((words) => !words).length;
      const disagreements = disagreementsOf(texts, texts.map(splitOrRefuse), theirs);
      if (isLong) console.info(`splitArgs, free text: ${disagreements.length} in ${LINES} lines; ${refused} unclosed`);
      expect(disagreements.slice(0, 5)).toEqual([]);
      expect(refused).toBeGreaterThan(LINES / 10);
      expect(LINES - refused).toBeGreaterThan(LINES / 10);
    },
    TIMEOUT,
  );

  test(
    "line breaks and the shell's special characters, quoted or escaped, give the same words",
    () => {
      const all = [...PLAIN, ...SPECIAL];
      const escaped = all.map((character) => `\\${character}`);
      const without = (barred: string): string[] => all.filter((character) => !barred.includes(character));
      const piece = fc.oneof(
        fc.constantFrom(' ', ' ', '\t', '\\\n'),
        fc.constantFrom(...PLAIN),
        fc.constantFrom(...escaped),
        textOf(without("'"), 5).map((text) => `'${text}'`),
        textOf([...without('"\\$`'), ...escaped], 5).map((text) => `"${text}"`),
      );
      const texts = sample(fc.string({ unit: piece, maxLength: 10 }), 2);
      const commands = texts.map((text) => `show ${text}`);
      const disagreements = disagreementsOf(texts, texts.map(splitOrRefuse), wordsSeen(['sh'], commands));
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
        const disagreements = disagreementsOf(commands, lines, wordsSeen(shell, commands));
        if (isLong) console.info(`joinArgs, ${shell[0]}: ${disagreements.length} in ${LINES} lines`);
        expect(disagreements.slice(0, 5)).toEqual([]);
      },
      TIMEOUT,
    );
  }
});
