// Checks argclass together with the user's own reflect-metadata, other libraries' decorators and a second copy of the package.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { exec, createCellDirectory, node, programs, typescripts } from '../workspace.mjs';

const legacy = { experimentalDecorators: true, emitDecoratorMetadata: true };
const runForJson = (directory, ...args) => JSON.parse(exec(directory, [node, ...args]));

function compile(file, options) {
  const compilerOptions = { target: 'ES2022', module: 'NodeNext', types: [], strict: true, skipLibCheck: true };
  const tsconfig = { files: [file], compilerOptions: { ...compilerOptions, ...options } };
  const directory = createCellDirectory({ 'tsconfig.json': tsconfig }, join(programs, 'interop'));
  exec(directory, [node, typescripts[2].tsc]);
  return directory;
}

const loadOrders = {
  'before argclass': (polyfill) => `
    await import('${polyfill}');
    const early = {};
    Reflect.defineMetadata('early', 1, early);
    await (await import('./reflect.js')).check(async () => {});
    if (Reflect.getMetadata('early', early) !== 1) throw new Error('metadata from before argclass is lost');`,
  'after argclass': (polyfill) => `
    const { check } = await import('./reflect.js');
    await import('${polyfill}');
    await check(async () => {});`,
  'after a class is declared': (polyfill) => `await (await import('./reflect.js')).check(() => import('${polyfill}'));`,
};

function assertReflectWorks(script) {
  const parsed = { port: 80, files: ['a', 'b'] };
  const expected = { parsed, designType: true, inherited: 'kept', keys: ['mine'], deleted: true };
  assert.deepEqual(runForJson(compile('reflect.ts', legacy), '--input-type=module', '-e', script), [
    expected,
    expected,
  ]);
}

function assertTwoCopies(options) {
  assert.deepEqual(runForJson(compile('two-copies.ts', options), 'two-copies.js'), {
    twoCopies: true,
    opts: { force: true, add: { count: 3 }, jobs: 2 },
    jobsFromCjs: 5,
    command: ['add'],
    source: { from: 'argv', index: 0 },
    errors: [true, true],
  });
}

// `instanceof` is true across copies by design, so this compares the constructors. `argclass/raw` has its own copy.
const sharedCoreScript = (load) => `(async () => {
  const { SchemaError, UsageError } = await ${load}('argclass');
  const { Lexer } = await ${load}('argclass/raw');
  const { checkSchema } = await ${load}('argclass/testing');
  const { toSpec } = await ${load}('argclass/spec');
  const { complete } = await ${load}('argclass/completion');
  const thrown = async (action) => { try { await action(); } catch (error) { return error.constructor; } };
  const empty = new (class {})();
  console.log(JSON.stringify({
    raw: (await thrown(() => new Lexer([]).value())).prototype instanceof UsageError,
    testing: (await thrown(() => checkSchema(empty))) === SchemaError,
    spec: (await thrown(() => toSpec(empty))) === SchemaError,
    completion: (await thrown(() => complete(empty, ['']))) === SchemaError,
  }));
})()`;

const addedGlobalsScript = `
  const targets = { globalThis, Object, Symbol, Reflect, Array, Function, object: Object.prototype, function: Function.prototype };
  const keys = () => Object.entries(targets).flatMap(([name, target]) => Reflect.ownKeys(target).map((key) => name + '.' + String(key)));
  const before = keys();
  await import('argclass');
  console.log(JSON.stringify(keys().filter((key) => !before.includes(key))));`;

export const cells = [
  ...['0.1', '0.2'].flatMap((version) =>
    Object.entries(loadOrders).map(([order, script]) => [
      `reflect-metadata ${version} ${order}`,
      () => assertReflectWorks(script(`reflect-metadata-${version}`)),
    ]),
  ),
  [
    'class-validator and tsyringe on the same class',
    () =>
      assert.deepEqual(runForJson(compile('other-libraries.ts', legacy), 'other-libraries.js'), {
        send: { mailer: { host: 'smtp' }, to: 'nobody', retries: 2 },
        invalid: ['to'],
      }),
  ],
  [
    'other standard decorators on the same class',
    () =>
      assert.deepEqual(runForJson(compile('other-standard.ts'), 'other-standard.js'), {
        opts: { force: true, replaced: true },
        jobs: 2,
        written: [2],
        metadata: { force: 'labelled' },
      }),
  ],
  ['declared through CommonJS and parsed through ESM, standard', () => assertTwoCopies({})],
  ['declared through CommonJS and parsed through ESM, legacy', () => assertTwoCopies(legacy)],
  ...['import', 'require'].map((load) => [
    `entry points share one core under ${load}`,
    () =>
      assert.deepEqual(runForJson(createCellDirectory({}), '--input-type=commonjs', '-e', sharedCoreScript(load)), {
        raw: true,
        testing: true,
        spec: true,
        completion: true,
      }),
  ]),
  [
    'no global effect but the Reflect API and Symbol.metadata',
    () => {
      const added = runForJson(createCellDirectory({}), '--input-type=module', '-e', addedGlobalsScript);
      assert.ok(added.includes('Reflect.getOwnMetadata'));
      const others = added.filter((key) => !/^(Symbol\.metadata$|Reflect\.(.*metadata|decorate))/i.test(key));
      assert.deepEqual(others, []);
    },
  ],
];
