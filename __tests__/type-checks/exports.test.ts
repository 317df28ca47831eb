import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const checkout = join(__dirname, '../..');

// A release never takes one of these back, so none is added by accident either.
const exported: Record<string, string[]> = {
  argclass: [
    ...['Alias', 'Command', 'Flag', 'Group', 'Opt', 'Param', 'Positional', 'Rest', 'Subcommand', 'Unknown', 'decorate'],
    ...['parseInto', 'parseIntoAsync', 'parseOrExit', 'run', 'commandOf', 'sourceOf', 'toArgv', 'helpText', 'dialects'],
    ...['signalOf', 'EarlyExit', 'SchemaError', 'UsageError'],
  ],
  'argclass/raw': ['Args', 'Lexer', 'getopt', 'joinArgs', 'scan', 'splitArgs'],
  'argclass/files': ['argFiles', 'configFile', 'envFile'],
  'argclass/plugin': ['definePlugin'],
  'argclass/types': ['bytes', 'duration', 'json', 'path'],
  'argclass/completion': ['complete', 'completion'],
  'argclass/spec': ['diffSpecs', 'fromSpec', 'toSpec'],
  'argclass/docs': ['configSchema', 'manPage', 'markdown'],
  'argclass/build': ['esbuildPlugin', 'rollupPlugin', 'transform'],
  'argclass/register': [],
  'argclass/jest': ['createTransformer'],
  'argclass/internal': ['declare', 'hold', 'holdByKey'],
  'argclass/prompt': ['confirm', 'prompts'],
  'argclass/trace': ['trace', 'tracing'],
  'argclass/testing': ['checkSchema', 'runCaptured'],
};
exported['argclass/derive'] = exported.argclass as string[];

test.each(Object.entries(exported))('%s exports its names and no others, as ESM and CommonJS', (entryPoint, names) => {
  const script = `import('${entryPoint}').then((esm) =>
    console.log(JSON.stringify([esm, require('${entryPoint}')].map((module) => Object.keys(module).sort()))))`;
  const output = execFileSync(process.execPath, ['-e', script], {
    cwd: checkout,
    env: {},
    encoding: 'utf8',
    timeout: 100_000,
  });
  const sorted = [...names].sort();
  expect(JSON.parse(output)).toEqual([sorted, sorted]);
});

test('there are no other entry points', () => {
  const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8')) as { exports: object };
  const modules = Object.keys(exports).filter((path) => !path.endsWith('.json'));
  expect(modules.map((path) => `argclass${path.slice(1)}`).sort()).toEqual(Object.keys(exported).sort());
});
