// Run with --expose-gc. Prints what a huge command line adds to peak memory, and what many parses leave on the heap.
import assert from 'node:assert/strict';
import * as argclass from 'argclass';
import { small } from './dist/standard/argclass.js';
import { commandLines } from './workloads.mjs';

const MILLION = 1_000_000;
const parse = small(argclass);

function heapAfter(parses) {
  for (let count = 0; count < parses; count++) parse(commandLines.small.argv);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const args = Array.from({ length: MILLION }, (_, index) => `file${index}`);
globalThis.gc();
// The baseline is the current size, not the peak so far, which creating the arguments may have raised.
const resident = process.memoryUsage().rss;
assert.equal(parse(args).files.length, MILLION);
const peak = process.resourceUsage().maxRSS * 1024 - resident;

const warmed = heapAfter(MILLION / 10);
console.log(JSON.stringify({ peak, retained: heapAfter(MILLION) - warmed }));
