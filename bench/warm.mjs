// In this process: parse each small line over and over with one parser. Prints microseconds a parse, and the results.
import { comparable, lines, parsers } from './workloads.mjs';

const WARM_UP_MS = 150;
const BATCH_MS = 10;
const BATCHES = 9;

const { from, file } = parsers[process.argv[2]];
const { small, readSmall } = await import(file);
const parse = small(await import(from));

let parsed;
function microseconds(argv, count) {
  const before = performance.now();
  for (let turn = 0; turn < count; turn++) parsed = parse(argv);
  return ((performance.now() - before) * 1000) / count;
}

const measured = {};
for (const [line, { argv }] of Object.entries(lines)) {
  if (line === 'large') continue;
  let guess = microseconds(argv, 1);
  const batch = () => (guess = microseconds(argv, Math.ceil((BATCH_MS * 1000) / guess)));
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) batch();
  const times = Array.from({ length: BATCHES }, batch).sort((a, b) => a - b);
  measured[line] = { time: times[BATCHES >> 1], result: comparable(parsed, line, readSmall) };
}
console.log(JSON.stringify(measured));
