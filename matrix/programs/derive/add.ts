import { Positional } from 'argclass/derive';

/** Add pages */
export class Add {
  @Positional count!: number;
}
