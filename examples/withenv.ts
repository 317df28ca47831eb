// A wrapper like `env`: its own options come first, and the command and its arguments are passed through unchanged.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { constants } from 'node:os';
import { Alias, Command, Flag, Param, Positional, run, type Context } from 'argclass';
import { Failure, isMissing, printable } from './common.js';

const isDirectory = (path: string): true | string =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() || 'no such directory';

@Command({
  name: 'withenv',
  description: 'Run a command in a changed environment, or print that environment',
  examples: ['withenv -s TZ=UTC date -R', 'withenv -u NO_COLOR -C src ls --help'],
})
class WithEnv {
  @Flag({ description: 'Start from an empty environment' }) @Alias('i') ignoreEnvironment = false;
  @Param({ description: 'Set an environment variable' }) @Alias('s') set = new Map<string, string>();
  @Param({ placeholder: 'name', description: 'Remove an environment variable' }) @Alias('u') unset: string[] = [];
  @Param({ placeholder: 'directory', validate: isDirectory, description: 'Run in this directory' })
  @Alias('C')
  chdir?: string;
  @Positional({ passthrough: true, description: 'The command and its arguments' }) command: string[] = [];

  run({ env, stdout }: Context): number {
    const kept = Object.entries(this.ignoreEnvironment ? {} : env).filter(([name]) => !this.unset.includes(name));
    const variables = Object.fromEntries([...kept, ...this.set]);
    if (!this.command.length) {
      for (const [name, value] of Object.entries(variables)) stdout.write(printable(`${name}=${value}\n`));
      return 0;
    }
    const [program, ...args] = this.command;
    if (!program) throw new Failure('the command is empty', 127);
    const { status, signal, error } = spawnSync(program, args, { env: variables, cwd: this.chdir, stdio: 'inherit' });
    // These are the exit codes that a shell uses.
    if (error && isMissing(error)) throw new Failure(`cannot find '${program}'`, 127);
    if (error) throw new Failure(`cannot run '${program}': ${error.message}`, 126);
    return signal ? 128 + constants.signals[signal] : (status ?? 1);
  }
}

await run(new WithEnv());
