// The workloads written out as programs, and built into one file each: argclass's by `argclass build`, and the peers' by
// esbuild. Each program exports what it parsed.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { OPTIONS, SUBCOMMANDS } from './workloads.mjs';

const repeat = (count, lineAt) => Array.from({ length: count }, (_, index) => lineAt(index)).join('\n');
const eachCommand = (lineAt) => repeat(SUBCOMMANDS, lineAt);
const eachOptionPair = (lineAt) => repeat(OPTIONS / 2, lineAt);

/** The source of each workload, by parser. */
export const programs = {
  small: {
    'argclass build': `import { Alias, Flag, Param, Positional, parseInto } from 'argclass/derive';
      class Options {
        @Flag @Alias('v') verbose = false;
        @Flag @Alias('f') force = false;
        @Flag @Alias('q') quiet = false;
        @Param @Alias('o') output?: string;
        @Param @Alias('j') jobs?: number;
        @Param @Alias('t') tag: string[] = [];
        @Positional files: string[] = [];
      }
      export default parseInto(new Options());`,
    cac: `import * as cac from 'cac';
      import { readSmall, small } from '../../parsers/cac.mjs';
      export default readSmall(small(cac)(process.argv.slice(2)));`,
    commander: `import * as commander from 'commander';
      import { readSmall, small } from '../../parsers/commander.mjs';
      export default readSmall(small(commander)(process.argv.slice(2)));`,
  },
  large: {
    'argclass build': `import { Flag, Param, Subcommand, commandOf, parseInto } from 'argclass/derive';
      ${eachCommand((index) => `class Cmd${index} {\n${eachOptionPair((n) => `@Flag flag${n} = false; @Param param${n}?: string;`)}\n}`)}
      class Root {\n${eachCommand((index) => `@Subcommand cmd${index}?: Cmd${index};`)}\n}
      const root = parseInto(new Root());
      const [command] = commandOf(root);
      export default { command, ...root[command] };`,
    cac: `import { cac } from 'cac';
      const cli = cac();
      ${eachCommand((index) => `cli.command('cmd${index}', '')${eachOptionPair((n) => `.option('--flag${n}', '').option('--param${n} <value>', '')`)};`)}
      export default { ...cli.parse(process.argv, { run: false }).options, command: cli.matchedCommandName };`,
    commander: `import { Command } from 'commander';
      const program = new Command();
      let chosen;
      const act = (options, command) => (chosen = { command: command.name(), ...options });
      ${eachCommand((index) => `program.command('cmd${index}').action(act)${eachOptionPair((n) => `.option('--flag${n}').option('--param${n} <value>')`)};`)}
      program.parse();
      export default chosen;`,
  },
};

/** Builds one parser's program for a workload, and returns the path of the result. */
export function buildTool(workload, name) {
  const directory = join(import.meta.dirname, 'dist/built');
  const stem = join(directory, `${workload}-${name.split(' ')[0]}`);
  const [entry, outfile] = [`${stem}.ts`, `${stem}.mjs`];
  mkdirSync(directory, { recursive: true });
  writeFileSync(entry, programs[workload][name]);
  if (name === 'argclass build') {
    const argclass = join(import.meta.dirname, 'node_modules/argclass/dist/bin.js');
    execFileSync(process.execPath, [argclass, 'build', entry, '--out', outfile]);
  } else {
    buildSync({ entryPoints: [entry], outfile, bundle: true, format: 'esm', platform: 'node' });
  }
  return outfile;
}
