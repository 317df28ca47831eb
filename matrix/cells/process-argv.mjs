// With no argv given, the parser reads the process's arguments, however the runtime was started.
import assert from 'node:assert/strict';
import { bin, exec, createCellDirectory, node } from '../workspace.mjs';

const args = ['first', '--tag', 'with space', '-e', 'last'];

const parse = `class Opts { files = []; tag = ''; e = false }
decorate(Opts, { files: Positional(), tag: Param(), e: Flag() });
console.log(JSON.stringify([parseInto(new Opts()), parseInto(new Opts(), process.argv)]))`;
const names = '{ Flag, Param, Positional, decorate, parseInto }';
const esm = `import ${names} from 'argclass'; ${parse}`;
const cjs = `const ${names} = require('argclass'); ${parse}`;

const nodeLaunches = (name, program) => [
  [`${name} file`, [program, 'main.mjs']],
  [`${name} with its own options`, [program, '--no-warnings', '-r', 'node:os', 'main.cjs']],
  [`${name} -e`, [program, '-e', cjs]],
  [`${name} -e, then --`, [program, '-e', cjs, '--']],
  [`${name} --eval=`, [program, '--input-type=module', `--eval=${esm}`]],
  [`${name} -p`, [program, '-p', cjs]],
  [`${name} -pe`, [program, '-pe', cjs]],
  [`${name} from stdin`, [program, '-'], { input: cjs }],
];

const launches = [
  ...nodeLaunches('node', node),
  ...nodeLaunches('newest node', bin('node')),
  ['tsx file', [bin('tsx'), 'main.ts']],
  ['tsx -e', [bin('tsx'), '-e', esm, '--']],
  ['bun file', [bin('bun'), 'main.ts']],
  ['bun run', [bin('bun'), 'run', 'main.ts']],
  ['bun -e', [bin('bun'), '-e', esm]],
  ['bun --print', [bin('bun'), '--print', cjs]],
  ['bun from stdin', [bin('bun'), 'run', '-'], { input: esm }],
  ['bun build --compile', ['./main'], {}, [bin('bun'), 'build', '--compile', 'main.ts', '--outfile', 'main']],
  ['deno run', [bin('deno'), 'run', 'main.ts']],
  ['deno eval', [bin('deno'), 'eval', esm, '--']],
  ['deno from stdin', [bin('deno'), 'run', '-'], { input: esm }],
];

export const cells = launches.map(([title, command, options, build]) => [
  title,
  () => {
    const directory = createCellDirectory({ 'main.mjs': esm, 'main.ts': esm, 'main.cjs': cjs });
    if (build) exec(directory, build);
    const [line] = exec(directory, [...command, ...args], options).split('\n');
    const expected = { files: ['first', 'last'], tag: 'with space', e: true };
    assert.deepEqual(JSON.parse(line), [expected, expected]);
  },
]);
