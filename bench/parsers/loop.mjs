// The limit: a loop that knows these options by heart and checks nothing. Its start is that of an empty package.
function set(result, name, value) {
  if (name === '--output' || name === '-o') result.output = value;
  else if (name === '--jobs' || name === '-j') result.jobs = Number(value);
  else result.tag.push(value);
}

export const small = () => (argv) => {
  const result = { verbose: false, force: false, quiet: false, output: undefined, jobs: undefined, tag: [], files: [] };
  for (let at = 0; at < argv.length; at++) {
    const word = argv[at];
    if (word[0] !== '-') result.files.push(word);
    else if (word === '-v' || word === '--verbose') result.verbose = true;
    else if (word === '-f' || word === '--force') result.force = true;
    else if (word === '-q' || word === '--quiet') result.quiet = true;
    else if (word[1] !== '-' && word.length > 2) {
      result.verbose ||= word.includes('v');
      result.force ||= word.includes('f');
      result.quiet ||= word.includes('q');
    } else {
      const equals = word.indexOf('=');
      if (equals < 0) set(result, word, argv[++at]);
      else set(result, word.slice(0, equals), word.slice(equals + 1));
    }
  }
  return result;
};
