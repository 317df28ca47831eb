import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT, shell } from '../../program/process/launch.js';
import {
  CTRL_C,
  CTRL_D,
  DOWN,
  TOOL,
  describeWithTmux,
  runInTerminal,
  terminate,
  type Step,
} from './run-in-terminal.js';

test.concurrent.each(['echo Ada | tool', 'tool <&-'])('without a terminal, `%s` is the usual error', async (script) => {
  const { code, stderr } = await shell(script, TOOL, { env: { FIELDS: 'name' } });
  expect([code, stderr]).toEqual([2, expect.stringContaining("missing '--name'")]);
});

describeWithTmux('in a terminal', () => {
  test.concurrent('asks each kind of question on standard error, and asks again after an invalid answer', async () => {
    // Wait for ◆, which marks the next question. Before it, the terminal is not in raw mode and would alter the keys.
    const { screen, written } = await runInTerminal(
      'FIELDS=name,age,odd,mode,fast,tags,days,token tool >out; cat out',
      [
        ['Who you are (--name)', '\r'],
        [/an answer is needed[^]*◆/, 'Ada\r'],
        ['How old?', '1,000\r'],
        [/tip: leave out thousands separators[^]*◆/, '\r'],
        ['b\\x1b[2J', '\r'],
        ['a\\x1b[2J', DOWN + DOWN],
        ['prod (For real)', '\r'],
        ['--fast [y/N]', 'y\r'],
        ['one at a time', 'x\r'],
        // Like a paste, this sends several answers at once.
        [/not 'x'[^]*◆/, '1\r2\r\r'],
        ['wed', ` ${DOWN}${DOWN} \r`],
        ['--token', 'hunter\r'],
        [/\*\*\* is short[^]*◆/, 'hunter22\r'],
      ],
    );
    const values = ['Ada', 30, 'b\x1b[2J', 'prod', true, [1, 2], ['mon', 'wed'], 'hunter22'];
    expect(screen).toContain(`before\ngot ${JSON.stringify(values)}\nafter\nexit 0`);
    expect(written.slice(0, written.indexOf('before'))).not.toMatch(/hunter|\bold\b(?!\?)/);
    expect(written).not.toContain('\x1b[2J');
  });

  test.concurrent.each([
    ['Ctrl-C', 'name', `Ad${CTRL_C}`, 130],
    ['Ctrl-D', 'token', CTRL_D, 130],
    ['Ctrl-D', 'days', ` ${CTRL_D}`, 130],
    ['SIGTERM', 'days', terminate, 143],
  ])('%s at the question for %s runs no hook', async (_, field, keys, code) => {
    const { screen } = await runInTerminal(`FIELDS=${field} tool`, [[`--${field}`, keys]]);
    expect(screen).toContain(`exit ${code}`);
    expect(screen).not.toMatch(/before|after|error/i);
  });

  test.concurrent('does not prompt in a pipe, under CI or after --no-input', async () => {
    const commands = ['echo x | tool', 'tool <&-', 'tool 2>&1 | cat', 'CI=1 tool', 'tool --no-input'];
    const { screen } = await runInTerminal(`export FIELDS=name; ${commands.join('; ')}; FIELDS=age CI=1 tool`);
    expect(screen.match(/missing '--name'/g)).toHaveLength(commands.length);
    expect(screen).toContain('got [30]');
  });

  test.concurrent.each([
    ['y', '', 'y\r', /got \[true\]\nafter\nexit 0/],
    ['the whole answer, not its first letter', '', 'yikes\x15No\r', /got \[false\]\nafter\nexit 0/],
    ['Enter', '', '\r', /got \[false\]\nafter\nexit 0/],
    ['Ctrl-C', '', CTRL_C, /\nafter\nexit 130/],
    ['SIGTERM, with signalOf', 'LISTEN=1', terminate, /\nafter\n(.*Terminated.*\n)?exit 143/],
  ])('confirm takes %s', async (_, envPrefix, keys, ending) => {
    const { screen, written } = await runInTerminal(`${envPrefix} NO_COLOR=1 CONFIRM=1 tool`, [['Sure?', keys]]);
    expect(screen).toMatch(ending);
    expect(written).not.toMatch(/\[3\dm|rror/);
  });

  test.concurrent.each(['require', 'bundle'])('asks after a %s as CommonJS', async (format) => {
    const contents = `const { Param, decorate, parseIntoAsync } = require('argclass');
      const Tool = decorate(class {}, { name: Param(true) }, { plugins: [require('argclass/prompt').prompts()] });
      parseIntoAsync(new Tool(), []).then(({ name }) => console.log('got', name));`;
    const directory = mkdtempSync(join(tmpdir(), 'argclass-'));
    const outfile = join(directory, 'tool.cjs');
    buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: format === 'bundle', platform: 'node', outfile });
    // The bundle has no package beside it.
    const script = format === 'bundle' ? `"$NODE" "${outfile}"` : `cd "${ROOT}"; "$NODE" -e "$(cat "${outfile}")"`;
    const { screen } = await runInTerminal(script, [['--name', 'Ada\r']]).finally(() =>
      rmSync(directory, { recursive: true }),
    );
    expect(screen).toContain('got Ada\nexit 0');
  });
});

