// How do I count a repeated flag, as in -vvv?
//
// $ node count-flag.js -vvv
// Options { verbose: 3 }
// $ node count-flag.js --verbose -v
// Options { verbose: 2 }
import { Alias, Flag, parseOrExit } from 'argclass';

class Options {
  @Flag({ count: true }) @Alias('v') verbose = 0;
}

console.log(parseOrExit(new Options()));
