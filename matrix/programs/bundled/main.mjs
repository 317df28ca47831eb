// Uses what a valid command line never loads: help, errors, rules, config, a plugin and `toArgv`.
import { Flag, Param, decorate, run, toArgv } from 'argclass';
import { argFiles, configFile } from 'argclass/files';

class Pack {
  run() {
    console.log(toArgv(this).join(' '));
  }
}

decorate(
  Pack,
  { out: Param({ description: 'Where to write' }), jobs: Param({ type: 'integer' }), zip: Flag(), tar: Flag() },
  {
    name: 'pack',
    rules: [{ atMostOneOf: ['zip', 'tar'] }],
    plugins: [argFiles(), configFile({ paths: ['pack.json'] })],
  },
);

run(new Pack());
