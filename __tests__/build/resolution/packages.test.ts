// The build step must read a package's types from the same file as TypeScript does.
import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { DERIVE, project, tsconfig, write } from '../project.js';
import { evaluate } from '../tools/fixtures.js';

const TYPES = "export type Mode = 'a';";

/** A package.json, and declaration or source files beside it. */
function packageAt(directory: string, manifest: object, ...files: string[]): Record<string, string> {
  const entries = files.map((file) => [`${directory}/${file}`, TYPES]);
  return { [`${directory}/package.json`]: JSON.stringify(manifest), ...Object.fromEntries(entries) };
}
const installed = (manifest: object, ...files: string[]) => packageAt('node_modules/p', manifest, ...files);

const DUAL = installed(
  { exports: { custom: './c.d.ts', node: { require: './r.cjs' }, import: './i.mjs', default: './d.js' } },
  ...['c.d.ts', 'r.d.cts', 'i.d.mts', 'd.d.ts'],
);
const BUNDLER = { module: 'ESNext', moduleResolution: 'bundler' };

const CASES: [title: string, specifier: string, files: Record<string, string>, options?: object][] = [
  ['index.d.ts', 'p', installed({}, 'index.d.ts')],
  ['types', 'p', installed({ types: 'lib/t.d.ts', main: 'm.js' }, 'lib/t.d.ts', 'm.d.ts')],
  ['typings before types', 'p', installed({ typings: 'a', types: 'b.d.ts' }, 'a.d.ts', 'b.d.ts')],
  ['beside main', 'p', installed({ main: './lib/m.js' }, 'lib/m.d.ts', 'index.d.ts')],
  ['main that is a directory', 'p', installed({ main: 'lib' }, 'lib/index.d.ts')],
  ['a subpath without exports', 'p/lib/x.js', installed({}, 'lib/x.d.ts')],
  [
    'a subpath with its own package.json',
    'p/sub',
    { ...installed({}), ...packageAt('node_modules/p/sub', { types: 't.d.ts' }, 't.d.ts') },
    BUNDLER,
  ],
  ['exports as a string', 'p', installed({ exports: './e.js', types: 't.d.ts' }, 'e.d.ts', 't.d.ts')],
  ['the import condition', 'p', DUAL],
  ['the require condition', 'p', { ...DUAL, 'package.json': '{ "type": "commonjs" }' }],
  [
    'no node condition for a bundler',
    'p',
    installed({ exports: { node: './n.js', default: './d.js' } }, 'n.d.ts', 'd.d.ts'),
    BUNDLER,
  ],
  ['customConditions', 'p', DUAL, { customConditions: ['custom'] }],
  [
    'types after a target without any',
    'p',
    installed({ exports: { import: './i.js', types: './t.d.ts' } }, 'i.js', 't.d.ts'),
  ],
  [
    'versioned conditions',
    'p',
    installed({ exports: { 'types@<=5.0': './old.d.ts', 'types@>=5.1': './new.d.ts' } }, 'old.d.ts', 'new.d.ts'),
  ],
  [
    'the most specific pattern',
    'p/a/b',
    installed({ exports: { './*': './x/*.js', './a/*': './y/*.js' } }, 'x/a/b.d.ts', 'y/b.d.ts'),
  ],
  [
    'a subpath that is not exported',
    'p/hidden',
    installed({ exports: { './*': './*.js', './hidden': null } }, 'hidden.d.ts'),
  ],
  [
    'no exports for node10',
    'p',
    installed({ exports: './e.js', types: 't.d.ts' }, 'e.d.ts', 't.d.ts'),
    { module: 'CommonJS', moduleResolution: 'node10' },
  ],
  [
    'typesVersions',
    'p',
    installed(
      { types: 't.d.ts', typesVersions: { '<4 || ~4.2': { '*': ['old/*'] }, '>=4.3 <99': { '*': ['new/*'] } } },
      't.d.ts',
      'old/t.d.ts',
      'new/t.d.ts',
    ),
  ],
  [
    'typesVersions for a subpath',
    'p/x',
    installed({ typesVersions: { '*': { x: ['dist/x.d.ts'] } } }, 'dist/x.d.ts'),
    BUNDLER,
  ],
  ['@types', 'p', { ...installed({}, 'index.js'), ...packageAt('node_modules/@types/p', {}, 'index.d.ts') }],
  ['@types for a scope', '@s/p', packageAt('node_modules/@types/s__p', {}, 'index.d.ts')],
  [
    'own types before @types',
    'p',
    { ...installed({}, 'index.d.ts'), ...packageAt('node_modules/@types/p', {}, 'index.d.ts') },
  ],
  [
    'imports that name a package',
    '#p',
    { ...installed({}, 'index.d.ts'), 'package.json': '{ "imports": { "#p": "p" } }' },
  ],
  [
    'imports with a types condition',
    '#p',
    packageAt('.', { imports: { '#p': { types: './t.ts', default: './d.js' } } }, 't.ts', 'd.ts'),
  ],
  ['paths into a package', 'q', installed({}, 'x.d.ts'), { paths: { q: ['./node_modules/p/x.d.ts'] } }],
  [
    "the package's own name",
    'own/x',
    packageAt('.', { name: 'own', exports: { './x': './dist/x.js' } }, 'dist/x.d.ts', 'x.ts'),
    { outDir: 'dist' },
  ],
  ['a package that is not installed', 'absent', {}],
];