describeWithTmux.each(['xterm', 'dumb'])('with TERM=%s', (term) => {
  const tool = `TERM=${term} tool`;
  const finishWork = (directory: string) => writeFileSync(join(directory, 'done'), '');

  test.concurrent.each([
    ['a line', 'y\r'],
    ['an unfinished line', 'y'],
    ['a long paste', 'y\r'.repeat(1500)],
  ])('%s typed during slow work does not answer confirm', async (_, keys) => {
    const { screen } = await runInTerminal(`WORK=1 CONFIRM=1 ${tool}`, [
      ['working', keys],
      [/^y$/m, finishWork],
      ['Sure?', '\r'],
    ]);
    expect(screen).toContain('got [false]');
  });

  test.concurrent('keys that arrive with one answer do not answer confirm', async () => {
    const { screen } = await runInTerminal(`FIELDS=name CONFIRM=2 ${tool}`, [
      ['--name', 'Ada\ry\r'],
      ['Sure?', 'yes\ry\r'],
      ['Really?', '\r'],
    ]);
    expect(screen).toContain('got ["Ada",true,false]');
  });

  test.concurrent('one answer does not confirm two questions that overlap', async () => {
    const { screen } = await runInTerminal(`CONFIRM=2 OVERLAP=1 ${tool}`, [
      ['Sure?', 'y\r'],
      ['Really?', 'n\r'],
    ]);
    expect(screen).toContain('got [true,false]');
  });

  test.concurrent('a yes/no question leaves nothing to the next question or to the shell', async () => {
    const typeYes = (question: string): Step[] => [
      [question, 'y'],
      [/\/N\]\W+y\W*$/, 'es\r'],
    ];
    const { screen } = await runInTerminal(`FIELDS=fast,name CONFIRM=1 ${tool}; read -r rest; echo "rest=$rest."`, [
      ...typeYes('--fast'),
      ['--name', 'Ada\r'],
      ...typeYes('Sure?'),
      ['after', '\r'],
    ]);
    expect(screen).toContain('got [true,"Ada",true]');
    expect(screen).toContain('rest=.');
  });

  test.concurrent('an answer that is neither yes nor no is asked for again', async () => {
    const { screen } = await runInTerminal(`CONFIRM=1 ${tool}`, [
      ['Sure?', 'yesterday\r'],
      [/answer yes or no[^]*Sure\?/, 'n\r'],
    ]);
    expect(screen).toContain('got [false]');
  });
});

describeWithTmux('in a dumb terminal', () => {
  test.concurrent('each kind of question is asked line by line', async () => {
    const { screen, written } = await runInTerminal('TERM=dumb FIELDS=name,age,mode,size,tags,days,token tool', [
      ['(--name):', 'Adx\x7fy\ba\r'],
      ['How old? [30]:', '\r'],
      [/3\) prod \(For real\)[^]*Choose one/, 'old\r'],
      [/not one of the choices\nChoose one/, 'prod\r'],
      // The choices are numbers, so 1 is not the first of them.
      [/--size\n {2}2\n {2}4\nChoose one/, '1\r'],
      [/Choose one \[2\]: 1\n.*\nChoose one/, '4\r'],
      ['one at a time', '1\r2\r\r'],
      ['Choose any', 'wed, 1\r'],
      ['--token:', 'hunter2x\x7f2\r'],
    ]);
    expect(screen).toContain(`got ${JSON.stringify(['Ada', 30, 'prod', 4, [1, 2], ['mon', 'wed'], 'hunter22'])}`);
    expect(written.slice(0, written.indexOf('before'))).not.toContain('hunter');
    expect(written).not.toContain('\x1b');
  });

  test.concurrent.each([
    ['Ctrl-C', 'name', `Ad${CTRL_C}`, 130],
    ['Ctrl-C', 'token', `hu${CTRL_C}`, 130],
    ['Ctrl-D', 'name', CTRL_D, 130],
    ['Ctrl-D', 'token', CTRL_D, 130],
    ['SIGTERM', 'token', terminate, 143],
  ])('%s at the question for %s runs no hook', async (_, field, keys, code) => {
    const { screen } = await runInTerminal(`trap : INT; TERM=dumb FIELDS=${field} tool`, [[`--${field}`, keys]]);
    expect(screen).toContain(`exit ${code}`);
    expect(screen).not.toMatch(/before|after|error/i);
  });

  test.concurrent('Ctrl-C at confirm lets the after hook finish, though a parent passes on a copy', async () => {
    const script = 'trap : INT; TERM=dumb CONFIRM=1 SLOW_AFTER=1 "$NODE" "$PARENT" "$TOOL"';
    const { screen } = await runInTerminal(script, [['Sure?', CTRL_C]]);
    expect(screen).toContain('\nafter\nexit 130');
  });
});
