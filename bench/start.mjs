// In this fresh process: import one parser, declare a workload, parse once. Prints the time and the result.
import { comparable, commandLines, OPTIONS, parsers, SUBCOMMANDS } from './workloads.mjs';

const [name, workload] = process.argv.slice(2);
const workloads = await import(parsers[name].file);
const [declare, read] =
  workload === 'large' ? [workloads.large, workloads.readLarge] : [workloads.small, workloads.readSmall];

const before = process.hrtime.bigint();
const parsed = declare(await import(parsers[name].from), SUBCOMMANDS, OPTIONS)(commandLines[workload].argv);
const time = Number(process.hrtime.bigint() - before) / 1e6;

console.log(JSON.stringify({ workload, name, times: [time], result: comparable(parsed, workload, read) }));
