// How do I make one option require another?
//
// $ node dependent-options.js --cert site.pem --key site.key
// Options { cert: 'site.pem', key: 'site.key' }
// $ node dependent-options.js --cert site.pem
// error: '--cert' cannot be used without '--key'
//   dependent-options.js --cert site.pem
//                        ^^^^^^
//
// Usage: dependent-options.js [options]
// Try 'dependent-options.js --help' for more.
import { Param, parseOrExit } from 'argclass';

class Options {
  @Param({ requires: ['key'] }) cert?: string;
  @Param() key?: string;
}

console.log(parseOrExit(new Options()));
