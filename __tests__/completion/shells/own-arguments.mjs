// A program that passes arguments of its own, in the way that HOW names. Its hooks leave the file `ran`.
import { writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { completion } from '../../../dist/completion.js';
import * as argclass from '../../../dist/index.js';

const { Flag, Param, Positional, Subcommand, Unknown, decorate, parseInto, parseIntoAsync, parseOrExit, run } =
  argclass;
const act = () => writeFileSync('ran', '');

class Wipe {
  extra = [];
  files = [];
  before = act;
  run = act;
}
async function parseInCompleter() {
  await setTimeout(1);
  return [parseInto(new Wipe(), ['--name', 'nested']).name];
}
const fields = {
  fast: Flag(),
  name: Param({ complete: parseInCompleter }),
  mode: Param({ choices: ['careful'] }),
  extra: Unknown(),
  files: Positional(),
};
decorate(Wipe, fields, { name: 'wipe', plugins: [completion()] });
const Site = decorate(
  class {},
  { deploy: Subcommand(decorate(class {}, { mode: Param({ choices: ['canary'] }) })) },
  { plugins: [completion()] },
);

const args = () => ['--fast', ...process.argv.slice(2)];
const printEarlyExit = (error) => process.stdout.write(error.text);
const ways = {
  list: () => run(new Wipe(), args()),
  default: () => run(new Wipe()),
  fixed: () => run(new Wipe(), ['--fast']),
  appended: () => run(new Wipe(), [...process.argv.slice(2), '--fast']),
  spliced: () => run(new Wipe(), ['--fast', ...process.argv.splice(2)]),
  string: () => run(new Wipe(), args().join(' ')),
  twice: () => Promise.all([run(new Wipe(), args()), run(new Wipe(), [])]).then(() => run(new Wipe(), [])),
  parseOrExit: () => parseOrExit(new Wipe(), args()).run(),
  parseInto: () =>
    Promise.resolve()
      .then(() => parseInto(new Wipe(), args()))
      .then(act, printEarlyExit),
  parseIntoAsync: () => parseIntoAsync(new Wipe(), args()).then(act, printEarlyExit),
  subcommand: () => run(new Site(), ['deploy', ...process.argv.slice(2)]),
};
await ways[process.env.HOW]();
