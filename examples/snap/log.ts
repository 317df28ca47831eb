import { Group, Param, type Context } from 'argclass/derive';
import { Format } from './groups.js';
import { Repository } from './repository.js';
import { Snap } from './root.js';

/** List the snapshots, newest first */
export class Log {
  /** Show at most this many */
  @Param({ name: 'n', type: 'integer', min: 1, placeholder: 'count' }) limit?: number;
  @Group({ heading: 'Output' }) format = new Format();

  run({ parent, stdout }: Context): void {
    const { snapshots } = new Repository(parent(Snap).directory);
    const rows = snapshots.map(({ date, message }, at) => ({ number: at + 1, date, message }));
    this.format.print(stdout, rows.reverse().slice(0, this.limit));
  }
}
