// Shows that time and memory grow in step with the input: each case at a tenth of its size and at its full size.
// Usage: npm run build && node bench/growth.mjs [part of a title]. Exits with 1 if a case grows faster than that.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { argFiles, configFile } from '../dist/files.js';
import { Alias, decorate, Flag, helpText, Param, parseInto, Positional, toArgv, UsageError } from '../dist/index.js';
import { diffSpecs } from '../dist/spec.js';

const ROUNDS = 5;
/** As in a small container. A case that needs more ends the script. */
const HEAP_MB = 512;
/** Linear growth gives 10 and quadratic 100; the collector and the caches add to the first. */
const MOST_GROWTH = 35;
/** Below these, a figure is mostly noise, so a ratio is taken from them instead. */
const LEAST_MS = 1;
const LEAST_MB = 2;

const many = (size, item) => Array.from({ length: size }, (_, at) => item(at));
const classOf = (fields, options) => decorate(class {}, fields, { name: 'tool', ...options });

const fields = () => ({
  verbose: [Flag({ count: true }), Alias('v')],
  tag: Param({ multiple: true }),
  ratio: Param({ type: 'number' }),
  files: Positional({ multiple: true }),
});
const Tool = classOf(fields());
const Guarded = classOf({
  ...fields(),
  token: Param({ secret: true, multiple: true }),
  odd: Param({ validate: () => 'no' }),
});

/** A parse that must succeed, with `size` as the measure that `of` takes of it. */
const accepted =
  (argv, size, of, Class = Tool) =>
  () =>
    assert.equal(of(parseInto(new Class(), argv)), size);

/** A parse that must fail with `count` problems. */
const refused =
  (argv, count, Class = Tool, settings) =>
  () =>
    assert.throws(
      () => parseInto(new Class(), argv, settings),
      (error) => error instanceof UsageError && error.problems.length === count,
    );

const manyOptions = (size, options) => Object.fromEntries(many(size, (at) => [`option${at}`, Param(options(at))]));

