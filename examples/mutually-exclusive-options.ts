// How do I make options mutually exclusive?
//
// $ node mutually-exclusive-options.js --quiet
// Options { quiet: true, verbose: false }
// $ node mutually-exclusive-options.js --quiet --verbose
// error: '--quiet' and '--verbose' cannot be used together
//   mutually-exclusive-options.js --quiet --verbose
//                                         ^^^^^^^^^
//
// Usage: mutually-exclusive-options.js [options]
// Try 'mutually-exclusive-options.js --help' for more.
import { Flag, parseOrExit } from 'argclass';

class Options {
  // One side is enough. For a larger set, use `@Command({ rules: [{ atMostOneOf: [...] }] })`.
  @Flag({ conflicts: ['verbose'] }) quiet = false;
  @Flag() verbose = false;
}

console.log(parseOrExit(new Options()));
