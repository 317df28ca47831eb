import { Alias, Command, Param, Subcommand } from 'argclass/derive';
import { prompts } from 'argclass/prompt';
import type { Commit } from './commit.js';
import type { Log } from './log.js';
import type { Show } from './show.js';
import type { Status } from './status.js';

/**
 * Keep snapshots of a directory's files
 *
 * @example snap commit -m 'First draft' --exclude build
 * @example snap status --json
 * @example snap show 1 essay.txt
 */
@Command({
  name: 'snap',
  version: '1.0.0',
  syntax: { subcommandAbbreviations: true },
  // In a terminal, `snap commit` prompts for a missing --message.
  plugins: [prompts()],
})
export class Snap {
  /** The directory to work on */
  @Param({ global: true, complete: 'directory' }) @Alias('C') directory = '.';

  @Subcommand({ lazy: true }) @Alias('ci') commit?: Commit;
  @Subcommand({ lazy: true }) status?: Status;
  @Subcommand({ lazy: true }) log?: Log;
  @Subcommand({ lazy: true }) show?: Show;
}
