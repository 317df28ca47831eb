export function small({ default: yargs }) {
  const parser = yargs()
    .parserConfiguration({ 'greedy-arrays': false })
    .options({
      verbose: { alias: 'v', type: 'boolean' },
      force: { alias: 'f', type: 'boolean' },
      quiet: { alias: 'q', type: 'boolean' },
      output: { alias: 'o', type: 'string' },
      jobs: { alias: 'j', type: 'number' },
      tag: { alias: 't', type: 'string', array: true },
    });
  return (argv) => parser.parseSync(argv);
}

export const readSmall = (parsed) => ({ ...parsed, files: parsed._ });

export function large({ default: yargs }, count, options) {
  const parser = yargs();
  for (let index = 0; index < count; index++) {
    const declared = {};
    for (let n = 0; n < options / 2; n++) {
      declared[`flag${n}`] = { type: 'boolean' };
      declared[`param${n}`] = { type: 'string' };
    }
    parser.command(`cmd${index}`, '', declared);
  }
  return (argv) => parser.parseSync(argv);
}

export const readLarge = (parsed) => ({ ...parsed, command: parsed._[0] });
