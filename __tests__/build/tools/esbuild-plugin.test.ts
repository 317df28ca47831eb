import { project, write } from '../project.js';
import { BROKEN, evaluate, expectTypeChangesSeen, FILES, UNSURE, watch } from './fixtures.js';

const directory = project({ ...FILES, 'broken.ts': BROKEN, 'unsure.ts': UNSURE }, ['esbuild']);

test('gives esbuild each error with its position', () => {
  const script = `import { build } from 'esbuild'; import { esbuildPlugin } from 'argclass/build';
    const { errors } = await build({ entryPoints: ['broken.ts'], write: false, logLevel: 'silent', plugins: [esbuildPlugin()] }).catch((error) => error);
    console.log(JSON.stringify(errors.map(({ location }) => [location.line, location.column])));`;
  expect(evaluate(directory, script)).toEqual([
    [2, 21],
    [2, 40],
  ]);
});

test('gives esbuild each warning with its position', () => {
  const script = `import { build } from 'esbuild'; import { esbuildPlugin } from 'argclass/build';
    const { warnings } = await build({ entryPoints: ['unsure.ts'], write: false, logLevel: 'silent', plugins: [esbuildPlugin()] });
    console.log(JSON.stringify(warnings));`;
  expect(evaluate(directory, script)).toMatchObject([
    { text: expect.stringContaining('A.jobs'), location: { file: 'unsure.ts', line: 2 } },
  ]);
});

test('watch mode sees a type change in another file, and a file that was missing', () => {
  write(directory, {
    'watch.js': `import { context } from 'esbuild'; import { esbuildPlugin } from 'argclass/build';
      const print = { name: 'print', setup: (build) => build.onEnd(({ errors, outputFiles }) => console.log(errors[0]?.text ?? outputFiles[0].text)) };
      await (await context({ entryPoints: ['main.ts'], write: false, logLevel: 'silent', plugins: [esbuildPlugin(), print] })).watch();`,
  });
  return watch(directory, ['watch.js'], async (waitFor) => {
    await expectTypeChangesSeen(waitFor);
    await waitFor('no file', { 'mode.ts': "export type { Mode } from './later.js';" });
    await waitFor('created', { 'later.ts': "export type Mode = 'created';" });
  });
}, 110_000);
