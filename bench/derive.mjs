// The build step's two measures: the start of what `argclass build` makes, and that of running source.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { lines, OPTIONS, SUBCOMMANDS } from './workloads.mjs';

const folder = join(import.meta.dirname, 'dist/derive');
const node = (...words) => execFileSync(process.execPath, words, { cwd: folder, encoding: 'utf8' });
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const each = (count, text) => Array.from({ length: count }, (_, at) => text(at)).join('\n');
const commands = (text) => each(SUBCOMMANDS, text);
const pairs = (text) => each(OPTIONS / 2, text);

/** The large workload, written out as a program has it. Each exports what it parsed. */
const sources = {
  'argclass build': `import { Flag, Param, Subcommand, commandOf, parseInto } from 'argclass/derive';
    ${commands((at) => `class Cmd${at} {\n${pairs((n) => `@Flag flag${n} = false; @Param param${n}?: string;`)}\n}`)}
    class Root {\n${commands((at) => `@Subcommand cmd${at}?: Cmd${at};`)}\n}
    const root = parseInto(new Root());
    const [command] = commandOf(root);
    export default { command, ...root[command] };`,
  cac: `import { cac } from 'cac';
    const cli = cac();
    ${commands((at) => `cli.command('cmd${at}', '')${pairs((n) => `.option('--flag${n}', '').option('--param${n} <value>', '')`)};`)}
    export default { ...cli.parse(process.argv, { run: false }).options, command: cli.matchedCommandName };`,
  commander: `import { Command } from 'commander';
    const program = new Command();
    let chosen;
    const act = (given, command) => (chosen = { command: command.name(), ...given });
    ${commands((at) => `program.command('cmd${at}').action(act)${pairs((n) => `.option('--flag${n}').option('--param${n} <value>')`)};`)}
    program.parse();
    export default chosen;`,
};

const TIMER = `const [url] = process.argv.splice(2, 1);
const before = performance.now();
const { default: result } = await import(url);
console.log(JSON.stringify({ time: performance.now() - before, result }));`;

/** Takes turns among the runs, and prints each one's median with the median of its ratios to the first. */
function compare(title, rounds, runs) {
  const times = Object.values(runs).map(() => []);
  // The first round fills whatever caches there are.
  for (let round = 0; round <= rounds; round++) {
    Object.values(runs).forEach((run, at) => (times[at][Math.max(round - 1, 0)] = run()));
  }
  console.log(`\n| ${title} | |\n| --- | --- |`);
  Object.keys(runs).forEach((name, at) => {
    const ratio = median(times[at].map((time, round) => time / times[0][round]));
    console.log(`| ${name} | ${Number(median(times[at]).toPrecision(3))} (${Number(ratio.toPrecision(3))}×) |`);
  });
}

function built(name, at) {
  const [entry, outfile] = [`large${at}.ts`, `large${at}.mjs`];
  writeFileSync(join(folder, entry), sources[name]);
  if (!at) node('../../node_modules/argclass/dist/bin.js', 'build', entry, '--out', outfile);
  else
    buildSync({ absWorkingDir: folder, entryPoints: [entry], outfile, bundle: true, format: 'esm', platform: 'node' });
  return () => {
    const { time, result } = JSON.parse(node('timer.mjs', pathToFileURL(join(folder, outfile)), ...lines.large.argv));
    for (const [key, value] of Object.entries(lines.large.result))
      assert.equal(result[key], value, `${name} misread ${key}`);
    return time;
  };
}

const runningNotes =
  (...loader) =>
  () => {
    const before = performance.now();
    assert.equal(node(...loader, 'examples/notes.ts', 'list', '--json'), '[]\n');
    return performance.now() - before;
  };

/** Prints both tables. */
export function measureDerive(rounds) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'timer.mjs'), TIMER);
  for (const path of ['notes.ts', 'notes', 'common.ts', 'tsconfig.json']) {
    cpSync(join(import.meta.dirname, '../examples', path), join(folder, 'examples', path), { recursive: true });
  }
  compare(
    'Start of the large workload, built, ms',
    rounds,
    Object.fromEntries(Object.keys(sources).map((name, at) => [name, built(name, at)])),
  );
  compare('The notes example from source, whole process, ms', rounds, {
    'node --import argclass/register': runningNotes('--import', 'argclass/register'),
    'node --import tsx': runningNotes('--import', 'tsx'),
    tsx: runningNotes('../../node_modules/tsx/dist/cli.mjs'),
  });
}
