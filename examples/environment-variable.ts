// How do I read an option from an environment variable?
//
// $ PORT=3000 APP_LOG_LEVEL=debug node environment-variable.js
// Options { port: 3000, logLevel: 'debug' }
// $ PORT=3000 node environment-variable.js --port 4000
// Options { port: 4000, logLevel: 'info' }
import { Command, Param, parseOrExit } from 'argclass';

// `envPrefix` gives every option an environment variable, and `env` names one for a single option.
@Command({ envPrefix: 'APP' })
class Options {
  @Param({ type: 'integer', env: 'PORT' }) port = 8080;
  @Param() logLevel = 'info';
}

console.log(parseOrExit(new Options()));
