// How do I write a plugin that supplies values from a source of my own?
//
// $ node custom-plugin.js --profile live
// Deploy { profile: 'live', host: 'example.org', replicas: 3 }
// $ node custom-plugin.js --profile live --replicas 5
// Deploy { profile: 'live', host: 'example.org', replicas: 5 }
import { Command, Param, parseOrExit } from 'argclass';
import { definePlugin } from 'argclass/plugin';

const PROFILES = new Map([
  ['test', { host: 'test.example.org' }],
  ['live', { host: 'example.org', replicas: 3 }],
]);

// The values are converted and validated as a config file's are, and the command line overrides them.
const profiles = definePlugin({
  name: 'profiles',
  config({ get }) {
    const config = PROFILES.get(String(get('profile')));
    return config && { config };
  },
});

@Command({ plugins: [profiles] })
class Deploy {
  @Param({ choices: [...PROFILES.keys()] }) profile?: string;
  @Param() host = 'localhost';
  @Param({ type: 'integer', min: 1 }) replicas = 1;
}

console.log(parseOrExit(new Deploy()));
