// How do I add a --no-something flag that turns an option off?
//
// $ node negatable-flag.js
// Options { cache: true, color: undefined }
// $ node negatable-flag.js --no-cache --no-color
// Options { cache: false, color: false }
// $ node negatable-flag.js --color
// Options { cache: true, color: true }
import { Flag, parseOrExit } from 'argclass';

class Options {
  // A boolean flag accepts its --no- form without any setting.
  @Flag() cache = true;
  // This one has three states: on, off and not given.
  @Flag({ negatable: true }) color?: boolean;
}

console.log(parseOrExit(new Options()));
