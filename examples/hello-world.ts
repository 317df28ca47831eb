// What is the smallest complete program?
//
// $ node hello-world.js
// Hello, world!
// $ node hello-world.js Ada --shout
// HELLO, ADA!
// $ node hello-world.js --help
// Usage: hello-world.js [options] [name]
//
// Arguments:
//   [name]       Who to greet [default: world]
//
// Options:
//       --shout  Use capital letters
//   -h, --help   Show this help
import { Flag, Positional, parseOrExit } from 'argclass';

class Hello {
  @Positional({ description: 'Who to greet' }) name = 'world';
  @Flag({ description: 'Use capital letters' }) shout = false;
}

const { name, shout } = parseOrExit(new Hello());
const greeting = `Hello, ${name}!`;
console.log(shout ? greeting.toUpperCase() : greeting);
