// The optional peer dependencies. Each loads at its first use, so a file with nothing to do costs none of them.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Esbuild from 'esbuild';
import type * as Oxc from 'oxc-parser';
import { BuildError } from './build-error.js';

const MENDS = {
  'oxc-parser': 'npm install --save-dev oxc-parser esbuild',
  esbuild: 'npm install --save-dev esbuild oxc-parser',
  'ts-jest': 'npm install --save-dev ts-jest typescript',
};

/** The file of a peer: beside argclass, else in the current folder, which a linked copy of argclass cannot see. */
export function peerPath(name: keyof typeof MENDS): string {
  for (const from of [import.meta.url, resolve('package.json')]) {
    try {
      return createRequire(from).resolve(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new BuildError(`the build step of argclass needs ${name}; install it with: ${MENDS[name]}`);
}

/** Loads a peer. */
export function peer<Exports>(name: keyof typeof MENDS): Exports {
  try {
    return createRequire(import.meta.url)(peerPath(name)) as Exports;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_REQUIRE_ESM') throw error;
    throw new BuildError(`the build step of argclass needs Node 20.19, or 22.12 or later; this is ${process.version}`);
  }
}

let loadedOxc: typeof Oxc | undefined;
let loadedEsbuild: typeof Esbuild | undefined;

/** oxc-parser. */
export const oxc = (): typeof Oxc => (loadedOxc ??= peer<typeof Oxc>('oxc-parser'));

/** esbuild. */
export const esbuild = (): typeof Esbuild => (loadedEsbuild ??= peer<typeof Esbuild>('esbuild'));
