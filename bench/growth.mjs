// Shows that time and memory grow in step with the input: each case at a tenth of its size and at its full size.
// Usage: npm run build && node bench/growth.mjs [part of a title]. Exits with 1 if a case grows faster than that.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from '../dist/build.js';
import { argFiles, configFile } from '../dist/files.js';
import { Alias, decorate, Flag, helpText, Param, parseInto, Positional, toArgv, UsageError } from '../dist/index.js';
import { diffSpecs } from '../dist/spec.js';

const ROUNDS = 5;
/** As in a small container. A case that needs more ends the script. */
const HEAP_MB = 512;
/** Linear growth gives 10 and quadratic 100; the collector and the caches add to the first. */
const MAX_GROWTH = 35;
/** Below these, a figure is mostly noise, so a ratio is taken from them instead. */
const MIN_MS = 1;
const MIN_MB = 2;

const many = (size, item) => Array.from({ length: size }, (_, index) => item(index));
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

/** A parse that must succeed. `of` counts what it parsed, which must equal `size`. */
const accepted =
  (argv, size, of, Class = Tool) =>
  () =>
    assert.equal(of(parseInto(new Class(), argv)), size);

/** A parse that must fail with `count` problems. */
const rejected =
  (argv, count, Class = Tool, settings) =>
  () =>
    assert.throws(
      () => parseInto(new Class(), argv, settings),
      (error) => error instanceof UsageError && error.problems.length === count,
    );

const manyOptions = (size, options) =>
  Object.fromEntries(many(size, (index) => [`option${index}`, Param(options(index))]));

/** Makes a directory that is removed at the end. */
function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'argclass-growth-'));
  process.on('exit', () => rmSync(directory, { recursive: true }));
  return directory;
}

/** The path of a temporary file with this text. */
function fileWith(text) {
  const path = join(temporaryDirectory(), 'input');
  writeFileSync(path, text);
  return path;
}

/** A run of the build step on a class with a field of each of `types`. Each must come down to the one choice `'a'`. */
function built(declarations, types, files = {}) {
  const directory = temporaryDirectory();
  const fields = types.map((type, index) => `@Param field${index}?: ${type};`).join('\n');
  const main = `import { Param } from 'argclass/derive';\n${declarations}\nclass Main {\n${fields}\n}`;
  let round = 0;
  return () => {
    // The step keeps what it has parsed, so every round has new texts.
    const comment = `\n// ${round++}`;
    for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text + comment);
    const { code } = transform(main + comment, join(directory, 'main.ts'));
    assert.equal(code.split('"choices":["a"]').length - 1, types.length);
  };
}

const IMPORT_INDEX = "import type * as all from './m0.js';";

/** Files m0.ts, m1.ts and so on. */
const modules = (count, text) => Object.fromEntries(many(count, (index) => [`m${index}.ts`, text(index)]));

/** A parse of a file that must fail with a message that fits `pattern`. */
const rejectedFile = (plugin, argv, pattern) => {
  const Class = classOf(fields(), { plugins: [plugin] });
  return () => assert.throws(() => parseInto(new Class(), argv), { name: 'UsageError', message: pattern });
};

const rejectedConfig = (pattern, text, parse) =>
  rejectedFile(configFile({ paths: [fileWith(text)], parse }), [], pattern);
const TOO_MANY = /more than \d+ problems/;

