// With no argv given, the words are the process's own, however the runtime was started.
import assert from 'node:assert/strict';
import { bin, exec, folderWith, node } from '../workspace.mjs';

const words = ['first', '--tag', 'two words', '-e', 'last'];

const parse = `class Opts { words = []; tag = ''; e = false }
decorate(Opts, { words: Positional(), tag: Param(), e: Flag() });
console.log(JSON.stringify([parseInto(new Opts()), parseInto(new Opts(), process.argv)]))`;
const names = '{ Flag, Param, Positional, decorate, parseInto }';
const esm = `import ${names} from 'argclass'; ${parse}`;
const cjs = `const ${names} = require('argclass'); ${parse}`;

const nodeForms = (name, program) => [
  [`${name} file`, [program, 'words.mjs']],
  [`${name} with its own options`, [program, '--no-warnings', '-r', 'node:os', 'words.cjs']],
  [`${name} -e`, [program, '-e', cjs]],
  [`${name} -e, then --`, [program, '-e', cjs, '--']],
  [`${name} --eval=`, [program, '--input-type=module', `--eval=${esm}`]],
  [`${name} -p`, [program, '-p', cjs]],
  [`${name} -pe`, [program, '-pe', cjs]],
  [`${name} from stdin`, [program, '-'], { input: cjs }],
];

const forms = [
  ...nodeForms('node', node),
  ...nodeForms('newest node', bin('node')),
  ['tsx file', [bin('tsx'), 'words.ts']],
  ['tsx -e', [bin('tsx'), '-e', esm, '--']],
  ['bun file', [bin('bun'), 'words.ts']],
  ['bun run', [bin('bun'), 'run', 'words.ts']],
  ['bun -e', [bin('bun'), '-e', esm]],
  ['bun --print', [bin('bun'), '--print', cjs]],
  ['bun from stdin', [bin('bun'), 'run', '-'], { input: esm }],
  ['bun build --compile', ['./words'], {}, [bin('bun'), 'build', '--compile', 'words.ts', '--outfile', 'words']],
  ['deno run', [bin('deno'), 'run', 'words.ts']],
  ['deno eval', [bin('deno'), 'eval', esm, '--']],
  ['deno from stdin', [bin('deno'), 'run', '-'], { input: esm }],
];

export const cells = forms.map(([title, start, options, build]) => [
  title,
  () => {
    const folder = folderWith({ 'words.mjs': esm, 'words.ts': esm, 'words.cjs': cjs });
    if (build) exec(folder, build);
    const [line] = exec(folder, [...start, ...words], options).split('\n');
    const expected = { words: ['first', 'last'], tag: 'two words', e: true };
    assert.deepEqual(JSON.parse(line), [expected, expected]);
  },
]);
