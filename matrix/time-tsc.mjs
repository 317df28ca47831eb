// Times tsc on a class of 200 options, with the checks and without.
import { cpus } from 'node:os';
import { measure } from './large-class.mjs';
import { installLibrary, installTools, typescripts } from './workspace.mjs';

const RUNS = 3;

installTools();
installLibrary();
console.log(
  `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}; CPU time, the minimum of ${RUNS} runs`,
);
for (const { version, tsc } of typescripts) {
  // The runs are interleaved, so that other load affects both equally.
  const runs = Array.from({ length: RUNS }, () => [true, false].map((checks) => measure(tsc, 200, { checks }).seconds));
  const [checked, unchecked] = [0, 1].map((index) => Math.min(...runs.map((run) => run[index])).toFixed(2));
  console.log(`tsc ${version}: ${checked} s, and ${unchecked} s with decorators typed any`);
}
