import { Group, type Context } from 'argclass/derive';
import { Format, Selection } from './groups.js';
import { Repository } from './repository.js';
import { Snap } from './root.js';

/** List changes since the last snapshot */
export class Status {
  @Group({ heading: 'Files' }) selection = new Selection();
  @Group({ heading: 'Output' }) format = new Format();

  run({ parent, stdout }: Context): void {
    this.format.print(stdout, new Repository(parent(Snap).directory).changes(this.selection));
  }
}
