// How do I read options from a config file?
//
// $ echo '{ "host": "example.org", "port": 3000 }' > app.json
// $ node config-file.js
// Options { config: undefined, host: 'example.org', port: 3000 }
// $ node config-file.js --port 4000
// Options { config: undefined, host: 'example.org', port: 4000 }
// $ echo '{ "port": 443 }' > live.json
// $ node config-file.js --config live.json
// Options { config: 'live.json', host: 'localhost', port: 443 }
import { Command, Param, parseOrExit } from 'argclass';
import { configFile } from 'argclass/files';

// This reads the file that --config names, or else app.json if it exists.
@Command({ plugins: [configFile({ option: 'config', paths: ['app.json'] })] })
class Options {
  @Param() config?: string;
  @Param() host = 'localhost';
  @Param({ type: 'integer' }) port = 8080;
}

console.log(parseOrExit(new Options()));
