// How do I restrict an option to a list of choices, or to an enum?
//
// $ node choices.js --size large --level warning
// Options { size: 'large', level: 'warning' }
// $ node choices.js --size lagre
// error: '--size' takes small or large, not 'lagre'
//   choices.js --size lagre
//                     ^^^^^
//   tip: did you mean 'large'?
//
// Usage: choices.js [options]
// Try 'choices.js --help' for more.
import { Param, parseOrExit } from 'argclass';

enum Level {
  Info = 'info',
  Warning = 'warning',
}

class Options {
  @Param({ choices: ['small', 'large'] }) size: 'small' | 'large' = 'small';
  @Param({ choices: Level }) level = Level.Info;
}

console.log(parseOrExit(new Options()));
