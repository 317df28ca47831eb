import { builder, installed } from './program.js';

const build = builder();

test('a workspace package that exports TypeScript is bundled, with a dependency that only it can see', () => {
  const { run } = build(
    {
      'main.ts': "import { greeting } from 'kinds'; import { version } from 'words'; console.log(greeting, version);",
      'packages/kinds/package.json': '{ "name": "kinds", "type": "module", "exports": "./index.ts" }',
      'packages/kinds/index.ts': `import { version } from 'words'; import { mark } from 'marks';
        export const greeting: string = 'hello ' + version + mark;`,
      ...installed('words', 'export const version = 1;', 'packages/kinds/'),
      ...installed('marks', "export const mark = '!';", 'packages/kinds/'),
      ...installed('words', 'export const version = 2;'),
    },
    { kinds: 'packages/kinds' },
  );
  expect(run()).toMatchObject({ stdout: 'hello 1! 2\n', stderr: '' });
});

test('a package loads only when a lazy subcommand that imports it is chosen', () => {
  const { run, warnings } = build({
    'main.ts': `import { Subcommand, run } from 'argclass/derive';
      import type { Deploy } from './deploy.js'; import type { Status } from './status.js';
      class Main { @Subcommand({ lazy: true }) deploy?: Deploy; @Subcommand({ lazy: true }) status?: Status; run() {} }
      await run(new Main());`,
    'deploy.ts': `import { Param } from 'argclass/derive'; import cloud, { calls, call } from 'cloud';
      import { describe, region } from './helper.js'; import old, { named } from 'old';
      export const name = 'deploy';
      export class Deploy { @Param region: string = region; run() { call(); console.log(cloud, calls, this.region, describe(), old.named, named); } }`,
    'helper.ts': `import * as cloud from 'cloud'; import { name } from './deploy.js'; export * from 'cloud';
      export const describe = () => name + ' ' + Object.keys(cloud).sort();`,
    'status.ts': `import { Flag } from 'argclass/derive'; import { Region } from 'cloud';
      export class Status { @Flag all = false; region?: Region; run() { console.log('fine'); } }`,
    ...installed(
      'cloud',
      `console.error('loaded'); await 0;
      export default 'cloud'; export const region = 'north'; export let calls = 0; export function call() { calls++; }`,
    ),
    'node_modules/old/index.js': "exports.named = 'named';",
    'node_modules/old/package.json': '{}',
  });
  expect(warnings).toBe('');
  expect(run()).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(run('--help')).toMatchObject({ status: 0, stderr: '' });
  expect(run('status')).toEqual({ status: 0, stdout: 'fine\n', stderr: '' });
  expect(run('deploy')).toEqual({
    status: 0,
    stdout: 'cloud 1 north deploy call,calls,default,region named named\n',
    stderr: 'loaded\n',
  });
});

test('a package that is missing rejects only the import() that needs it', () => {
  const { run } = build({
    'main.ts': "await import('./optional.js').catch((error) => console.log(error.code));",
    'optional.ts': "export { a } from 'not-installed';",
  });
  expect(run().stdout).toBe('ERR_MODULE_NOT_FOUND\n');
});

test('a file that is imported by a pattern gets its packages', () => {
  const { run } = build({
    'main.js': 'await import(`./commands/${process.argv[2]}.js`);',
    'commands/deploy.js': "import { region } from 'cloud'; console.log(region);",
    ...installed('cloud', "export const region = 'north';"),
  });
  expect(run('deploy').stdout).toBe('north\n');
});

describe('a file that is imported for its side effects', () => {
  const files = {
    'env.ts': "process.env.REGION = 'north';",
    ...installed('cloud', 'console.log(process.env.REGION);'),
  };

  test('gets a warning if a package will load before it', () => {
    const { warnings } = build({ 'main.ts': "import './env.js';\nimport 'cloud';", ...files });
    expect(warnings).toMatch(/^warning: .*main\.ts:1:1: .*'cloud' loads before this file runs/);
  });

  test('runs before the packages of an import(), even under "sideEffects": false', () => {
    const { warnings, run } = build({
      'main.ts': "import './env.js'; await import('./app.js');",
      'app.ts': "import 'cloud';",
      'package.json': '{ "type": "module", "sideEffects": false }',
      ...files,
    });
    expect([warnings, run().stdout]).toEqual(['', 'north\n']);
  });
});
