// The tarball as a package: its manifest, and its types under every way of resolving them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bin, checkout, exec, folderWith, node, scratch, tarball, typescripts } from '../workspace.mjs';

const manifest = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const entryPoints = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `argclass${path.slice(1)}`);

// With `skipLibCheck` off, and `declaration` on for a module that passes every export on under a name of its own.
function assertTypesCompile(tsc) {
  const listNames = `for (const name of ${JSON.stringify(entryPoints)}) console.log(Object.keys(require(name)).join(' '))`;
  const lists = exec(folderWith({}), [node, '--input-type=commonjs', '-e', listNames]).trim().split('\n');
  const source = entryPoints.flatMap((entryPoint, at) => [
    `import * as entry${at} from '${entryPoint}';`,
    ...lists[at]
      .split(' ')
      .filter(Boolean)
      .map((name) => `export const ${name}${at} = entry${at}.${name};`),
  ]);
  const compilerOptions = { target: 'ES2022', module: 'NodeNext', types: [], strict: true, declaration: true };
  const files = { 'all.mts': source.join('\n'), 'all.cts': source.join('\n'), 'tsconfig.json': { compilerOptions } };
  exec(folderWith(files), [node, tsc]);
}

export const cells = [
  ['publint', () => exec(scratch, [bin('publint'), 'run', tarball, '--strict'])],
  ['are the types wrong', () => exec(scratch, [bin('attw'), tarball, '--no-definitely-typed', '--format', 'ascii'])],
  ...typescripts.map(({ version, tsc }) => [
    `tsc ${version} can name the type of every export`,
    () => assertTypesCompile(tsc),
  ]),
  ['the report of public types is current', () => exec(checkout, [node, 'matrix/public-types.mjs'])],
];
