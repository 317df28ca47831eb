// Minifies dist/. No source maps ship, so an uncaught error has to read well without them.
import { minify_sync } from 'terser';
import { findNodes } from './ast.mjs';
import { cached } from './cache.mjs';
import { isSource } from './sources.mjs';

const minify = cached('terser', (code, { keep_fnames: kept, ...options }) => {
  // The pattern is passed as text, because the cache's key is JSON.
  return minify_sync(code, { ...options, keep_fnames: kept === true || new RegExp(kept) }).code;
});

const terserOptions = (format, keepNames, exportedNames) => ({
  ecma: 2022,
  module: format === 'es',
  toplevel: true,
  // A function inlined at its only call is compiled with its caller, even if it never runs. It also leaves no stack
  // frame, and gzips worse.
  compress: { inline: false, reduce_funcs: false, passes: 2 },
  keep_classnames: true,
  keep_fnames: keepNames || `^(${exportedNames.join('|')})$`,
  // One character outside ASCII would double the size of the whole source in memory. Lines are short because some
  // runtimes print the whole line that an uncaught error came from.
  format: {
    comments: /Includes /,
    ascii_only: true,
    preserve_annotations: true,
    wrap_iife: true,
    max_line_len: 160,
  },
});

/** Above an uncaught error, Node prints the line that threw or created it, unless that line contains this text. */
const HIDE_LINE = '/*node-do-not-add-exception-line*/';
const ERROR_CLASS = /Error$|^EarlyExit$/;

/** The offset after each `new` that creates an error, and after each other `throw`. */
function findErrorSites(program) {
  const importedNames = new Map();
  // A lazy chunk reads the core's classes by index, so any of those may be an error.
  const createsError = ({ type, callee }) =>
    type === 'NewExpression' &&
    (callee.computed || ERROR_CLASS.test(importedNames.get(callee.name) ?? callee.name ?? callee.property?.name));
  const offsets = [];
  for (const { type, start, local, imported, argument, callee } of findNodes(program, () => true)) {
    if (type === 'ImportSpecifier') importedNames.set(local.name, imported.name);
    if (type === 'ThrowStatement' && !createsError(argument)) offsets.push(start + 'throw'.length);
    if (createsError({ type, callee })) offsets.push(start + 'new'.length);
  }
  return offsets.sort((a, b) => a - b);
}

/** Marks the lines on which errors arise, so that Node prints no minified code above an uncaught one. */
function hideErrorLines(code, program) {
  // Every site gets its own mark, since later steps may break the line.
  const offsets = [0, ...findErrorSites(program)];
  return offsets.map((offset, index) => code.slice(offset, offsets[index + 1])).join(HIDE_LINE);
}

/** Breaks the long lists in `import {...}` and `export {...}`, which terser leaves on one line. */
const wrapNameLists = (code) =>
  code.replace(/\b(?:import|export)\{[\w$ ,]{160,}\}/g, (list) => list.replace(/.{140}.*?,/g, '$&\n'));

/**
 * Turns each top-level `function name() {}` into `var name = function name() {}` at the top of its module. The minifier
 * can then shorten every use of the name, while the function keeps it for stack traces. With `const`, V8 would check at
 * each call that it is initialized.
 */
function toNamedExpressions(code, program) {
  const functions = [];
  const rest = [];
  for (const statement of program.body) {
    const { type, id, start, end } = statement.declaration ?? statement;
    if (type !== 'FunctionDeclaration') rest.push(code.slice(statement.start, statement.end));
    else functions.push(`${code.slice(statement.start, start)}var ${id.name} = ${code.slice(start, end)};`);
  }
  return [...functions, ...rest].join('\n');
}

/** The rollup plugin that minifies each output file. Without `keepNames`, only exported functions keep theirs. */
export const minifier = ({ keepNames }) => ({
  name: 'minifier',
  transform(code, id) {
    return keepNames && isSource(id) ? toNamedExpressions(code, this.parse(code)) : null;
  },
  renderChunk(code, chunk, { format }) {
    const minified = wrapNameLists(minify(code, terserOptions(format, keepNames, chunk.exports)));
    return hideErrorLines(minified, this.parse(minified));
  },
});
