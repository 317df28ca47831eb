import { join } from 'node:path';
import { useScratchDirectory, write } from '../../files/scratch.js';
import { node, shell } from './launch.js';

const READER = join(__dirname, 'fixtures', 'reader.mjs');

const here = () => ({ cwd: process.cwd(), env: { HOME: join(process.cwd(), 'home') } });
const sh = (script: string) => shell(script, READER, here());
const printed = (stdout: string) => ({ code: 0, stdout, stderr: '' });

useScratchDirectory();

test.each([
  ['a pipe', 'cat d/a | tool @/dev/stdin'],
  ['a redirection', 'tool @/dev/stdin <d/a'],
  ['a slow pipe that does not block', '{ sleep 0.5; cat d/a; } | TOUCH_STDIN=1 tool @/dev/stdin'],
  ['a named pipe', 'mkfifo d/fifo; cat d/a >d/fifo & tool @d/fifo'],
  ['a descriptor', 'cat d/a | tool @/dev/fd/3 3<&0'],
])('arguments are read from %s, whose paths are relative to the working directory', async (_, script) => {
  write({ 'd/a': `${'word\n'.repeat(30_000)}@b`, b: '--out é' });
  expect(await sh(script)).toEqual(printed('é 30000\n'));
});

test('standard input may be a socket', async () => {
  const input = Buffer.from('{"out": "é"}', 'utf16le');
  expect(await node([READER, '--config', '/dev/stdin'], { ...here(), input })).toEqual(printed('é 0\n'));
});

test('a pipe may be exactly as long as the limit', async () => {
  expect(await sh('yes a | head -c 200000 | tool @/dev/stdin')).toEqual(printed('undefined 100000\n'));
});

test.each([
  'yes a | head -c 200001 | tool @/dev/stdin',
  'yes | tool @/dev/stdin',
  'yes | tool --config /dev/stdin',
  'mkfifo fifo; yes >fifo & tool @fifo',
  'tool @/dev/zero',
])('`%s` stops at the limit', async (script) => {
  const stderr = expect.stringContaining('larger than the limit of 200000 bytes');
  expect(await sh(script)).toEqual({ code: 2, stdout: '', stderr });
});

test('~ is the home directory', async () => {
  write({ 'home/rc': 'a', 'home/more': 'b', 'home/reader.json': '{"out": "x"}', 'home/other.json': '{"out": "y"}' });
  expect(await sh('tool @~/more')).toEqual(printed('x 2\n'));
  expect(await sh('tool --config=~/other.json')).toEqual(printed('y 1\n'));
});
