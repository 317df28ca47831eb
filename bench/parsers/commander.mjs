export function small({ Command }) {
  const program = new Command()
    .option('-v, --verbose')
    .option('-f, --force')
    .option('-q, --quiet')
    .option('-o, --output <output>')
    .option('-j, --jobs <jobs>', '', Number)
    .option('-t, --tag <tag>', '', (tag, tags) => [...tags, tag], [])
    .argument('[files...]');
  return (argv) => program.parse(argv, { from: 'user' });
}

export const readSmall = (program) => ({ ...program.opts(), files: program.args });

export function large({ Command }, count, options) {
  const program = new Command();
  let chosen;
  for (let index = 0; index < count; index++) {
    const command = program.command(`cmd${index}`).action((given) => (chosen = { command: `cmd${index}`, ...given }));
    for (let n = 0; n < options / 2; n++) command.option(`--flag${n}`).option(`--param${n} <value>`);
  }
  return (argv) => program.parse(argv, { from: 'user' }) && chosen;
}
