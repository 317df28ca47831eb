// The project that `init` writes.
import { jsonText } from './json-text.js';
import { engines } from './own-package.js';

/** A package cannot have the name of one that it depends on, and npm rejects the others. */
const RESERVED_NAMES = ['argclass', 'typescript', 'esbuild', 'oxc-parser', 'node_modules', 'favicon.ico'];

/** Turns a directory's name into a valid package and command name, such as `my-tool` for `My Tool`. */
export function toProjectName(directoryName: string): string {
  const plain = directoryName.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const name = plain
    .replace(/[^a-z\d._]+/g, '-')
    .slice(0, 200)
    .replace(/^[-._]+|[-._]+$/g, '');
  if (!name) return 'cli';
  return RESERVED_NAMES.includes(name) ? `${name}-cli` : name;
}

const manifest = (name: string, tarballPath: string): string =>
  jsonText({
    name,
    version: '0.1.0',
    type: 'module',
    bin: { [name]: 'dist/main.js' },
    files: ['dist/main.js'],
    engines,
    scripts: {
      dev: 'node --import argclass/register src/main.ts',
      build: 'tsc && argclass build src/main.ts --out dist/main.js',
      start: 'node dist/main.js',
      test: 'npm run build && node --import argclass/register --test src/cli.test.ts',
      // npm runs this before it packs or publishes, and when someone installs the project from a git URL.
      prepare: 'npm run build',
    },
    // The built program includes argclass, so the published package does not depend on it.
    devDependencies: {
      '@types/node': '^20.19.0',
      argclass: `file:${tarballPath}`,
      esbuild: '^0.28.2',
      'oxc-parser': '^0.163.0',
      typescript: '^6.0.3',
    },
  });

const TSCONFIG = jsonText({
  compilerOptions: {
    target: 'ES2022',
    module: 'NodeNext',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ['src'],
});

const cli = (
  name: string,
): string => `import { Alias, Command, Flag, Param, Positional, type Context } from 'argclass/derive';
import { completion } from 'argclass/completion';

/** Greet someone */
@Command({ name: '${name}', version: '0.1.0', plugins: [completion()] })
export default class Cli {
  /** Whom to greet */
  @Positional name = 'world';

  /** How often to say it */
  @Param({ type: 'integer', min: 1 }) @Alias('n') times = 1;

  /** The word to greet with */
  @Param word: 'Hello' | 'Hi' = 'Hello';

  /** Use capitals */
  @Flag @Alias('l') loud = false;

  run({ stdout }: Context): void {
    const greeting = \`\${this.word}, \${this.name}!\\n\`;
    stdout.write((this.loud ? greeting.toUpperCase() : greeting).repeat(this.times));
  }
}
`;

const MAIN = `#!/usr/bin/env node
import { run } from 'argclass';
import Cli from './cli.js';

await run(new Cli());
`;

const TEST = `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runCaptured } from 'argclass/testing';
import Cli from './cli.js';

test('greets by name', async () => {
  const result = await runCaptured(new Cli(), ['Ada', '--loud', '-n', '2']);
  assert.deepEqual(result, { exitCode: 0, stdout: 'HELLO, ADA!\\nHELLO, ADA!\\n', stderr: '' });
});

test('rejects a count that is not a number', async () => {
  const { exitCode, stderr } = await runCaptured(new Cli(), ['--times', 'many']);
  assert.equal(exitCode, 2);
  assert.match(stderr, /--times/);
});
`;

const readme = (name: string, tarballPath: string): string => `# ${name}

\`\`\`sh
npm install
npm run dev -- --help   # run the source
npm run build           # check the types, and write dist/main.js
npm start -- --help     # run that
npm test
\`\`\`

The options and what they do are in \`src/cli.ts\`: a field's type decides what it accepts, and its doc comment is its help.
After a build, \`npm link\` makes \`${name}\` a command. To write its manual:

\`\`\`sh
npx argclass build src/cli.ts --out dist/cli.js
npx argclass docs dist/cli.js
\`\`\`

argclass is installed from \`${tarballPath}\`, so commit that file.

## Publish

\`\`\`sh
npm pack                # build, and write ${name}-0.1.0.tgz
npm install -g ./${name}-0.1.0.tgz
npm publish
\`\`\`

The package contains \`dist/main.js\`, which includes argclass. List any other package that the program imports under
\`dependencies\`. For a new release, change the version in both \`package.json\` and \`src/cli.ts\`.
`;

/** The project's text files by path. It installs argclass from `tarballPath`. */
export function projectFiles(name: string, tarballPath: string): [path: string, content: string][] {
  return [
    ['package.json', manifest(name, tarballPath)],
    ['tsconfig.json', TSCONFIG],
    ['README.md', readme(name, tarballPath)],
    ['.gitignore', 'node_modules/\ndist/\n/*.tgz\n'],
    ['src/cli.ts', cli(name)],
    ['src/main.ts', MAIN],
    ['src/cli.test.ts', TEST],
  ];
}
