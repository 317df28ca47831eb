// How do I parse a value with my own function?
//
// $ node custom-type.js --mode 600
// Options { mode: 384 }
// $ node custom-type.js --mode 999
// error: invalid value '999' for '--mode': use the digits 0 to 7
//   custom-type.js --mode 999
//                         ^^^
//
// Usage: custom-type.js [options]
// Try 'custom-type.js --help' for more.
import { Param, parseOrExit } from 'argclass';

function parseOctal(text: string): number {
  if (!/^[0-7]+$/.test(text)) throw new Error('use the digits 0 to 7');
  return parseInt(text, 8);
}

class Options {
  // `format` is the inverse, so that help shows the default as 644.
  @Param({ type: parseOctal, format: (mode) => mode.toString(8) }) mode = 0o644;
}

console.log(parseOrExit(new Options()));
