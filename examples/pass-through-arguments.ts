// How do I pass the remaining arguments on to another program?
//
// $ node pass-through-arguments.js --retries 3 ls -l --help
// Retry { retries: 3, command: [ 'ls', '-l', '--help' ] }
// $ node pass-through-arguments.js -- make --retries 3
// Retry { retries: 1, command: [ 'make', '--retries', '3' ] }
import { Param, Positional, parseOrExit } from 'argclass';

class Retry {
  @Param({ type: 'integer' }) retries = 1;
  // Option parsing stops at the first argument of this list. To take only what follows `--`, use `@Rest()`.
  @Positional({ passthrough: true }) command: string[] = [];
}

console.log(parseOrExit(new Retry()));