/** The path of a file that is removed at the end. */
function fileWith(text) {
  const folder = mkdtempSync(join(tmpdir(), 'argclass-growth-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'input'), text);
  return join(folder, 'input');
}

/** A parse of a file that must fail with a message that fits `pattern`. */
const refusedFile = (plugin, argv, pattern) => {
  const Class = classOf(fields(), { plugins: [plugin] });
  return () => assert.throws(() => parseInto(new Class(), argv), { name: 'UsageError', message: pattern });
};

const refusedConfig = (pattern, text, parse) =>
  refusedFile(configFile({ paths: [fileWith(text)], parse }), [], pattern);
const TOO_MANY = /more than \d+ problems/;

/** By title: the full size, and what makes the input and returns the work to measure. */
const cases = {
  positionals: [
    1_000_000,
    (size) =>
      accepted(
        many(size, (at) => `file${at}`),
        size,
        ({ files }) => files.length,
      ),
  ],
  'repeats of a list': [
    400_000,
    (size) =>
      accepted(
        many(size * 2, (at) => (at % 2 ? `t${at}` : '--tag')),
        size,
        ({ tag }) => tag.length,
      ),
  ],
  'letters in a cluster': [1_000_000, (size) => accepted([`-${'v'.repeat(size)}`], size, ({ verbose }) => verbose)],
  'unknown options': [
    100_000,
    (size) =>
      refused(
        many(size, (at) => `--tga${at}`),
        size,
      ),
  ],
  'characters in an unknown name': [1_000_000, (size) => refused([`--${'x'.repeat(size)}`], 1)],
  'characters in a bad number': [1_000_000, (size) => refused(['--ratio', `${'1'.repeat(size)}x`], 1)],
  'options in help': [
    10_000,
    (size) => () => {
      const Wide = classOf(manyOptions(size, (at) => ({ description: `What option ${at} does, at some length` })));
      assert(helpText(new Wide(), { width: 80 }).includes(`--option${size - 1} `));
    },
  ],
  'secrets beside as many refused values': [
    20_000,
    (size) => refused(many(size, (at) => [`--token=s${at}`, '--odd=x']).flat(), size, Guarded),
  ],
  'unknown config keys': [
    100_000,
    (size) => refused([], size, Tool, { config: Object.fromEntries(many(size, (at) => [`tga${at}`, 1])) }),
  ],
  'characters in a string to split': [
    1_000_000,
    (size) => accepted("'a b' c\\d ".repeat(size / 10), size / 5, ({ files }) => files.length),
  ],
  'lines in an argument file': [
    400_000,
    (size) => {
      const Class = classOf(fields(), { plugins: [argFiles()] });
      return accepted([`@${fileWith('--tag one value\n'.repeat(size))}`], size, ({ tag }) => tag.length, Class);
    },
  ],
  'unknown options in an argument file': [
    500_000,
    (size) => refusedFile(argFiles(), [`@${fileWith(many(size, (at) => `--tga${at}\n`).join(''))}`], TOO_MANY),
  ],
  'records of a data file given as config (12 MB)': [
    300_000,
    (size) => refusedConfig(TOO_MANY, `{${many(size, (at) => `"row${at}": {"id": ${at}, "of": []}`).join(',\n')}}`),
  ],
  'unknown keys in a config read through parse': [
    20_000,
    (size) =>
      refusedConfig(/input:1: unknown config key/, many(size, (at) => `tga${at}=1`).join('\n'), (text) =>
        Object.fromEntries(text.split('\n').map((line) => line.split('='))),
      ),
  ],
  'renamed options for diffSpecs': [
    20_000,
    (size) => {
      const specOf = (name) => ({
        spec: 1,
        fields: Object.fromEntries(many(size, (at) => [name + at, { kind: 'param' }])),
      });
      const [before, after] = [specOf('old'), specOf('new')];
      return () => assert(diffSpecs(before, after).length >= size);
    },
  ],
  'values for toArgv': [
    400_000,
    (size) => {
      const values = many(size / 2, (at) => `-v${at}`);
      const instance = Object.assign(new Tool(), { tag: values, files: values });
      return () => assert.equal(toArgv(instance).length, size + 1);
    },
  ],
};

/** The least CPU time of some rounds, which other processes hardly change, and what the first adds to the peak memory. */
function measure(work) {
  let ms = Infinity;
  let mb;
  for (let round = 0; round < ROUNDS; round++) {
    globalThis.gc();
    const resident = process.memoryUsage.rss();
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    ms = Math.min(ms, (user + system) / 1000);
    mb ??= Math.max(0, process.resourceUsage().maxRSS * 1024 - resident) / 2 ** 20;
  }
  return { ms, mb };
}

/** Measures in a new process, whose peak memory no other case has raised. */
function measureApart(title, size) {
  const argv = [
    `--max-old-space-size=${HEAP_MB}`,
    '--expose-gc',
    '--single-threaded-gc',
    fileURLToPath(import.meta.url),
    title,
    String(size),
  ];
  return JSON.parse(execFileSync(process.execPath, argv, { encoding: 'utf8' }));
}

function report(part) {
  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`);
  console.log('| Input, at full size | CPU ms, tenth | full | growth | Peak MB, tenth | full | growth |');
  console.log('| --- | --: | --: | --: | --: | --: | --: |');
  for (const [title, [size]] of Object.entries(cases).filter(([title]) => title.includes(part))) {
    const [small, large] = [size / 10, size].map((each) => measureApart(title, each));
    const cells = Object.entries({ ms: LEAST_MS, mb: LEAST_MB }).flatMap(([unit, least]) => {
      const growth = Math.max(large[unit], least) / Math.max(small[unit], least);
      if (growth > MOST_GROWTH) process.exitCode = 1;
      return [
        small[unit].toFixed(1),
        large[unit].toFixed(1),
        `${growth.toFixed(1)}${growth > MOST_GROWTH ? ' NOT LINEAR' : ''}`,
      ];
    });
    console.log(`| ${size.toLocaleString('en-US')} ${title} | ${cells.join(' | ')} |`);
  }
}

const [title = '', size] = process.argv.slice(2);
if (size) console.log(JSON.stringify(measure(cases[title][1](Number(size)))));
else report(title);
