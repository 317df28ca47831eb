// Tab must never run the program, whatever arguments that passes to the parser.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { node } from '../../program/process/launch.js';
import { describeWithTmux, runInTerminal } from '../../prompt/process/run-in-terminal.js';

const PROGRAM = join(__dirname, 'own-arguments.mjs');
const REQUEST = '--argclass-tab-request';
const request = (line: string): string[] => [
  REQUEST,
  'bash',
  '9',
  `wipe ${line}`,
  line.split(' ').at(-1) as string,
  '',
];

async function start(how: string, args: string[]) {
  const cwd = mkdtempSync(join(tmpdir(), 'argclass-'));
  try {
    const { code, stdout } = await node([PROGRAM, ...args], { cwd, env: { HOW: how } });
    return { code, firstCandidate: stdout.split('\n')[3], ran: existsSync(join(cwd, 'ran')) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const WAYS = ['list', 'fixed', 'appended', 'spliced', 'string', 'twice', 'parseOrExit', 'parseInto', 'parseIntoAsync'];

test.concurrent.each<[string, string, string[], string | undefined]>([
  ...WAYS.map((how): [string, string, string[], string] => ['a request', how, request('--mode c'), 'careful']),
  ['an unclosed quote', 'string', request("--mode 'c"), 'careful'],
  ["a wrapper script's arguments", 'default', ['--fast', ...request('--mode c')], 'careful'],
  ['an unknown shell', 'default', [REQUEST, 'elvish', 'x'], undefined],
  ["the program's own first argument", 'subcommand', request('--mode c'), 'canary'],
  ['a completer that parses', 'list', request('--name n'), 'nested'],
])('%s calls no hook (%s)', async (_, how, args, firstCandidate) => {
  expect(await start(how, args)).toEqual({ code: 0, firstCandidate, ran: false });
});

test.concurrent.each([[['x']], [['--', ...request('x')]]])('%j is not a request', async (args) => {
  expect(await start('list', args)).toEqual({ code: 0, firstCandidate: undefined, ran: true });
});

describeWithTmux('in bash', () => {
  test.concurrent('Tab completes the word and does not run the program', async () => {
    const rc = `wipe() { HOW=list "$NODE" "${PROGRAM}" "$@"; }; eval "$(wipe --completion bash)"; PS1=READY; HISTFILE=`;
    const { screen } = await runInTerminal(`echo '${rc}' >rc; bash --rcfile rc; test -e ran`, [
      ['READY', 'wipe --mode c\t'],
      ['--mode careful', '\x15exit\r'],
    ]);
    expect(screen).toContain('exit 1');
  });
});
