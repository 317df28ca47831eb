// Tells V8 which functions of the root file run at every start, which saves about an eighth of a small tool's start.
//
// V8 scans a function when its file loads, and parses it again at its first call. A function expression in parentheses
// is compiled in one pass instead. That is wasted on a function that never runs, so a typical tool is run to find out.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { runInNewContext } from 'node:vm';

/** The names of the functions that the typical tool calls. The CommonJS root fills it, so that is built first. */
const calledFunctions = new Set();

const TYPICAL_ARGV = ['node', 'tool', '-v', '--out', 'dist', '--jobs=8', '--tag', 'web', 'a.ts'];

function runTypicalTool({ Alias, Flag, Param, Positional, decorate, parseInto }) {
  class Tool {
    verbose = false;
    jobs = 1;
    tag = [];
    files = [];
  }
  decorate(Tool, { verbose: [Flag(), Alias('v')], out: Param(), jobs: Param(), tag: Param(), files: Positional() });
  parseInto(new Tool());
}

/** The minifier leaves the source's functions as `const a = function name() {}`. */
const topLevelFunctions = (program) =>
  program.body
    .flatMap(({ declarations = [] }) => declarations.map(({ init }) => init))
    .filter((init) => init?.type === 'FunctionExpression' && init.id);

/** Runs the typical tool on a copy of the CommonJS root in which each function records that it was called. */
function recordCalls(code, program) {
  let instrumented = code;
  for (const { id, body } of topLevelFunctions(program).reverse()) {
    const offset = body.start + 1;
    instrumented = `${instrumented.slice(0, offset)}calledFunctions.add('${id.name}');${instrumented.slice(offset)}`;
  }
  const process = { argv: TYPICAL_ARGV, env: {} };
  const globals = { calledFunctions, process, exports: {}, require: createRequire(resolve('dist/index.cjs')) };
  runInNewContext(instrumented, globals);
  runTypicalTool(globals.exports);
}

/** Puts parentheses around each function that was called. */
function addHints(code, program) {
  let hinted = code;
  for (const { id, start, end } of topLevelFunctions(program).reverse())
    if (calledFunctions.has(id.name))
      hinted = `${hinted.slice(0, start)}(${code.slice(start, end)})${hinted.slice(end)}`;
  return hinted;
}

/** The rollup plugin for a root file. It runs after the minifier, which would drop the parentheses. */
export const compileHints = {
  name: 'compile-hints',
  renderChunk: {
    order: 'post',
    handler(code, _chunk, { format }) {
      const program = this.parse(code);
      try {
        if (format === 'cjs') recordCalls(code, program);
      } catch (error) {
        // A core that cannot parse is still built, so that the tests can say what is wrong with it.
        console.warn(`compile hints are incomplete: ${error}`);
      }
      return addHints(code, program);
    },
  },
};
