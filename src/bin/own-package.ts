// The copy of argclass that is running. This code runs from its dist/ folder.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { jsonText } from './json-text.js';
import { tarball } from './tarball.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
  version: string;
  bin: { argclass: string };
};

/** This copy's version. */
export const { version } = manifest;

/** The file that starts this program. */
export const programPath = join(root, manifest.bin.argclass);

/** This copy as a package that npm can install. It may have no sources, so the scripts that build it are left out. */
export function packSelf(): Buffer {
  const built = readdirSync(join(root, 'dist'), { withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = ['LICENSE', 'README.md', ...built.map(({ name }) => `dist/${name}`).sort()];
  const packed = { ...manifest, scripts: undefined, devDependencies: undefined };
  const files = new Map([['package/package.json', Buffer.from(jsonText(packed))]]);
  for (const path of paths)
    if (existsSync(join(root, path))) files.set(`package/${path}`, readFileSync(join(root, path)));
  return tarball(files);
}
