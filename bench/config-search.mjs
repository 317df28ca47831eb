// Measures what searching for a config file adds to a start, ten directories deep and with no file anywhere.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compare, median } from './statistics.mjs';

const DEPTH = 10;

const TOOL = `const options = JSON.parse(process.argv[2]);
const before = performance.now();
const { Param, decorate, parseInto } = await import('argclass');
const plugins = options ? [(await import('argclass/files')).configFile(options)] : [];
parseInto(new (decorate(class {}, { output: Param() }, { plugins }))(), ['--output', 'dist']);
console.log(performance.now() - before);`;

/** Prints the start-up time without the plugin, with one fixed path, and with the whole search. */
export function measureConfigSearch(rounds) {
  const tool = join(import.meta.dirname, 'dist/config-search.mjs');
  writeFileSync(tool, TOOL);
  // The search ends at the home directory.
  const home = mkdtempSync(join(tmpdir(), 'argclass-bench-'));
  const cwd = join(home, ...Array(DEPTH).fill('nested'));
  mkdirSync(cwd, { recursive: true });
  const env = { ...process.env, HOME: home, USERPROFILE: home, XDG_CONFIG_HOME: join(home, '.config') };
  const timer = (options) => () =>
    Number(execFileSync(process.execPath, [tool, JSON.stringify(options)], { cwd, env, encoding: 'utf8' }));
  try {
    const results = compare(`Start, ${DEPTH} directories deep with no config file, ms`, rounds, {
      'no plugin': timer(null),
      "configFile({ paths: ['site.json'] })": timer({ paths: ['site.json'] }),
      "configFile({ name: 'site' })": timer({ name: 'site' }),
    });
    const added = median(results.map(([, fixedPath, search]) => search - fixedPath));
    console.log(`\nThe search adds ${added.toFixed(2)} ms to a start with one fixed path.`);
  } finally {
    rmSync(home, { recursive: true });
  }
}
