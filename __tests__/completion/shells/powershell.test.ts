// Completes lines in the real PowerShell, runs them, and checks which arguments the program receives.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { joinArgs } from '../../../src/syntax/shell-quoting.js';
import { locate } from './terminal.js';

const dotnet = locate('dotnet');
const pwsh = locate('pwsh') ?? [join(homedir(), '.dotnet/tools/pwsh')].find(existsSync);
const ODD_NAME = "it's $(odd) 東";
const DANGER = 'danger $(touch pwned) `touch pwned`; * !! {a,b} #';
const hex = (text: string): string => `got-${Buffer.from(text).toString('hex')}`;

/** A line with `^` for a cursor that is not at its end, and the arguments that each completion gives. */
const CASES: [line: string, received: string[][], passing?: string][] = [
  ['notes ad', [['add']]],
  ['notes add --fo', [['add', '--force']]],
  [
    'notes --mode ',
    [
      ['--mode', 'careful'],
      ['--mode', 'fast'],
    ],
  ],
  ['notes --mode=ca', [['--mode=careful']]],
  ['notes -mf', [['-mfast']]],
  ['notes --tags=home,', [['--tags=home,work']]],
  ['notes --tags home,w', [['--tags', 'home,work']]],
  ['notes --title=da', [[`--title=${DANGER}`]]],
  ['notes --title "two ', [['--title', 'two words']]],
  ['notes --title ‘two ', [['--title', 'two words']]],
  ['notes --title two` ', [['--title', 'two words']]],
  ['notes --title 東', [['--title', '東京 café']]],
  [`notes --title 'a "é'' b' --echo `, [['--title', `a "é' b`, '--echo', hex(`a "é' b`)]]],
  ["notes --title '' --echo ", [['--title', '', '--echo', hex('')]]],
  [`notes --title '"a ""b"' --echo `, [['--title', 'a "b', '--echo', hex('a "b')]], 'Legacy'],
  ['notes --mode ca^ add', [['--mode', 'careful', 'add']]],
  ['cd .; notes --mode 2>$null f', [['--mode', 'fast']]],
  ['notes --file my', [['--file', 'my notes.txt']]],
  ['notes --text=my', [['--text=my notes.txt']]],
  ["notes --file 'old $(x)/^'", [['--file', 'old $(x)/main.ts']]],
  ['notes --into do', [['--into', 'docs/']]],
  ['notes --file ~/at', [['--file', 'HOME/at home.txt']]],
  ['notes --file $HOME/at', [['--file', 'HOME/at home.txt']]],
  ["notes '@do.", [['@do.args']]],
  ['notes add -- my', [['add', '--', 'my notes.txt']]],
  ['notes --token my', [['--token', 'my']]],
  ['notes --token ', [['--token']]],
  ['notes --broken N', [['--broken', 'N']]],
  ['../bin/notes --mode f', [['--mode', 'fast']]],
  [`& 'it''s $(odd) 東' --mode f`, [['--mode', 'fast']]],
  ["../shims/notes.ps1 --tags 'home,", [['--tags', 'home,work']]],
];

/** Each way to start the program, and the values that cannot be passed that way. */
const ROUTES: [program: string, passing: string, unsupported: RegExp][] = [
  ['notes', 'Standard', /(?!)/],
  ['notes', 'Legacy', /\n/],
  ['../shims/notes.ps1', 'Standard', /(?!)/],
  ['../shims/notes.ps1', 'Legacy', /\n/],
  ['../shims/notes.cmd', 'Legacy', /\n|%OS%/],
];

const UNEVALUATED = 'notes --title $(touch pwned) --text "$(touch pwned)" --text (touch pwned) --color r';

interface Outcome {
  exitCode: number;
  results: { line: string; label: string; tooltip: string; received: string }[];
}

