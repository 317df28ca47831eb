import { join } from 'node:path';
import { tsc } from '../support/typescript.js';
import { compareCases } from './check-cases.cjs';

const folder = join(__dirname, 'cases');

test.each([
  ['standard', []],
  ['legacy', ['--experimentalDecorators', '--exactOptionalPropertyTypes']],
])('%s decorators: the built types accept sensible classes and give each mistake one error', (_standard, flags) => {
  const { expected, differences } = compareCases(tsc(folder, flags), folder, flags);
  expect(differences).toEqual([]);
  expect(expected).toBeGreaterThan(50);
});
