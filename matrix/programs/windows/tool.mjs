import { Flag, Param, Positional, decorate, run } from 'argclass';
import { completion } from 'argclass/completion';
import { argFiles, configFile, envFile } from 'argclass/files';
import { path } from 'argclass/types';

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
    data: Param({ type: path({ kind: 'file', exists: true }) }),
    log: Param({ type: path({ kind: 'file' }) }),
    exit: Param({ type: 'integer' }),
    dryRun: Flag(),
    files: Positional({ multiple: true }),
  },
  {
    envPrefix: 'TOOL',
    plugins: [
      completion(),
      argFiles({ format: process.env.FORMAT }),
      configFile(process.env.SEARCH ? { name: 'tool' } : { option: 'config', paths: ['~\\tool.json'] }),
      envFile({ paths: ['~\\.env'] }),
    ],
  },
);

if (process.argv[1] === import.meta.filename) await run(new Tool());
