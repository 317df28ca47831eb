export function small({ Cli, Command, Option }) {
  class Build extends Command {
    verbose = Option.Boolean('-v,--verbose');
    force = Option.Boolean('-f,--force');
    quiet = Option.Boolean('-q,--quiet');
    output = Option.String('-o,--output');
    jobs = Option.String('-j,--jobs');
    tag = Option.Array('-t,--tag');
    files = Option.Rest();
  }
  const cli = Cli.from([Build]);
  return (argv) => cli.process(argv);
}

export const readSmall = (parsed) => ({ ...parsed, jobs: parsed.jobs && Number(parsed.jobs) });

export function large({ Cli, Command, Option }, count, options) {
  const cli = new Cli();
  for (let index = 0; index < count; index++) {
    cli.register(
      class extends Command {
        static paths = [[`cmd${index}`]];
        constructor() {
          super();
          for (let n = 0; n < options / 2; n++) {
            this[`flag${n}`] = Option.Boolean(`--flag${n}`);
            this[`param${n}`] = Option.String(`--param${n}`);
          }
        }
      },
    );
  }
  return (argv) => cli.process(argv);
}

export const readLarge = (parsed) => ({ ...parsed, command: parsed.path[0] });
