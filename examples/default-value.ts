// How do I give an option a default value?
//
// $ node default-value.js
// Options { host: 'localhost', port: 8080 }
// $ node default-value.js --port 3000
// Options { host: 'localhost', port: 3000 }
// $ node default-value.js --help
// Usage: default-value.js [options]
//
// Options:
//       --host <host>  [default: localhost]
//       --port <port>  [default: 8080]
//   -h, --help         Show this help
import { Param, parseOrExit } from 'argclass';

class Options {
  // A field's initial value is its default, and also sets its type.
  @Param() host = 'localhost';
  @Param() port = 8080;
}

console.log(parseOrExit(new Options()));
