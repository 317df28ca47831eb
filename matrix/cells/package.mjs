// Checks the tarball's manifest, and its types under every module resolution mode.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bin, checkout, exec, createCellDirectory, node, scratch, tarball, typescripts } from '../workspace.mjs';

const manifest = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const entryPoints = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `argclass${path.slice(1)}`);

// Re-exports every export with `declaration` on and `skipLibCheck` off, which fails if a type cannot be named.
function assertTypesCompile(tsc) {
  const listNames = `for (const name of ${JSON.stringify(entryPoints)}) console.log(Object.keys(require(name)).join(' '))`;
  const lists = exec(createCellDirectory({}), [node, '--input-type=commonjs', '-e', listNames]).trim().split('\n');
  const source = entryPoints.flatMap((entryPoint, index) => [
    `import * as entry${index} from '${entryPoint}';`,
    ...lists[index]
      .split(' ')
      .filter(Boolean)
      .map((name) => `export const ${name}${index} = entry${index}.${name};`),
  ]);
  const compilerOptions = { target: 'ES2022', module: 'NodeNext', types: [], strict: true, declaration: true };
  const files = { 'all.mts': source.join('\n'), 'all.cts': source.join('\n'), 'tsconfig.json': { compilerOptions } };
  exec(createCellDirectory(files), [node, tsc]);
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
