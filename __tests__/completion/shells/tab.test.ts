// Types into each real shell, presses Tab and Enter, and checks which arguments the program receives.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { locate, setups, Terminal, type ShellName, type Variant } from './terminal.js';

type Case = [name: string, keys: string, words: string[], shells?: ShellName[]];

const DANGER = 'danger $(touch pwned) `touch pwned`; * !! {a,b} #';
const QUOTES = 'quotes "it\'s" \\ \'';
const hex = (text: string): string => `got-${Buffer.from(text).toString('hex')}`;

// A letter typed after Tab shows whether the shell ended the word.
const cases: Case[] = [
  ['a lazy subcommand and its words', 'notes ad\t--fo\tid\t', ['add', '--force', 'idea']],
  ['a joined value', 'notes --mode=ca\tx', ['--mode=careful', 'x']],
  ['a value in a cluster', 'notes -mf\t', ['-mfast']],
  [
    'a choice with a colon',
    'notes --target build:r\t--target=te\t',
    ['--target', 'build:release', '--target=test:unit'],
  ],
  ['a list', 'notes --tags=home,\t', ['--tags=home,work']],
  ['a key, left open', 'notes --set c\t2', ['--set', 'cpu=2']],
  ['a value with a space', 'notes --title tw\tx', ['--title', 'two words', 'x']],
  ['a joined value with a space', 'notes --title=tw\t', ['--title=two words']],
  ['a value that looks like code', 'notes --title da\t', ['--title', DANGER]],
  ['a value with quotes', 'notes --title qu\t', ['--title', QUOTES]],
  ['inside double quotes', 'notes --title "da\t--title "qu\t', ['--title', DANGER, '--title', QUOTES]],
  ['inside single quotes', "notes --title 'two \t--title 'qu\t", ['--title', 'two words', '--title', QUOTES]],
  ['after an escaped space', 'notes --title two\\ \t', ['--title', 'two words'], ['bash', 'zsh', 'fish']],
  ['values that diverge at a special character', 'notes --title fo\tx', ['--title', 'forkx'], ['bash', 'zsh']],
  ['control characters', 'notes --title li\t', ['--title', 'line\nbreak\tand\x1b[31m'], ['bash', 'zsh', 'nushell']],
  ['wide characters', 'notes --title 東\t--mode c\t', ['--title', '東京 café', '--mode', 'careful']],
  ['an earlier quoted word', `notes --title 'a "b' --echo \t`, ['--title', 'a "b', '--echo', hex('a "b')]],
  ['a file with a space', 'notes --file my\t', ['--file', 'my notes.txt']],
  ['a file, for plain text', 'notes --text=my\t--text my\t', ['--text=my notes.txt', '--text', 'my notes.txt']],
  ['a joined file', 'notes --file=my\t', ['--file=my notes.txt']],
  ['a file in a directory', 'notes --file=ol\t\t', ['--file=old $(x)/main.ts']],
  ['a path that looks like code', 'notes --file ol\t\t', ['--file', 'old $(x)/main.ts']],
  ['a directory, though a file fits too', 'notes --into do\tx', ['--into', 'docs/x']],
  ['a joined directory', 'notes --into=do\tx', ['--into=docs/x']],
  ['the home directory', 'notes --file ~/at\t --into ~/wo\t', ['--file', 'HOME/at-home.txt', '--into', 'HOME/work']],
  ['an argument file', 'notes @do.\t', ['@do.args']],
  ['a file for another program', 'notes add -- my\t', ['add', '--', 'my notes.txt']],
  ['the cursor in mid-line', 'notes --mode ca add←←←←\t', ['--mode', 'careful', 'add']],
  ['a second command on the line', 'cd .; notes --mode f\t', ['--mode', 'fast']],
  ['a variable before the command', 'A=1 notes --mode f\t', ['--mode', 'fast']],
  ['a redirection', 'notes --mode 2> /dev/null f\t', ['--mode', 'fast'], ['bash', 'zsh', 'fish']],
  ['a quoted operator', `notes --text '>' --text "2>" --mode f\t`, ['--text', '>', '--text', '2>', '--mode', 'fast']],
  ['an escaped operator', 'notes --title \\< --echo \t', ['--title', '<', '--echo', hex('<')], ['bash', 'zsh', 'fish']],
  ['the program by its path', '~/bin/notes --mode f\t', ['--mode', 'fast']],
  ['a name that needs quoting', "it\\'s\\ \\$\\(odd\\) --mode f\t", ['--mode', 'fast'], ['bash', 'zsh', 'fish']],
  ['a name that needs quoting', '^"it\'s $(odd)" --mode f\t', ['--mode', 'fast'], ['nushell']],
];

