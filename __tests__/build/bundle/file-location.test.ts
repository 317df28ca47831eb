import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { node } from '../project.js';
import { builder, installed } from './program.js';

const build = builder();

const IMPORTS = `import { realpathSync } from 'node:fs'; import path from 'node:path';
  import { fileURLToPath, pathToFileURL } from 'node:url'; import esMain from 'es-main';`;
const ES_MAIN = installed('es-main', 'export default (meta) => meta.filename === process.argv[1];');
const ES_GUARDS = `${IMPORTS}
  const __filename = fileURLToPath(import.meta.url);
  const [, script] = process.argv;
  const isMain = (url: string) => fileURLToPath(url) === script;
  console.log([
    import.meta.url === pathToFileURL(process.argv[1]).href,
    import.meta.url.endsWith(path.basename(process.argv[1])),
    path.resolve(process.argv[1]) === __filename,
    realpathSync(process.argv[1]) === import.meta.filename,
    script === import.meta.filename,
    isMain(import.meta.url),
    esMain(import.meta),
    (import.meta as any)['filename'] === script,
  ].join());`;
const COMMONJS_GUARDS = `console.log([
  require.main === module, !(module !== require.main), !module.parent, process.argv[1] === __filename,
].join());`;
const all = (count: number, answer: boolean): string => `${Array(count).fill(answer).join()}\n`;

describe('main guards', () => {
  test('are true in the entry and false in imported files, even one named as the output is', () => {
    const { run, warnings } = build({
      'src/main.ts': `import {} from 'node:os'; import { a } from './seed.js'; import { b } from './tool.mjs'; [a, b].join();${ES_GUARDS}`,
      'src/seed.ts': `${ES_GUARDS} export const a = import.meta.main;`,
      'src/tool.mts': `${ES_GUARDS} export const b = 1;`,
      ...ES_MAIN,
    });
    expect(warnings).toBe('');
    expect(run()).toMatchObject({ stdout: all(8, false) + all(8, false) + all(8, true), stderr: '' });
  });

  test('import.meta.main is false in an imported file', () => {
    const { run } = build({ 'main.ts': "import './seed.js';", 'seed.ts': 'console.log(import.meta.main);' });
    expect(run().stdout).toBe('false\n');
  });

  test('of CommonJS are true in the entry, unless the built file is imported', () => {
    const { run, warnings, directory } = build({
      'main.cjs': `require('./seed.cjs'); ${COMMONJS_GUARDS}`,
      'seed.cjs': COMMONJS_GUARDS,
      'importer.mjs': "import './dist/tool.mjs';",
    });
    expect(warnings).toBe('');
    expect(run().stdout).toBe(all(4, false) + all(4, true));
    expect(node(directory, 'importer.mjs').stdout).toBe(all(4, false) + all(4, false));
  });

  test('work at the start of a statement, in code without semicolons', () => {
    const { run } = build({
      'main.cjs': "const main = () => console.log('main')\nconst ready = 1\nmodule.parent || main()",
    });
    expect(run().stdout).toBe('main\n');
  });

  (process.platform === 'win32' ? test.skip : test)('require.main works beside import, and through a link', () => {
    const { directory } = build({
      'main.ts': `import { EOL } from 'node:os';
        if (typeof module !== 'undefined' && require.main === module) process.stdout.write('main' + EOL);`,
      'package.json': '{}',
    });
    symlinkSync('dist/tool.mjs', join(directory, 'link'));
    expect(node(directory, 'link').stdout).toBe('main\n');
  });

  test.each([
    ["process.argv[1]?.endsWith('main.ts')", true],
    ['/main\\.[jt]s$/.test(process.argv[1])', true],
    ["process.argv[1].endsWith('main.ts') || process.argv[1].endsWith('tool.mjs')", false],
  ])('by name, %s, are reported: %s', (guard, isReported) => {
    const { warnings } = build({ 'main.ts': `if (${guard}) console.log('main');` });
    expect(/^warning: .*main\.ts:1:\d+: the script's name changes/.test(warnings)).toBe(isReported);
  });
});

describe('paths from the location of a file', () => {
  test('get no warning where they are right from the built file too', () => {
    const { run, warnings } = build({
      'src/main.ts': `import { readFileSync } from 'node:fs'; import { createRequire } from 'node:module';
        import { dirname, join } from 'node:path'; import { fileURLToPath } from 'node:url';
        const here = dirname(fileURLToPath(import.meta.url));
        const require = createRequire(import.meta.url);
        const read = (name: string) => readFileSync(join(here, '..', name), 'utf8');
        console.log(read('data.json'), require('../data.json'), require('node:path').extname('a.b'),
          readFileSync(new URL('../data.json', import.meta.url), 'utf8'), readFileSync(\`\${here}/../data.json\`, 'utf8'));`,
      'data.json': '1',
    });
    expect([warnings, run().stdout]).toEqual(['', '1 1 .b 1 1\n']);
  });

  test('get a warning with both meanings where they are not', () => {
    const { warnings } = build({
      'src/main.ts': "import './deep/paths.js'; import './deep/old.cjs';",
      'src/deep/paths.ts': [
        "console.log(new URL('../../package.json', import.meta.url));",
        "const templates = import.meta.dirname + '/templates';",
        'console.log(templates);',
        "console.log(import.meta.resolve('./worker.js'));",
        'new Worker(import.meta.filename);',
      ].join('\n'),
      'src/deep/old.cjs': 'console.log({ __dirname }, require.main.filename);',
    });
    expect(warnings.replaceAll('\\', '/').match(/\w+\.\w+:\d+:\d+: [^;]*/g)).toEqual([
      'old.cjs:1:15: after the build this is dist, not src/deep',
      'old.cjs:1:28: the built file is an ES module and has no require.main',
      'paths.ts:1:13: after the build this is ../package.json, not package.json',
      'paths.ts:3:13: after the build this is dist/templates, not src/deep/templates',
      'paths.ts:4:13: after the build this is dist/worker.js, not src/deep/worker.js',
      'paths.ts:5:12: after the build this starts the whole program, not only src/deep/paths.ts',
    ]);
  });
});
