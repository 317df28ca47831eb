import { Group, type Context } from 'argclass';
import { Format, Selection } from './groups.js';
import { Repository } from './repository.js';
import { Snap } from './root.js';

export class Status {
  @Group({ heading: 'Files' }) selection = new Selection();
  @Group({ heading: 'Output' }) format = new Format();

  run({ parent, stdout }: Context): void {
    this.format.print(stdout, new Repository(parent(Snap).folder).changes(this.selection));
  }
}
