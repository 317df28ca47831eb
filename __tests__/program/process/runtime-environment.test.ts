// Behaviour that depends on how the process was started.
import { node } from './launch.js';

const declare = (fields: string): string =>
  `const lib = require('argclass'); const Tool = lib.decorate(class {}, { ${fields} });`;

test('a local time that daylight saving skips is rejected, and a date alone never is', async () => {
  const script = `${declare("at: lib.Param({ type: 'date' })")}
    for (const text of ['2018-11-04T00:30', '2018-11-04', '2018-11-04T00:30Z', '2018-02-17T23:30']) {
      try { console.log(lib.parseInto(new Tool(), ['--at', text]).at.toISOString()); } catch (error) { console.log(error.problems[0].code); }
    }`;
  const { stdout } = await node(['-e', `process.env.TZ = 'America/Sao_Paulo'; ${script}`]);
  expect(stdout.trim().split('\n')).toEqual([
    'invalid-value',
    '2018-11-04T03:00:00.000Z',
    '2018-11-04T00:30:00.000Z',
    '2018-02-18T01:30:00.000Z',
  ]);
});

test("neither a worker under node -e nor Electron's utility process treats its script as an argument", async () => {
  const parse = `${declare('args: lib.Positional({ multiple: true })')} console.log(lib.parseInto(new Tool()).args.join());`;
  const worker = `new (require('node:worker_threads').Worker)(${JSON.stringify(parse)}, { eval: true, argv: ['a'] })`;
  const utility = `process.versions.electron = '30'; process.type = 'utility'; process.execArgv = []; ${parse}`;
  const outcomes = await Promise.all([node(['-e', worker]), node(['-e', utility, 'script.js', 'a'])]);
  expect(outcomes.map(({ stdout }) => stdout)).toEqual(['a\n', 'a\n']);
});

test('a polyfill that replaces Reflect afterwards erases neither options nor their types', async () => {
  const script = `const lib = require('argclass'); class Tool {}
    Reflect.decorate([lib.Param(), Reflect.metadata('design:type', Number)], Tool.prototype, 'port');
    require('@abraham/reflection');
    console.log(lib.parseInto(new Tool(), '--port 80').port + 1);`;
  expect((await node(['-e', script])).stdout).toBe('81\n');
});

test('NODE_DISABLE_COLORS turns colour off', async () => {
  const script = `${declare('a: lib.Flag()')} process.stdout.isTTY = true;
    for (const env of [{}, { NODE_DISABLE_COLORS: '1' }])
      try { lib.parseInto(new Tool(), '-h', { env }); } catch ({ text }) { console.log(String(text.includes('\\x1b'))); }`;
  expect((await node(['-e', script])).stdout).toBe('true\nfalse\n');
});
