// How do I read environment variables from a .env file?
//
// $ echo 'PORT=3000' > .env
// $ node dotenv-file.js
// Options { port: 3000 }
// $ PORT=4000 node dotenv-file.js
// Options { port: 4000 }
import { Command, Param, parseOrExit } from 'argclass';
import { envFile } from 'argclass/files';

@Command({ plugins: [envFile()] })
class Options {
  @Param({ type: 'integer', env: 'PORT' }) port = 8080;
}

console.log(parseOrExit(new Options()));
