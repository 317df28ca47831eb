import { chmodSync } from 'node:fs';
import { node } from '../program/process/launch.js';
import { useScratchDirectory, write } from './scratch.js';

useScratchDirectory();

// The superuser may read anything, so the script becomes another user, once the lazily loaded code is in memory.
const SCRIPT = `
import { Param, decorate, parseInto } from 'argclass';
import { configFile, envFile } from 'argclass/files';

const Tool = decorate(class {}, { port: Param() }, { plugins: [envFile(), configFile({ name: 'site' })] });
function messagesOf(argv, settings) {
  try {
    parseInto(new Tool(), argv, settings);
  } catch (error) {
    return error.problems.map(({ message }) => message);
  }
}
messagesOf(['--typo'], { config: { port: '1' } });
if (!process.getuid()) process.setuid(65534);
const [home, cwd] = process.argv.slice(1);
console.log(JSON.stringify(messagesOf([], { cwd, env: { HOME: home } })));
`;

async function messagesIn(directory: string): Promise<unknown> {
  const home = process.cwd();
  chmodSync(home, 0o755);
  const { stdout, stderr } = await node(['--input-type=module', '--eval', SCRIPT, home, `${home}/${directory}`]);
  expect(stderr).toBe('');
  return JSON.parse(stdout.replaceAll(`${home}/`, ''));
}

test('a directory that cannot be searched is an error', async () => {
  write({ 'locked/a': '' });
  chmodSync('locked', 0);
  const messages = await messagesIn('locked').finally(() => chmodSync('locked', 0o755));
  expect(messages).toEqual([
    "cannot read the env file 'locked/.env': permission is denied to search a directory on its path",
    "cannot read the config file 'locked/.siterc': permission is denied to search a directory on its path",
  ]);
});

test('an optional file that exists and cannot be read is an error', async () => {
  write({ 'app/.env': '', '.siterc': '{}' });
  for (const path of ['app/.env', '.siterc']) chmodSync(path, 0);
  expect(await messagesIn('app')).toEqual([
    "cannot read the env file 'app/.env': permission is denied",
    "cannot read the config file '.siterc': permission is denied",
  ]);
});
