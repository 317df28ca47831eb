import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const script = (core: string, plugin: string) => `(async () => {
  const { decorate, Flag, Param, parseIntoAsync } = await ${core}('argclass');
  const { definePlugin } = await ${plugin}('argclass/plugin');
  const config = async ({ get }) => [{ config: { json: true, host: get('port') + '.example' } }, { config: { csv: true } }];
  const plugins = [definePlugin({ name: 'mine', args: (args) => [...args, '--port=1'], config })];
  const fields = { port: Param({ type: 'integer' }), host: Param(), json: Flag({ conflicts: ['csv'] }), csv: Flag() };
  const Tool = decorate(class {}, fields, { plugins });
  console.log(JSON.stringify(await parseIntoAsync(new Tool(), [])));
})()`;

test.each([
  ['import', 'require'],
  ['require', 'import'],
])('a program that uses %s runs a plugin that uses %s', (core, plugin) => {
  const output = execFileSync(process.execPath, ['-e', script(core, plugin)], {
    cwd: join(__dirname, '../../..'),
    env: {},
    encoding: 'utf8',
    timeout: 100_000,
  });
  expect(JSON.parse(output)).toEqual({ port: 1, host: '1.example', json: true, csv: false });
});
