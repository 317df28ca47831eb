// Tells V8 which functions of the root file run at every start, which saves about a seventh of a small tool's start.
//
// V8 scans a function when its file loads, and parses it again at its first call. A function expression in parentheses
// is compiled in one pass instead. That is wasted on a function that never runs, so a typical tool is run to find out.
import { runInNewContext } from 'node:vm';
import MagicString from 'magic-string';
import ts from 'typescript';
import { findNodes } from './ast.mjs';

const TYPICAL_ARGV = ['node', 'tool', '-v', '--out', 'dist', '--jobs=8', '--tag', 'web', 'a.ts'];

const TYPICAL_TOOL = `
  const { Alias, Flag, Param, Positional, parseInto } = exports;
  class Tool {
    @Flag() @Alias('v') verbose = false;
    @Flag() force = false;
    @Param() out?: string;
    @Param({ type: 'number', description: 'Jobs' }) jobs = 1;
    @Param() tag: string[] = [];
    @Positional() files: string[] = [];
  }
  parseInto(new Tool(), process.argv.slice(2));
  parseInto(new Tool());`;

const toScript = (code) => ts.transpile(code, { target: 'ES2022', module: 'CommonJS' });

/** The functions that can be written as `(function () {})`. Methods cannot, nor can an arrow function that uses `this`. */
function findCandidates(program) {
  const methods = findNodes(
    program,
    ({ type, method, kind }) => type === 'MethodDefinition' || method || kind === 'get' || kind === 'set',
  ).map(({ value }) => value);
  const usesThis = (node) => findNodes(node, ({ type }) => type === 'ThisExpression').length > 0;
  return findNodes(program, (node) =>
    node.type === 'ArrowFunctionExpression'
      ? !node.async && !usesThis(node)
      : node.type === 'FunctionExpression' && !methods.includes(node),
  );
}

/** Writes each of `functions` as `(function () {})`, whose body starts with the statement from `prologueOf`. */
function parenthesize(code, functions, prologueOf = () => '') {
  const result = new MagicString(code);
  // Nested functions can end at the same offset, so the inner ones go first.
  for (const node of functions.toSorted((a, b) => b.start - a.start)) {
    const { type, start, end, params, body, expression } = node;
    if (type === 'ArrowFunctionExpression') {
      const arrow = code.indexOf('=>', params.at(-1)?.end ?? start);
      if (code[start] !== '(') result.prependRight(start, '(').appendLeft(arrow, ')');
      result.prependRight(start, 'function').update(arrow, arrow + 2, expression ? `{${prologueOf(node)}return(` : '');
    }
    if (!expression) result.appendLeft(body.start + 1, prologueOf(node));
    result.prependRight(start, '(').appendLeft(end, expression ? ')})' : ')');
  }
  return result.toString();
}

/** Runs the typical tool on a copy of the root in which each of `functions` records its calls. Returns those that ran. */
function findCalled(code, functions) {
  const starts = new Set();
  const recording = parenthesize(code, functions, ({ start }) => `starts.add(${start});`);
  const root = toScript(recording.replaceAll('import.meta', '({})'));
  const globals = { starts, process: { argv: TYPICAL_ARGV, env: {} }, exports: {} };
  runInNewContext(`(() => {${root}\n})();${toScript(TYPICAL_TOOL)}`, globals);
  return functions.filter(({ start }) => starts.has(start));
}

/** The rollup plugin for a root file. It runs after the minifier, which would drop the parentheses. */
export const compileHints = {
  name: 'compile-hints',
  renderChunk: {
    order: 'post',
    handler(code) {
      const candidates = findCandidates(this.parse(code));
      try {
        return parenthesize(code, findCalled(code, candidates));
      } catch (error) {
        // A core that cannot parse is still built, so that the tests can say what is wrong with it.
        console.warn(`no compile hints were added: ${error}`);
        return null;
      }
    },
  },
};
