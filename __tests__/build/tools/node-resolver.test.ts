// What `argclass/register` runs for an import.
import { start } from '../../bin/workspace.js';
import { project, registered, tsconfig } from '../project.js';

const named = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, `export const name = '${path}';`]));
/** A program that prints the `name` that each import gives. */
const printing = (...specifiers: string[]): string =>
  specifiers.map((each, index) => `import { name as n${index} } from '${each}'; console.log(n${index});`).join('\n');

describe.each([
  ['module', 'import.ts'],
  ['commonjs', 'require.ts'],
])('conditions in a package of type %s', (type, fallback) => {
  const target = {
    browser: { x: './x.ts' },
    node: { 'my dev': './dev.ts' },
    import: './import.ts',
    require: './require.ts',
  };
  const directory = project({
    'package.json': JSON.stringify({ type, imports: { '#mode': target } }),
    ...named('dev.ts', 'import.ts', 'require.ts'),
    'main.ts': printing('#mode'),
  });

  test.each([
    [[], '', fallback],
    [['-C', 'my dev'], '', 'dev.ts'],
    [['--conditions=other', '--conditions=my dev'], '', 'dev.ts'],
    [[], '--no-deprecation --conditions "my dev"', 'dev.ts'],
  ])('%j with NODE_OPTIONS=%j', (args, NODE_OPTIONS, expected) => {
    const command = [...args, '--import', 'argclass/register', 'main.ts'];
    expect(start(process.execPath, command, { cwd: directory, env: { NODE_OPTIONS } }).stdout).toBe(`${expected}\n`);
  });
});

describe.each([{ outDir: 'dist', rootDir: 'src' }, { outDir: 'dist' }])('a stale dist with %j', (options) => {
  const imports = { '#*': './dist/*.js', '#other': './dist-other/a.js' };
  const directory = project({
    'package.json': JSON.stringify({ name: 'own', type: 'module', imports, exports: { './a': './dist/a.js' } }),
    'tsconfig.json': tsconfig(options),
    ...named('src/a.ts', 'dist/a.js', 'src/unbuilt.ts', 'dist/generated.js', 'dist-other/a.js', 'src-other/a.ts'),
    'src/cli/main.ts': printing('#a', 'own/a', '#unbuilt', '#generated', '#other'),
    'dist/main.js': printing('#a'),
  });
  test('gives way to the source, where there is one', () =>
    expect(registered(directory, 'src/cli/main.ts').stdout).toBe(
      'src/a.ts\nsrc/a.ts\nsrc/unbuilt.ts\ndist/generated.js\ndist-other/a.js\n',
    ));
  test('is what compiled code imports', () => expect(registered(directory, 'dist/main.js').stdout).toBe('dist/a.js\n'));
});

describe('paths', () => {
  const directory = project({
    'package.json': JSON.stringify({
      type: 'module',
      imports: { '#c': { custom: './lib.ts' }, '#i': { import: './lib.ts' } },
    }),
    'tsconfig.json': tsconfig({ customConditions: ['custom'], paths: { '*': ['./lib/*'], p: ['./p.d.ts'] } }),
    ...named('lib/events.ts', 'lib/test.ts', 'lib.ts', 'lib/index.ts', 'a b.ts', 'dir/start.ts', 'dir/index.ts'),
    ...named('node_modules/p/index.mjs'),
    'node_modules/p/package.json': '{ "exports": "./index.mjs" }',
    'dir/package.json': '{ "type": "module", "main": "start.js" }',
    'p.d.ts': 'export const name: string;',
    'built-in.ts': "import { once } from 'events'; console.log(typeof once);",
    'built-in.cts': "console.log(typeof require('events').once);",
    'import-only.cts': printing('#i'),
    'main.ts': printing('test', 'p', './lib/', './a%20b.js', './dir', '#c'),
  });
  test.each(['built-in.ts', 'built-in.cts'])('do not hide a built-in module from %s', (entry) =>
    expect(registered(directory, entry).stdout).toBe('function\n'),
  );
  test('may be an alias, a directory or a URL, and never lead to declarations', () =>
    expect(registered(directory, 'main.ts').stdout).toBe(
      'lib/test.ts\nnode_modules/p/index.mjs\nlib/index.ts\na b.ts\ndir/start.ts\nlib.ts\n',
    ));
  test('may have only an import condition in CommonJS', () =>
    expect(registered(directory, 'import-only.cts').stdout).toBe('lib.ts\n'));
});
