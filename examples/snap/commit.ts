import { Alias, Flag, Group, Param, type Context } from 'argclass';
import { Failure } from '../common.js';
import { Selection } from './groups.js';
import { Repository } from './repository.js';
import { Snap } from './root.js';

export class Commit {
  @Param({ required: true, description: 'What the snapshot is of' }) @Alias('m') message!: string;
  @Flag({ description: 'Take it even if nothing has changed' }) allowEmpty = false;
  @Group({ heading: 'Files' }) selection = new Selection();

  run({ parent, stdout }: Context): void {
    const repository = new Repository(parent(Snap).folder);
    if (!this.allowEmpty && !repository.changes(this.selection).length) throw new Failure('nothing has changed');
    stdout.write(`Snapshot ${repository.commit(this.message, this.selection)}\n`);
  }
}
