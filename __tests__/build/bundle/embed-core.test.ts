import { node, project } from '../project.js';
import { builder } from './program.js';

const build = builder();

test('help, errors and dates work beside variables named like globals, also where eval is forbidden', () => {
  const { directory } = build({
    'main.ts': `import { Param, run } from 'argclass/derive';
      import { same } from './old.cjs';
      const Symbol = 'x', Map = 1, Reflect = 2, process = 3;
      class Main { @Param day?: Date; run() { console.log(this.day instanceof Date, same(run), Symbol, Map, Reflect, process); } }
      await run(new Main());`,
    'old.cjs': "exports.same = (run) => run === require('argclass').run;",
  });
  for (const options of [[], ['--disallow-code-generation-from-strings']]) {
    const run = (...args: string[]) => node(directory, ...options, 'dist/tool.mjs', ...args);
    expect(run('--day', '2026-03-01').stdout).toBe('true true x 1 2 3\n');
    expect(run('--help').stdout).toContain('--day <day>');
    expect(run('--dya').stderr).toContain("did you mean '--day'");
  }
});

describe('an uncaught error is printed without a line of minified code', () => {
  const CALLS = `const tool = (options) => new (a.decorate(class Tool {}, { port: a.Param(options) }))();
    const calls = {
      SchemaError: () => a.parseInto(tool({ mni: 1 }), []),
      UsageError: () => a.parseInto(tool({}), ['--prot']),
      EarlyExit: () => a.parseIntoAsync(tool({}), ['--help']),
    };
    calls[process.argv[2]]();`;
  const files = {
    'main.mjs': `import * as a from 'argclass'; ${CALLS}`,
    'main.cjs': `const a = require('argclass'); ${CALLS}`,
  };
  const directory = project(files);

  test.each([
    ['an ES module', () => (name: string) => node(directory, 'main.mjs', name)],
    ['CommonJS', () => (name: string) => node(directory, 'main.cjs', name)],
    ['a built tool', () => build(files).run],
  ])('in %s', (_title, prepare) => {
    const run = prepare();
    for (const name of ['SchemaError', 'UsageError', 'EarlyExit']) {
      const [above, below] = run(name).stderr.split(`${name}: `);
      expect(below).toContain('    at ');
      expect(above).not.toMatch(/argclass|tool\.mjs/);
    }
  });
});
