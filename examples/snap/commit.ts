import { Alias, Flag, Group, Param, type Context } from 'argclass/derive';
import { Failure } from '../common.js';
import { Selection } from './groups.js';
import { Repository } from './repository.js';
import { Snap } from './root.js';

/** Take a snapshot */
export class Commit {
  /** What the snapshot is of */
  @Param @Alias('m') message!: string;
  /** Take it even if nothing has changed */
  @Flag allowEmpty = false;
  @Group({ heading: 'Files' }) selection = new Selection();

  run({ parent, stdout }: Context): void {
    const repository = new Repository(parent(Snap).directory);
    if (!this.allowEmpty && !repository.changes(this.selection).length) throw new Failure('nothing has changed');
    stdout.write(`Snapshot ${repository.commit(this.message, this.selection)}\n`);
  }
}
