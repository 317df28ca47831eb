import { Alias, Command, Param, Subcommand } from 'argclass';
import type { Commit } from './commit.js';
import type { Log } from './log.js';
import type { Show } from './show.js';
import type { Status } from './status.js';

@Command({
  name: 'snap',
  version: '1.0.0',
  description: "Keep snapshots of a folder's files",
  syntax: { subcommandAbbreviations: true },
  examples: ["snap commit -m 'First draft' --exclude build", 'snap status --json', 'snap show 1 essay.txt'],
})
export class Snap {
  @Param({ global: true, complete: 'directory', description: 'The folder to work on' }) @Alias('C') folder = '.';

  // The descriptions stand here, so that this command's help loads none of the modules.
  @Subcommand(async () => (await import('./commit.js')).Commit, { description: 'Take a snapshot' })
  @Alias('ci')
  commit?: Commit;
  @Subcommand(async () => (await import('./status.js')).Status, { description: 'List changes since the last snapshot' })
  status?: Status;
  @Subcommand(async () => (await import('./log.js')).Log, { description: 'List the snapshots, newest first' })
  log?: Log;
  @Subcommand(async () => (await import('./show.js')).Show, { description: 'Print a file as it was in a snapshot' })
  show?: Show;
}
