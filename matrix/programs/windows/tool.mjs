import { Flag, Param, Positional, decorate, run } from 'argclass';
import { completion } from 'argclass/completion';
import { argFiles, configFile } from 'argclass/files';

export default class Tool {
  run({ stdout }) {
    stdout.write(JSON.stringify(this));
    return this.exit;
  }
}

decorate(
  Tool,
  {
    config: Param(),
    out: Param({ description: 'Where to write' }),
    exit: Param({ type: 'integer' }),
    dryRun: Flag(),
    files: Positional({ multiple: true }),
  },
  {
    envPrefix: 'TOOL',
    plugins: [
      completion(),
      argFiles({ format: process.env.FORMAT }),
      configFile({ option: 'config', paths: ['~\\tool.json'] }),
    ],
  },
);

if (process.argv[1] === import.meta.filename) await run(new Tool());
