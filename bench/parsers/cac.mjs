export function small({ cac }) {
  const cli = cac()
    .option('-v, --verbose', '')
    .option('-f, --force', '')
    .option('-q, --quiet', '')
    .option('-o, --output <output>', '')
    .option('-j, --jobs <jobs>', '')
    .option('-t, --tag <tag>', '');
  return (argv) => cli.parse(['', '', ...argv], { run: false });
}

export const readSmall = ({ options, args }) => ({ ...options, files: args });

export function large({ cac }, count, options) {
  const cli = cac();
  for (let index = 0; index < count; index++) {
    const command = cli.command(`cmd${index}`, '');
    for (let n = 0; n < options / 2; n++) command.option(`--flag${n}`, '').option(`--param${n} <value>`, '');
  }
  return (argv) => ({ ...cli.parse(['', '', ...argv], { run: false }).options, command: cli.matchedCommandName });
}
