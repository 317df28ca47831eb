// The optional peer dependencies. Each loads at its first use, so a file that needs no work loads none of them.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Esbuild from 'esbuild';
import type * as Oxc from 'oxc-parser';
import { BuildError } from './build-error.js';

const INSTALL_COMMANDS = {
  'oxc-parser': 'npm install --save-dev oxc-parser esbuild',
  esbuild: 'npm install --save-dev esbuild oxc-parser',
  'ts-jest': 'npm install --save-dev ts-jest typescript',
};

type PeerName = keyof typeof INSTALL_COMMANDS;

/** Finds a peer beside argclass, or else from the working directory, which a linked copy of argclass cannot see. */
export function resolvePeer(name: PeerName): string {
  for (const from of [import.meta.url, resolve('package.json')]) {
    try {
      return createRequire(from).resolve(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  const command = INSTALL_COMMANDS[name];
  const install = process.versions.pnp ? command.replace('npm install --save-dev', 'yarn add --dev') : command;
  throw new BuildError(`the build step of argclass needs ${name}; install it with: ${install}`);
}

/** Loads a peer. */
export function loadPeer<Exports>(name: PeerName): Exports {
  try {
    return createRequire(import.meta.url)(resolvePeer(name)) as Exports;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // Node 20 does not let Yarn resolve the imports of an ES module that is loaded by `require`.
    if (code === 'ERR_MODULE_NOT_FOUND' && process.versions.pnp) {
      throw new BuildError(
        `Node ${process.version} cannot load ${name} from a zip archive of Yarn's Plug'n'Play; run: yarn unplug ${name}`,
      );
    }
    if (code !== 'ERR_REQUIRE_ESM') throw error;
    throw new BuildError(`the build step of argclass needs Node 20.19, or 22.12 or later; this is ${process.version}`);
  }
}

let loadedOxc: typeof Oxc | undefined;
let loadedEsbuild: typeof Esbuild | undefined;

/** The oxc-parser package. */
export const oxc = (): typeof Oxc => (loadedOxc ??= loadPeer<typeof Oxc>('oxc-parser'));

/** The esbuild package. */
export const esbuild = (): typeof Esbuild => (loadedEsbuild ??= loadPeer<typeof Esbuild>('esbuild'));
