// Test runners run code in a sandbox with its own `Date`, `Array` and `Map`. The lazy chunks must run inside it too.
import { join } from 'node:path';
import { bin, checkout, createCellDirectory, exec, node } from '../workspace.mjs';

const IMPORTS = {
  ESM: "import * as argclass from 'argclass'; import { json } from 'argclass/types'; import fs from 'node:fs';",
  CommonJS: "const argclass = require('argclass'), { json } = require('argclass/types'), fs = require('node:fs');",
};

const TESTS = `
const { Param, SchemaError, UsageError, decorate, helpText, parseInto, toArgv } = argclass;
const parse = (options, argv) => parseInto(new (decorate(class Tool {}, { value: Param(options) }))(), argv);
function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test('help loads while readFileSync is mocked', () => {
  const { readFileSync } = fs;
  fs.readFileSync = (path, ...rest) => (String(path).includes('lazy-') ? '' : readFileSync(path, ...rest));
  try {
    expect(helpText(parse({}, []))).toContain('--value');
  } finally {
    fs.readFileSync = readFileSync;
  }
});
test('a date', () => expect(parse({ type: 'date' }, '--value 2026-03-01').value).toBeInstanceOf(Date));
test('a tuple', () => expect(parse({ type: ['string', 'number'] }, '--value a 1').value).toStrictEqual(['a', 1]));
test('a map', () => expect(parse({ map: true }, '--value a=b').value).toStrictEqual(new Map([['a', 'b']])));
test('JSON', () => expect(parse({ type: json }, ['--value', '{"a":[1]}']).value).toStrictEqual({ a: [1] }));
test('toArgv', () => expect(toArgv(parse({}, '--value a'))).toBeInstanceOf(Array));
test('a usage error', () => {
  const error = thrownBy(() => parse({}, '--valeu'));
  expect(error).toBeInstanceOf(UsageError);
  expect(error.problems[0].suggestions).toStrictEqual(['--value']);
});
test('a schema error', () => expect(() => parse({ mni: 1 }, [])).toThrow(SchemaError));
test('reflect-metadata', () => expect(Reflect.getMetadataKeys({})).toStrictEqual([]));
`;

const jests = [
  ['29', join(checkout, 'matrix/node_modules/jest-29/bin/jest.js')],
  ['30', join(checkout, 'node_modules/jest/bin/jest.js')],
];

function runJest(jest, format) {
  const directory = createCellDirectory({
    'package.json': {
      type: format === 'ESM' ? 'module' : 'commonjs',
      jest: { transform: {}, cacheDirectory: 'cache' },
    },
    'tool.test.js': IMPORTS[format] + TESTS,
  });
  exec(directory, [node, ...(format === 'ESM' ? ['--experimental-vm-modules'] : []), jest]);
}

function runVitest(pool) {
  const directory = createCellDirectory({ 'tool.test.js': IMPORTS.ESM + TESTS });
  exec(directory, [bin('vitest'), 'run', '--globals', `--pool=${pool}`]);
}

export const cells = [
  ...jests.flatMap(([version, jest]) =>
    Object.keys(IMPORTS).map((format) => [`jest ${version}, ${format}`, () => runJest(jest, format)]),
  ),
  ...['forks', 'vmThreads', 'vmForks'].map((pool) => [`vitest, ${pool}`, () => runVitest(pool)]),
];
