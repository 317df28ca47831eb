// How do I make an option required?
//
// $ node required-option.js --store notes.db
// Options { store: 'notes.db' }
// $ node required-option.js
// error: missing '--store'
//
// Usage: required-option.js [options] --store <store>
// Try 'required-option.js --help' for more.
import { Param, parseOrExit } from 'argclass';

class Options {
  // The `!` alone does not make it required, since only the compiler sees that. `@Param(true)` is the short form.
  @Param({ required: true }) store!: string;
}

console.log(parseOrExit(new Options()));
