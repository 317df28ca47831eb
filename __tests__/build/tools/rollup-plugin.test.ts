import { join } from 'node:path';
import { node, project, tsconfig, write } from '../project.js';
import { evaluate, expectTypeChangesSeen, FILES, STACK_FRAMES, UNSURE, watch } from './fixtures.js';

const directory = project(FILES, ['rollup']);

test('needs no other plugin under rollup, and watches the files that were read', () => {
  const script = `import { rollup } from 'rollup'; import { rollupPlugin } from 'argclass/build';
    const bundle = await rollup({ input: 'main.ts', external: /^argclass/, plugins: [rollupPlugin()] });
    await bundle.write({ file: 'out.js', sourcemap: true });
    console.log(JSON.stringify(bundle.watchFiles));`;
  expect(evaluate(directory, script)).toContain(join(directory, 'mode.ts'));
  expect(node(directory, '--enable-source-maps', 'out.js', '--mode=dev').stdout).toMatch(STACK_FRAMES);
});

describe("rollup's cache", () => {
  const cached = project({ ...FILES, 'unsure.ts': UNSURE, 'field.ts': 'export class A { field = 1 }' }, ['rollup']);

  /** Builds an entry, writes some files, and builds again with the first build's cache. */
  const buildTwice = (input: string, changes: object = {}) =>
    evaluate(
      cached,
      `import { writeFileSync } from 'node:fs'; import { rollup } from 'rollup'; import { rollupPlugin } from 'argclass/build';
      let cache;
      async function build() {
        const warnings = [];
        const onwarn = ({ plugin, message }) => plugin && warnings.push(message);
        const bundle = await rollup({ input: '${input}', external: /^argclass/, plugins: [rollupPlugin()], cache, onwarn });
        cache = JSON.parse(JSON.stringify(bundle.cache));
        return { code: (await bundle.generate({})).output[0].code, warnings };
      }
      const first = await build();
      for (const [path, text] of Object.entries(${JSON.stringify(changes)})) writeFileSync(path, text);
      console.log(JSON.stringify([first, await build()]));`,
    ) as { code: string; warnings: string[] }[];

  test('does not keep a type that changed in another file', () => {
    const builds = buildTwice('main.ts', { 'mode.ts': "export type Mode = 'changed';" });
    expect(builds.map(({ code }) => code.includes('changed'))).toEqual([false, true]);
  });
  test('does not lose warnings', () => {
    const warnings = [expect.stringMatching(/unsure\.ts:2:\d+: A\.jobs/)];
    expect(buildTwice('unsure.ts')).toMatchObject([{ warnings }, { warnings }]);
  });
  test('does not keep code that was compiled with other options', () => {
    const builds = buildTwice('field.ts', { 'tsconfig.json': tsconfig({ useDefineForClassFields: false }) });
    expect(builds.map(({ code }) => code.includes('this.field'))).toEqual([false, true]);
  });
});

const watched = project(FILES, ['rollup']);
test('watch mode sees a type change in another file', () => {
  write(watched, {
    'watch.js': `import { readFileSync } from 'node:fs'; import { watch } from 'rollup'; import { rollupPlugin } from 'argclass/build';
      watch({ input: 'main.ts', external: /^argclass/, output: { file: 'out.js' }, plugins: [rollupPlugin()] }).on('event', ({ code, error }) => {
        if (code === 'ERROR' || code === 'BUNDLE_END') console.log(error?.message ?? readFileSync('out.js', 'utf8'));
      });`,
  });
  return watch(watched, ['watch.js'], expectTypeChangesSeen);
}, 110_000);
