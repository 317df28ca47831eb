import { Param, Subcommand, parseIntoAsync, EarlyExit } from 'argclass/derive';
import type { Level } from '@shared/level.js';
import type { Deploy } from './commands/deploy.js';

class Site {
  /** How much to print */
  @Param level?: Level;
  @Subcommand({ lazy: true }) deploy?: Deploy;
}

try {
  const { deploy, level } = await parseIntoAsync(new Site());
  console.log(deploy?.region, level);
} catch (error) {
  if (!(error instanceof EarlyExit)) throw error;
  console.log(error.text);
}
