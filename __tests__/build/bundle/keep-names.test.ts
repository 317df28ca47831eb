import { builder } from './program.js';

const build = builder();

const DECLARATIONS = `
  export class Failure extends Error {}
  export class Node { static make() { return new Node(); } }
  export function parse() {}
  export const format = () => {};
  export const Anonymous = class {};
  export default function () {}`;

test('classes and functions keep their names when two files declare the same ones', () => {
  const { run } = build({
    'main.ts': `import * as a from './a.js'; import * as b from './b.js';
      for (const each of [a, b]) console.log(Object.keys(each).sort().map((key) => each[key].name).join());`,
    'a.ts': DECLARATIONS,
    'b.ts': DECLARATIONS,
  });
  expect(run().stdout).toBe('Anonymous,Failure,Node,default,format,parse\n'.repeat(2));
});

test('a function still runs from its own text', () => {
  const { run } = build({
    'main.ts': `function task() { const one = () => 1; function two() { return 2; } class Three {} return one() + two() + Three.name; }
      console.log(new Function('return ' + task)()());`,
  });
  expect(run().stdout).toBe('3Three\n');
});
