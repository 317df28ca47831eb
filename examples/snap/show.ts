import { Positional, type Context } from 'argclass';
import { Repository } from './repository.js';
import { Snap } from './root.js';

export class Show {
  @Positional({ required: true, type: 'integer', min: 1, description: 'Its number in the log' }) snapshot!: number;
  @Positional({ required: true, complete: 'file', description: 'The file to print' }) path!: string;

  run({ parent }: Context): void {
    // The context's streams take text, and a file may be any bytes.
    process.stdout.write(new Repository(parent(Snap).folder).contentOf(this.snapshot, this.path));
  }
}
