import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { tsc } from '../support/typescript.js';
import { compareCases } from './check-cases.cjs';

const directory = join(__dirname, 'cases');

/** Lets tsc reuse its diagnostics for a file if neither the file nor any type that it uses has changed. */
function cacheFlags(standard: string): string[] {
  const name = `argclass-${standard}-${createHash('sha1').update(directory).digest('hex')}.tsbuildinfo`;
  return CACHE_DIRECTORY ? ['--incremental', '--tsBuildInfoFile', join(CACHE_DIRECTORY, name)] : [];
}

test.each([
  ['standard', []],
  ['legacy', ['--experimentalDecorators', '--exactOptionalPropertyTypes']],
])(
  '%s decorators: the built types accept valid classes and give one error for each invalid field',
  (standard, flags) => {
    const { expected, differences } = compareCases(
      tsc(directory, [...flags, ...cacheFlags(standard)]),
      directory,
      flags,
    );
    expect(differences).toEqual([]);
    expect(expected).toBeGreaterThan(50);
  },
);
