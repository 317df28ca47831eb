import { Positional, type Context } from 'argclass/derive';
import { Repository } from './repository.js';
import { Snap } from './root.js';

/** Print a file as it was in a snapshot */
export class Show {
  /** Its number in the log */
  @Positional({ type: 'integer', min: 1 }) snapshot!: number;
  /** The file to print */
  @Positional({ complete: 'file' }) path!: string;

  run({ parent }: Context): void {
    // The file may be binary, and `context.stdout` only accepts text.
    process.stdout.write(new Repository(parent(Snap).directory).contentOf(this.snapshot, this.path));
  }
}
