// In this process, run with --expose-gc: what a huge line adds to the peak, and what many parses leave behind.
import assert from 'node:assert/strict';
import * as argclass from 'argclass';
import { small } from './dist/standard/argclass.js';
import { lines } from './workloads.mjs';

const MILLION = 1_000_000;
const parse = small(argclass);

function heapAfter(parses) {
  for (let turn = 0; turn < parses; turn++) parse(lines.small.argv);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const words = Array.from({ length: MILLION }, (_, at) => `file${at}`);
globalThis.gc();
// From what is resident now, so that a higher peak in the making of the words cannot hide any.
const resident = process.memoryUsage().rss;
assert.equal(parse(words).files.length, MILLION);
const peak = process.resourceUsage().maxRSS * 1024 - resident;

const warmed = heapAfter(MILLION / 10);
console.log(JSON.stringify({ peak, retained: heapAfter(MILLION) - warmed }));
