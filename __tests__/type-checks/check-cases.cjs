// Compiles the type cases and compares the errors with their `// error:` comments. Shared by jest and the matrix.
const { spawnSync } = process.getBuiltinModule('node:child_process');
const { readFileSync, readdirSync } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');

function expectedErrors(directory, isLegacy) {
  const expected = new Map();
  for (const file of readdirSync(directory).filter((name) => name.endsWith('.ts'))) {
    for (const [index, line] of readFileSync(join(directory, file), 'utf8').split('\n').entries()) {
      const [, standardOnly, text] = /\S.* \/\/ (standard )?error: (.+)/.exec(line) ?? [];
      if (text && !(standardOnly && isLegacy)) expected.set(`${file}:${index + 1}`, text);
    }
  }
  return expected;
}

/** Compares what tsc printed for `directory`. Returns how many errors were expected, and each difference. */
function compareCases(printed, directory, flags) {
  const missing = expectedErrors(directory, flags.includes('--experimentalDecorators'));
  const expected = missing.size;
  const differences = [];
  // An error's continuation lines are indented.
  for (const error of printed.trim().split(/\r?\n(?! )/)) {
    const location = /^(.+?)\((\d+),/.exec(error)?.slice(1).join(':');
    const text = missing.get(location);
    const isMultilineDecoratorError = error.includes('Decorator function') && error.includes('\n');
    if (text && error.includes(text) && !isMultilineDecoratorError) missing.delete(location);
    else if (error) differences.push(`unexpected: ${error}`);
  }
  for (const [location, text] of missing) differences.push(`missing: ${location}: ${text}`);
  return { expected, differences };
}
exports.compareCases = compareCases;

/** The same, after running the compiler index the path `tsc`. */
exports.checkCases = function checkCases(tsc, directory, flags = []) {
  const run = spawnSync(process.execPath, [tsc, '--pretty', 'false', ...flags], {
    cwd: directory,
    encoding: 'utf8',
    timeout: 100_000,
  });
  if (run.error) throw run.error;
  return compareCases(`${run.stdout}${run.stderr}`, directory, flags);
};
