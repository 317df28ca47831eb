import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { tsc } from '../support/typescript.js';
import { compareCases } from './check-cases.cjs';

const folder = join(__dirname, 'cases');

/** Lets tsc repeat its findings for a file if neither that nor any type that it uses has changed. */
function cacheFlags(standard: string): string[] {
  const name = `argclass-${standard}-${createHash('sha1').update(folder).digest('hex')}.tsbuildinfo`;
  return CACHE_FOLDER ? ['--incremental', '--tsBuildInfoFile', join(CACHE_FOLDER, name)] : [];
}

test.each([
  ['standard', []],
  ['legacy', ['--experimentalDecorators', '--exactOptionalPropertyTypes']],
])('%s decorators: the built types accept sensible classes and give each mistake one error', (standard, flags) => {
  const { expected, differences } = compareCases(tsc(folder, [...flags, ...cacheFlags(standard)]), folder, flags);
  expect(differences).toEqual([]);
  expect(expected).toBeGreaterThan(50);
});
