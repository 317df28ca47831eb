// The lower bound: a loop with these options hard-coded, which checks nothing. It starts as fast as an empty package.
function set(result, name, value) {
  if (name === '--output' || name === '-o') result.output = value;
  else if (name === '--jobs' || name === '-j') result.jobs = Number(value);
  else result.tag.push(value);
}

export const small = () => (argv) => {
  const result = { verbose: false, force: false, quiet: false, output: undefined, jobs: undefined, tag: [], files: [] };
  for (let index = 0; index < argv.length; index++) {
    const arg = argv[index];
    if (arg[0] !== '-') result.files.push(arg);
    else if (arg === '-v' || arg === '--verbose') result.verbose = true;
    else if (arg === '-f' || arg === '--force') result.force = true;
    else if (arg === '-q' || arg === '--quiet') result.quiet = true;
    else if (arg[1] !== '-' && arg.length > 2) {
      result.verbose ||= arg.includes('v');
      result.force ||= arg.includes('f');
      result.quiet ||= arg.includes('q');
    } else {
      const equals = arg.indexOf('=');
      if (equals < 0) set(result, arg, argv[++index]);
      else set(result, arg.slice(0, equals), arg.slice(equals + 1));
    }
  }
  return result;
};