const root = project();

function addProject(name: string, specifier: string, files: Record<string, string>, options?: object): void {
  write(join(root, name), {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': tsconfig(options),
    'main.ts': `${DERIVE} import type { Mode } from '${specifier}'; class A { @Param mode?: Mode }`,
    ...files,
  });
}

function resolveWithTypeScript(directory: string, specifier: string): string | null {
  const path = join(directory, 'tsconfig.json');
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, directory, undefined, path);
  const importer = join(directory, 'main.ts');
  const isNode = options.module === ts.ModuleKind.NodeNext;
  const mode = isNode ? ts.getImpliedNodeFormatForFile(importer, undefined, ts.sys, options) : undefined;
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, ts.sys, undefined, undefined, mode);
  return resolvedModule ? relative(directory, resolvedModule.resolvedFileName) : null;
}

/** The file that the build step read in each project, or `null`. */
let filesRead: Record<string, string | null>;

beforeAll(() => {
  CASES.forEach(([, specifier, files, options], index) => addProject(String(index), specifier, files, options));
  const manifest = { exports: { types: './dist/index.d.ts', default: './dist/index.js' } };
  const linked = {
    source: packageAt('p', { exports: './src/index.ts' }, 'src/index.ts'),
    built: packageAt('p', manifest, 'dist/index.d.ts', 'src/index.ts'),
    unbuilt: { ...packageAt('p', manifest, 'src/index.ts'), 'p/tsconfig.json': tsconfig({ outDir: 'dist' }) },
    malformed: { 'p/package.json': '{ "types" }', 'p/index.d.ts': TYPES },
  };
  for (const [name, files] of Object.entries(linked)) {
    addProject(name, 'p', { ...files, 'node_modules/.keep': '' });
    symlinkSync(join(root, name, 'p'), join(root, name, 'node_modules/p'), 'junction');
  }
  filesRead = evaluate(
    root,
    `import { readFileSync } from 'node:fs'; import { relative } from 'node:path'; import { transform } from 'argclass/build';
    function fileRead(name) {
      let result;
      try { result = transform(readFileSync(name + '/main.ts', 'utf8'), name + '/main.ts'); } catch (error) { result = error; }
      const path = result.dependencies.find((each) => !each.endsWith('.json'));
      return [name, path ? relative(name, path) : null];
    }
    console.log(JSON.stringify(Object.fromEntries(${JSON.stringify([...CASES.keys(), ...Object.keys(linked)].map(String))}.map(fileRead))));`,
  ) as typeof filesRead;
});

test.each(CASES.map(([title, specifier], index) => [title, specifier, index] as const))(
  '%s',
  (title, specifier, index) => {
    const expected = resolveWithTypeScript(join(root, String(index)), specifier);
    expect(expected === null).toBe(title.includes('that is not'));
    expect(filesRead[index]).toBe(expected);
  },
);

describe('a linked workspace package', () => {
  test('that exports TypeScript gives its source', () => expect(filesRead.source).toBe(join('p/src/index.ts')));
  test('that is built gives its declarations', () => expect(filesRead.built).toBe(join('p/dist/index.d.ts')));
  test('that is not built yet gives its source', () => expect(filesRead.unbuilt).toBe(join('p/src/index.ts')));
  test('with a malformed package.json gives nothing', () => expect(filesRead.malformed).toBeNull());
});
