// Compiles the type cases and compares the errors with their `// error:` comments. Shared by jest and the matrix.
const { spawnSync } = process.getBuiltinModule('node:child_process');
const { readFileSync, readdirSync } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');

function expectedErrors(folder, isLegacy) {
  const expected = new Map();
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.ts'))) {
    for (const [at, line] of readFileSync(join(folder, file), 'utf8').split('\n').entries()) {
      const [, standardOnly, text] = /\S.* \/\/ (standard )?error: (.+)/.exec(line) ?? [];
      if (text && !(standardOnly && isLegacy)) expected.set(`${file}:${at + 1}`, text);
    }
  }
  return expected;
}

/** Compares what tsc printed for `folder`. Returns how many errors were expected, and each difference. */
function compareCases(printed, folder, flags) {
  const missing = expectedErrors(folder, flags.includes('--experimentalDecorators'));
  const expected = missing.size;
  const differences = [];
  // An error's further lines are indented.
  for (const error of printed.trim().split(/\r?\n(?! )/)) {
    const place = /^(.+?)\((\d+),/.exec(error)?.slice(1).join(':');
    const text = missing.get(place);
    const isLongMisfit = error.includes('Decorator function') && error.includes('\n');
    if (text && error.includes(text) && !isLongMisfit) missing.delete(place);
    else if (error) differences.push(`unexpected: ${error}`);
  }
  for (const [place, text] of missing) differences.push(`missing: ${place}: ${text}`);
  return { expected, differences };
}
exports.compareCases = compareCases;

/** The same, after running the compiler at the path `tsc`. */
exports.checkCases = function checkCases(tsc, folder, flags = []) {
  const run = spawnSync(process.execPath, [tsc, '--pretty', 'false', ...flags], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 100_000,
  });
  if (run.error) throw run.error;
  return compareCases(`${run.stdout}${run.stderr}`, folder, flags);
};
