// Beside the user's own reflect-metadata, other libraries' decorators and a second copy of the package.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { exec, folderWith, node, programs, typescripts } from '../workspace.mjs';

const legacy = { experimentalDecorators: true, emitDecoratorMetadata: true };
const resultOf = (folder, ...words) => JSON.parse(exec(folder, [node, ...words]));

function compiled(file, options) {
  const compilerOptions = { target: 'ES2022', module: 'NodeNext', types: [], strict: true, skipLibCheck: true };
  const tsconfig = { files: [file], compilerOptions: { ...compilerOptions, ...options } };
  const folder = folderWith({ 'tsconfig.json': tsconfig }, join(programs, 'neighbours'));
  exec(folder, [node, typescripts[2].tsc]);
  return folder;
}

const loadOrders = {
  'before ours': (theirs) => `
    await import('${theirs}');
    const early = {};
    Reflect.defineMetadata('early', 1, early);
    await (await import('./reflect.js')).check(async () => {});
    if (Reflect.getMetadata('early', early) !== 1) throw new Error('metadata from before argclass is lost');`,
  'after ours': (theirs) => `
    const { check } = await import('./reflect.js');
    await import('${theirs}');
    await check(async () => {});`,
  'after a class is declared': (theirs) => `await (await import('./reflect.js')).check(() => import('${theirs}'));`,
};

function assertReflectWorks(script) {
  const parsed = { port: 80, files: ['a', 'b'] };
  const expected = { parsed, designType: true, inherited: 'kept', keys: ['mine'], deleted: true };
  assert.deepEqual(resultOf(compiled('reflect.ts', legacy), '--input-type=module', '-e', script), [expected, expected]);
}

function assertTwoCopies(options) {
  assert.deepEqual(resultOf(compiled('two-copies.ts', options), 'two-copies.js'), {
    twoCopies: true,
    opts: { force: true, add: { count: 3 }, jobs: 2 },
    back: 5,
    command: ['add'],
    source: { from: 'argv', index: 0 },
    errors: [true, true],
  });
}

// `instanceof` holds across copies by design, so only the constructors themselves tell. `argclass/raw` stands alone.
const oneCore = (load) => `(async () => {
  const { SchemaError, UsageError } = await ${load}('argclass');
  const { Lexer } = await ${load}('argclass/raw');
  const { checkSchema } = await ${load}('argclass/testing');
  const { toSpec } = await ${load}('argclass/spec');
  const { complete } = await ${load}('argclass/completion');
  const thrown = async (act) => { try { await act(); } catch (error) { return error.constructor; } };
  const empty = new (class {})();
  console.log(JSON.stringify({
    raw: (await thrown(() => new Lexer([]).value())).prototype instanceof UsageError,
    testing: (await thrown(() => checkSchema(empty))) === SchemaError,
    spec: (await thrown(() => toSpec(empty))) === SchemaError,
    completion: (await thrown(() => complete(empty, ['']))) === SchemaError,
  }));
})()`;

const globalsTouched = `
  const holders = { globalThis, Object, Symbol, Reflect, Array, Function, object: Object.prototype, function: Function.prototype };
  const keys = () => Object.entries(holders).flatMap(([name, holder]) => Reflect.ownKeys(holder).map((key) => name + '.' + String(key)));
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
      assert.deepEqual(resultOf(compiled('other-libraries.ts', legacy), 'other-libraries.js'), {
        send: { mailer: { host: 'smtp' }, to: 'nobody', retries: 2 },
        refused: ['to'],
      }),
  ],
  [
    'other standard decorators on the same class',
    () =>
      assert.deepEqual(resultOf(compiled('other-standard.ts'), 'other-standard.js'), {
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
      assert.deepEqual(resultOf(folderWith({}), '--input-type=commonjs', '-e', oneCore(load)), {
        raw: true,
        testing: true,
        spec: true,
        completion: true,
      }),
  ]),
  [
    'no global effect but the Reflect API and Symbol.metadata',
    () => {
      const added = resultOf(folderWith({}), '--input-type=module', '-e', globalsTouched);
      assert.ok(added.includes('Reflect.getOwnMetadata'));
      const others = added.filter((key) => !/^(Symbol\.metadata$|Reflect\.(.*metadata|decorate))/i.test(key));
      assert.deepEqual(others, []);
    },
  ],
];
