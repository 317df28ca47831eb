// The project that `init` writes.

/** A package cannot have the name of one that it depends on, and npm refuses the others. */
const TAKEN_NAMES = ['argclass', 'typescript', 'node_modules', 'favicon.ico'];

/** A folder's name as one that serves for a package and for a command. */
export function projectName(folderName: string): string {
  const plain = folderName.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const name = plain
    .replace(/[^a-z\d._]+/g, '-')
    .slice(0, 200)
    .replace(/^[-._]+|[-._]+$/g, '');
  return !name ? 'cli' : TAKEN_NAMES.includes(name) ? `${name}-cli` : name;
}

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

const manifest = (name: string, tarballPath: string): string =>
  json({
    name,
    version: '0.1.0',
    private: true,
    type: 'module',
    bin: { [name]: 'dist/main.js' },
    scripts: { build: 'tsc', start: 'node dist/main.js', test: 'tsc && node --test dist/cli.test.js' },
    dependencies: { argclass: `file:${tarballPath}` },
    devDependencies: { '@types/node': '^20.19.0', typescript: '^6.0.3' },
  });

const TSCONFIG = json({
  compilerOptions: {
    target: 'ES2022',
    module: 'NodeNext',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    rootDir: 'src',
    outDir: 'dist',
  },
  include: ['src'],
});

const cli = (name: string): string => `import { Alias, Command, Flag, Param, Positional, type Context } from 'argclass';
import { completion } from 'argclass/completion';

@Command({
  name: '${name}',
  version: '0.1.0',
  description: 'Greet someone',
  plugins: [completion()],
})
export default class Cli {
  @Positional({ description: 'Whom to greet' })
  name = 'world';

  @Param({ type: 'integer', min: 1, description: 'How often to say it' })
  @Alias('n')
  times = 1;

  @Flag({ description: 'Use capitals' })
  @Alias('l')
  loud = false;

  run({ stdout }: Context): void {
    const greeting = \`Hello, \${this.name}!\\n\`;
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

test('refuses a count that is no number', async () => {
  const { exitCode, stderr } = await runCaptured(new Cli(), ['--times', 'many']);
  assert.equal(exitCode, 2);
  assert.match(stderr, /--times/);
});
`;

const readme = (name: string, tarballPath: string): string => `# ${name}

\`\`\`sh
npm install
npm run build
npm start -- --help
npm test
\`\`\`

The options and what they do are in \`src/cli.ts\`. After a build, \`npm link\` makes \`${name}\` a command, and
\`npx argclass docs dist/cli.js\` writes its manual.

argclass is installed from \`${tarballPath}\`, so commit that file.
Keep \`target\` at ES2022 in \`tsconfig.json\`: under ESNext, decorators stay in the output, and Node cannot run them.
`;

/** The project's text files by path. It installs argclass from `tarballPath`. */
export function projectFiles(name: string, tarballPath: string): [path: string, content: string][] {
  return [
    ['package.json', manifest(name, tarballPath)],
    ['tsconfig.json', TSCONFIG],
    ['README.md', readme(name, tarballPath)],
    ['.gitignore', 'node_modules/\ndist/\n'],
    ['src/cli.ts', cli(name)],
    ['src/main.ts', MAIN],
    ['src/cli.test.ts', TEST],
  ];
}