const linesWithoutCandidates = {
  'a hidden option': '--undoc',
  'a file, where none is declared': '--mode my',
  'a file, for a secret': '--token my',
  'a completer that prints and throws': '--broken N',
  'a broken class': 'crash --',
};

/** These cases need a real process: they depend on argument encoding, the standard streams, or an asynchronous answer. */
const NEEDS_OWN_PROCESS = /lazy|wide|control|needs quoting|prints and throws|broken class/;

function useTerminal(shell: ShellName, variant?: Variant): () => Terminal {
  let terminal: Terminal;
  beforeAll(async () => {
    terminal = new Terminal(shell, variant);
    for (const path of ['my notes.txt', 'do.args', 'docs/a.md', 'old $(x)/main.ts', '../at-home.txt'])
      terminal.write(`work/${path}`);
    await terminal.start();
  });
  beforeEach(() => terminal.useOwnProcess(!variant && NEEDS_OWN_PROCESS.test(expect.getState().currentTestName ?? '')));
  afterEach(() => terminal.cancel());
  afterAll(() => terminal.stop());
  return () => terminal;
}

function testCases(getTerminal: () => Terminal, shellCases: Case[]): void {
  test.each(shellCases.map(([name, keys, words]) => ({ name, keys, words })))('$name', async ({ keys, words }) => {
    const terminal = getTerminal();
    const received = await terminal.submit(keys);
    // zsh removes a directory's trailing slash at the end of the line.
    expect(received.map((word) => word.replace(terminal.home, 'HOME').replace(/\/$/, ''))).toEqual(words);
    expect(await terminal.screen()).not.toMatch(/error/i);
    expect(existsSync(join(terminal.cwd, 'pwned'))).toBe(false);
  });
}

for (const shell of Object.keys(setups) as ShellName[]) {
  const missing = ['tmux', setups[shell].program].filter((program) => !locate(program)).join(' and ');
  if (missing) {
    (process.env.CI ? test : test.skip)(`${shell}: needs ${missing}`, () => {
      throw new Error(`install ${missing}; nushell comes with 'npm ci --prefix __tests__/completion/shells'`);
    });
    continue;
  }

  const shellCases = cases.filter(([, , , shells = [shell]]) => shells.includes(shell));
  const casesMatching = (pattern: RegExp): Case[] => shellCases.filter(([name]) => pattern.test(name));

  describe(`${shell}, with the script of the first release`, () => {
    testCases(
      useTerminal(shell, 'released script'),
      casesMatching(/lazy|a key|plain text|though a file|^a redirection/),
    );
  });

  if (shell === 'bash') {
    describe('bash without compopt', () => {
      testCases(
        useTerminal(shell, 'no compopt'),
        casesMatching(/joined value$|a key|plain text|directory|path that|diverge at/),
      );
    });
  }

  describe(shell, () => {
    const getTerminal = useTerminal(shell);
    let terminal: Terminal;
    beforeAll(() => {
      terminal = getTerminal();
    });
    testCases(getTerminal, shellCases);

    test.each(Object.entries(linesWithoutCandidates))('offers nothing for %s', async (_, line) => {
      // In nushell, the first Enter closes the empty menu.
      expect(await terminal.submit(`notes ${line}\t${shell === 'nushell' ? '\r' : ''}`)).toEqual(line.split(' '));
      expect(await terminal.screen()).not.toMatch(/NOISE|error/i);
    });

    test('the typed line is not evaluated', async () => {
      const code = `${shell === 'nushell' ? '' : '$'}(touch pwned)`;
      await terminal.type(`notes --file ./${shell === 'nushell' ? `'${code}'` : code}/x\t --title ${code} --mode c\t`);
      await terminal.waitForText('--mode careful');
      expect(existsSync(join(terminal.cwd, 'pwned'))).toBe(false);
    });

    test('a menu, with descriptions as plain text where the shell shows them', async () => {
      await terminal.type(`notes --color r\t${shell === 'bash' ? '\t' : ''}`);
      const texts = shell === 'bash' ? [] : ['Warm: like $(touch pwned)', 'Pale \\x1b[2J'];
      for (const text of ['red', 'rose', ...texts]) await terminal.waitForText(text);
      expect(existsSync(join(terminal.cwd, 'pwned'))).toBe(false);
    });
  });
}
