// How do I accept positional arguments, as in `cp SOURCE... TARGET`?
//
// $ node positional-arguments.js a.txt b.txt backup
// Copy { sources: [ 'a.txt', 'b.txt' ], target: 'backup' }
// $ node positional-arguments.js a.txt
// error: missing <target>
//
// Usage: positional-arguments.js [options] <sources>... <target>
// Try 'positional-arguments.js --help' for more.
import { Positional, parseOrExit } from 'argclass';

class Copy {
  // Positional arguments are filled in the order of their fields. One of them may be a list.
  @Positional({ required: true, multiple: true }) sources!: string[];
  @Positional({ required: true }) target!: string;
}

console.log(parseOrExit(new Copy()));
