// The copy of argclass that is running. This code runs from its dist/ directory.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { jsonText } from './json-text.js';
import { createTarball } from './tarball.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
  version: string;
  engines: { node: string };
  bin: { argclass: string };
};

/** This copy's version. */
export const { version } = manifest;

/** The versions of Node that this copy supports, and so does a program that includes it. */
export const { engines } = manifest;

/** The file that starts this program. */
export const programPath = join(root, manifest.bin.argclass);

/** Packs this copy as a tarball that npm can install. It may have no sources, so the scripts that build it are left out. */
export function packSelf(): Buffer {
  const built = readdirSync(join(root, 'dist'), { withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = ['LICENSE', 'README.md', ...built.map(({ name }) => `dist/${name}`).sort()];
  const packed = { ...manifest, scripts: undefined, devDependencies: undefined };
  const files = new Map([['package/package.json', Buffer.from(jsonText(packed))]]);
  for (const path of paths)
    if (existsSync(join(root, path))) files.set(`package/${path}`, readFileSync(join(root, path)));
  return createTarball(files);
}
