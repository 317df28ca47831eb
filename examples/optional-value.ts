// How do I make an option's value optional, as in --color[=when]?
//
// $ node optional-value.js
// Options { color: 'auto' }
// $ node optional-value.js --color
// Options { color: 'always' }
// $ node optional-value.js --color=never
// Options { color: 'never' }
import { Param, parseOrExit } from 'argclass';

class Options {
  // `implicit` is the value of --color without an argument.
  @Param({ choices: ['auto', 'always', 'never'], implicit: 'always' }) color = 'auto';
}

console.log(parseOrExit(new Options()));