// Where there is dotnet, `.ci/run` installs PowerShell, so its absence is a failure.
(pwsh || (dotnet && process.env.CI) ? describe : describe.skip)('PowerShell', () => {
  let home: string;
  let oddValues: string[];
  const outcomes = new Map<string, Outcome>();
  const outcomeOf = (line: string, passing = 'Standard') => outcomes.get(passing + line) as Outcome;
  const argsOf = ({ results }: Outcome): string[][] =>
    results.map(({ received }) =>
      Buffer.from(received.replace(/\s/g, ''), 'base64').toString().replaceAll(home, 'HOME').split('\0').slice(0, -1),
    );

  function write(path: string, text = ''): void {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text, { mode: 0o755 });
  }

  beforeAll(() => {
    if (!pwsh) throw new Error("install PowerShell with 'dotnet tool install --global PowerShell'");
    home = realpathSync(mkdtempSync(join(tmpdir(), 'argclass-')));
    const launcher = (name: string): string => `#!/bin/sh
case $1 in --completion | --argclass-tab-request)
  PROGRAM_NAME=${joinArgs([name])} exec ${joinArgs([process.execPath, join(__dirname, 'program.mjs')])} "$@"
esac
printf '%s\\0' "$@" | base64
`;
    for (const name of ['notes', ODD_NAME]) write(`bin/${name}`, launcher(name));
    // There is no cmd.exe here, so this one only has the name of a batch file.
    write('shims/notes.cmd', launcher('notes'));
    // This passes its arguments on as npm's shim does.
    write(
      'shims/notes.ps1',
      'if ($MyInvocation.ExpectingInput) { $input | & notes $args } else { & notes $args }\nexit $LASTEXITCODE',
    );
    for (const path of ['my notes.txt', 'do.args', 'docs/a.md', 'old $(x)/main.ts', '../at home.txt'])
      write(`work/${path}`);

    const cases = [
      ...CASES.map(([line, , passing = 'Standard']) => ({ key: line, passing, runs: true })),
      ...ROUTES.map(([program, passing]) => ({ key: `${program} --odd=`, passing, runs: true })),
      ...ROUTES.map(([program, passing]) => ({ key: `${program} --odd `, passing, runs: true })),
      { key: UNEVALUATED, passing: 'Standard', runs: false },
    ].map((each) => ({ ...each, line: each.key.replace('^', ''), cursor: `${each.key}^`.indexOf('^') }));
    write('cases.json', JSON.stringify(cases));
    const env = {
      HOME: home,
      PATH: join(home, 'bin') + delimiter + process.env.PATH,
      LANG: 'C.UTF-8',
      DOTNET_ROOT: process.env.DOTNET_ROOT ?? (dotnet && dirname(realpathSync(dotnet))),
      POWERSHELL_TELEMETRY_OPTOUT: '1',
      POWERSHELL_UPDATECHECK: 'Off',
    };
    const options = { cwd: join(home, 'work'), env, encoding: 'utf8', timeout: 280_000 } as const;
    const args = ['-NoProfile', '-NonInteractive', '-File', join(__dirname, 'powershell-driver.ps1'), '../cases.json'];
    const printed = JSON.parse(execFileSync(pwsh, args, options)) as Outcome[];
    cases.forEach(({ key, passing }, index) => outcomes.set(passing + key, printed[index] as Outcome));
    const notes = JSON.stringify(pathToFileURL(join(__dirname, 'notes.mjs')));
    const printValues = `import(${notes}).then(({ oddValues }) => console.log(JSON.stringify(oddValues)))`;
    oddValues = JSON.parse(execFileSync(process.execPath, ['--eval', printValues], options));
  }, 300_000);
  afterAll(() => rmSync(home, { recursive: true, force: true }));

  test.each(CASES.map(([line, received, passing]) => ({ line, received, passing })))(
    '$line',
    ({ line, received, passing }) => {
      expect(argsOf(outcomeOf(line, passing))).toEqual(received);
    },
  );

  test.each(ROUTES)(
    'each value arrives as one argument through %s with %s passing',
    (program, passing, unsupported) => {
      const values = oddValues.filter((value) => !unsupported.test(value));
      expect(argsOf(outcomeOf(`${program} --odd=`, passing))).toEqual(values.map((value) => [`--odd=${value}`]));
      // The parser would take these for options.
      const separate = values.filter((value) => !value.startsWith('--'));
      expect(argsOf(outcomeOf(`${program} --odd `, passing))).toEqual(separate.map((value) => ['--odd', value]));
    },
  );

  test('what cmd.exe would act on is inside double quotes', () => {
    const lines = outcomeOf('../shims/notes.cmd --odd ', 'Legacy').results.map(({ line }) => line);
    expect(lines).toContain(`../shims/notes.cmd --odd '"a&b|c"'`);
  });

  test('descriptions are tooltips, as plain text', () => {
    expect(outcomeOf(UNEVALUATED).results).toMatchObject([
      { label: 'red', tooltip: 'Warm: like $(touch pwned)' },
      { label: 'rose', tooltip: 'Pale \\x1b[2J' },
    ]);
  });

  test('nothing that is typed or inserted is evaluated, and $LASTEXITCODE is kept', () => {
    expect(existsSync(join(home, 'work/pwned'))).toBe(false);
    expect(new Set([...outcomes.values()].map(({ exitCode }) => exitCode))).toEqual(new Set([7]));
  });
});
