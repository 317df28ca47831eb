// How do I accept several values for one option?
//
// $ node variadic-option.js --files a.txt b.txt
// Options { files: [ 'a.txt', 'b.txt' ], tag: [], ports: [] }
// $ node variadic-option.js --tag x --tag y --ports 80,443
// Options { files: [], tag: [ 'x', 'y' ], ports: [ 80, 443 ] }
import { Param, parseOrExit } from 'argclass';

class Options {
  // This takes every argument up to the next option.
  @Param({ arity: { min: 1 } }) files: string[] = [];
  // This takes one value each time it is repeated.
  @Param() tag: string[] = [];
  // This splits its argument at commas.
  @Param({ type: 'integer', separator: ',' }) ports: number[] = [];
}

console.log(parseOrExit(new Options()));
