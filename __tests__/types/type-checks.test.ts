import { join } from 'node:path';
import { checkCases } from './check-cases.cjs';

const tsc = require.resolve('typescript/bin/tsc');

test.each([
  ['standard', []],
  ['legacy', ['--experimentalDecorators', '--exactOptionalPropertyTypes']],
])('%s decorators: the built types accept sensible classes and give each mistake one error', (_standard, flags) => {
  const { expected, differences } = checkCases(tsc, join(__dirname, 'cases'), flags);
  expect(differences).toEqual([]);
  expect(expected).toBeGreaterThan(50);
});
