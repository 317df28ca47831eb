import { Positional } from 'argclass/derive';

/** Send it off */
export class Deploy {
  @Positional region!: string;
}
