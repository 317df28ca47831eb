// How do I keep a password or token out of error messages and help?
//
// $ API_TOKEN=hunter2 node secret-option.js
// The token has 7 characters
// $ node secret-option.js --token hunter2 --retries many
// error: '--retries' takes a whole number, not 'many'
//   secret-option.js --token *** --retries many
//                                          ^^^^
//
// Usage: secret-option.js [options] --token <token>
// Try 'secret-option.js --help' for more.
import { Param, parseOrExit } from 'argclass';

class Options {
  // Offer an environment variable too, since other users of a machine can see a process's arguments.
  @Param({ required: true, secret: true, env: 'API_TOKEN' }) token!: string;
  @Param({ type: 'integer' }) retries = 3;
}

const { token } = parseOrExit(new Options());
console.log(`The token has ${token.length} characters`);
