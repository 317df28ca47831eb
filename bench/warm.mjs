// In this process: parse each small command line over and over, in short turns, so that a busy moment slows every parser alike.
// Prints the microseconds per parse of each turn, and the results.
import { comparable, commandLines, parsers } from './workloads.mjs';

const TURN_MS = 2;
const WARM_UP_TURNS = 40;
const TURNS = 40;

const runners = [];
for (const [name, { from, file }] of Object.entries(parsers)) {
  const { small, readSmall } = await import(file);
  runners.push({ name, parse: small(await import(from)), read: readSmall, time: TURN_MS * 1000 });
}

function takeTurn(runner, argv) {
  const count = Math.ceil((TURN_MS * 1000) / runner.time);
  const before = performance.now();
  for (let done = 0; done < count; done++) runner.parsed = runner.parse(argv);
  return (runner.time = ((performance.now() - before) * 1000) / count);
}

const measured = [];
for (const [workload, { argv }] of Object.entries(commandLines)) {
  if (workload === 'large') continue;
  const rounds = Array.from({ length: WARM_UP_TURNS + TURNS }, () => runners.map((runner) => takeTurn(runner, argv)));
  runners.forEach(({ name, parsed, read }, index) => {
    const times = rounds.slice(WARM_UP_TURNS).map((round) => round[index]);
    measured.push({ workload, name, times, result: comparable(parsed, workload, read) });
  });
}
console.log(JSON.stringify(measured));
