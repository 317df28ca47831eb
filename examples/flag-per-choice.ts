// How do I let several flags, such as --json and --csv, set one field?
//
// $ node flag-per-choice.js
// Options { format: 'table' }
// $ node flag-per-choice.js -j
// Options { format: 'json' }
// $ node flag-per-choice.js --json --csv
// Options { format: 'csv' }
import { Alias, Flag, parseOrExit } from 'argclass';

class Options {
  // If several of the flags are given, the last one wins.
  @Flag({ choices: ['table', 'json', 'csv'] })
  @Alias('j', { value: 'json' })
  format: 'table' | 'json' | 'csv' = 'table';
}

console.log(parseOrExit(new Options()));