/** Each case's full size, and a function that creates its input and returns the work to measure. */
const cases = {
  positionals: [
    1_000_000,
    (size) =>
      accepted(
        many(size, (index) => `file${index}`),
        size,
        ({ files }) => files.length,
      ),
  ],
  'repeats of a list': [
    400_000,
    (size) =>
      accepted(
        many(size * 2, (index) => (index % 2 ? `t${index}` : '--tag')),
        size,
        ({ tag }) => tag.length,
      ),
  ],
  'letters in a cluster': [1_000_000, (size) => accepted([`-${'v'.repeat(size)}`], size, ({ verbose }) => verbose)],
  'unknown options': [
    100_000,
    (size) =>
      rejected(
        many(size, (index) => `--tga${index}`),
        size,
      ),
  ],
  'characters in an unknown name': [1_000_000, (size) => rejected([`--${'x'.repeat(size)}`], 1)],
  'characters in a bad number': [1_000_000, (size) => rejected(['--ratio', `${'1'.repeat(size)}x`], 1)],
  'options in help': [
    10_000,
    (size) => () => {
      const Wide = classOf(
        manyOptions(size, (index) => ({ description: `What option ${index} does, at some length` })),
      );
      assert(helpText(new Wide(), { width: 80 }).includes(`--option${size - 1} `));
    },
  ],
  'secrets beside as many invalid values': [
    20_000,
    (size) => rejected(many(size, (index) => [`--token=s${index}`, '--odd=x']).flat(), size, Guarded),
  ],
  'unknown config keys': [
    100_000,
    (size) => rejected([], size, Tool, { config: Object.fromEntries(many(size, (index) => [`tga${index}`, 1])) }),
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
    (size) => rejectedFile(argFiles(), [`@${fileWith(many(size, (index) => `--tga${index}\n`).join(''))}`], TOO_MANY),
  ],
  'records of a data file given as config (12 MB)': [
    300_000,
    (size) =>
      rejectedConfig(TOO_MANY, `{${many(size, (index) => `"row${index}": {"id": ${index}, "of": []}`).join(',\n')}}`),
  ],
  'unknown keys in a config read through parse': [
    20_000,
    (size) =>
      rejectedConfig(/input:1: unknown config key/, many(size, (index) => `tga${index}=1`).join('\n'), (text) =>
        Object.fromEntries(text.split('\n').map((line) => line.split('='))),
      ),
  ],
  'renamed options for diffSpecs': [
    20_000,
    (size) => {
      const specOf = (name) => ({
        spec: 1,
        fields: Object.fromEntries(many(size, (index) => [name + index, { kind: 'param' }])),
      });
      const [before, after] = [specOf('old'), specOf('new')];
      return () => assert(diffSpecs(before, after).length >= size);
    },
  ],
  'values for toArgv': [
    400_000,
    (size) => {
      const values = many(size / 2, (index) => `-v${index}`);
      const instance = Object.assign(new Tool(), { tag: values, files: values });
      return () => assert.equal(toArgv(instance).length, size + 1);
    },
  ],
  'export lines in index files that export each other': [
    10_000,
    (size) => {
      const count = Math.round(Math.sqrt(size));
      const stars = many(count, (index) => `export * from './m${index}.js';\n`).join('');
      const files = modules(count, (index) => `${stars}export type T${index} = 'a';`);
      return built(IMPORT_INDEX, [`all.T${count - 1}`], files);
    },
  ],
  'types in one index file, each used by a field': [
    10_000,
    (size) => {
      const files = {
        'm0.ts': many(size, (index) => `export type { T${index} } from './m1.js';`).join('\n'),
        'm1.ts': many(size, (index) => `export type T${index} = 'a';`).join('\n'),
      };
      return built(
        IMPORT_INDEX,
        many(size, (index) => `all.T${index}`),
        files,
      );
    },
  ],
  'files behind one index file, each used by a field': [
    2000,
    (size) => {
      const stars = many(size, (index) => `export * from './m${index + 1}.js';`).join('\n');
      const files = modules(size + 1, (index) => (index ? `export type T${index} = 'a';` : stars));
      return built(
        IMPORT_INDEX,
        many(size, (index) => `all.T${index + 1}`),
        files,
      );
    },
  ],
  'levels of generics that double, in each of 20 types': [
    200,
    (size) => {
      const level = (name, index) => `type ${name}${index + 1}<A> = ${name}${index}<A> | ${name}${index}<A>;`;
      const names = many(20, (index) => `T${index}_`);
      const chains = names.flatMap((name) => [`type ${name}0<A> = A;`, ...many(size, (index) => level(name, index))]);
      return built(
        chains.join('\n'),
        names.map((name) => `${name}${size}<'a'>`),
      );
    },
  ],
};

/** The lowest CPU time of several rounds, which other processes hardly change, and what the first adds to the peak memory. */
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
function measureInNewProcess(title, size) {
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
    const [small, large] = [size / 10, size].map((each) => measureInNewProcess(title, each));
    const cells = Object.entries({ ms: MIN_MS, mb: MIN_MB }).flatMap(([unit, min]) => {
      const growth = Math.max(large[unit], min) / Math.max(small[unit], min);
      if (growth > MAX_GROWTH) process.exitCode = 1;
      return [
        small[unit].toFixed(1),
        large[unit].toFixed(1),
        `${growth.toFixed(1)}${growth > MAX_GROWTH ? ' NOT LINEAR' : ''}`,
      ];
    });
    console.log(`| ${size.toLocaleString('en-US')} ${title} | ${cells.join(' | ')} |`);
  }
}

const [title = '', size] = process.argv.slice(2);
if (size) console.log(JSON.stringify(measure(cases[title][1](Number(size)))));
else report(title);
