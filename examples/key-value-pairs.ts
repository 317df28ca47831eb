// How do I accept key=value pairs, as in -D mode=test?
//
// $ node key-value-pairs.js -D mode=test -D query=a=b
// Options {
//   define: Map(2) { 'mode' => 'test', 'query' => 'a=b' },
//   limit: Map(0) {}
// }
// $ node key-value-pairs.js --limit cpu=2
// Options { define: Map(0) {}, limit: Map(1) { 'cpu' => 2 } }
import { Alias, Param, parseOrExit } from 'argclass';

class Options {
  // Each argument is split at its first `=`, and `type` converts the value.
  @Param() @Alias('D') define = new Map<string, string>();
  @Param({ type: 'integer' }) limit = new Map<string, number>();
}

console.log(parseOrExit(new Options()));
