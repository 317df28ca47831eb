import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

// Every test runs under both decorator standards, except those whose path matches below. They start processes, shells
// or compilers, or generate their classes, so the way the test file itself is compiled makes no difference.
const RUN_ONCE = [
  'bin/',
  'build/',
  'completion/shells/',
  'derive/',
  'docs/',
  'examples/',
  'files/',
  'manual/(?!rust-parsers)', // That one file declares its programs with decorators.
  'properties/',
  'raw/',
  'type-checks/',
  '.*/process/', // For example, program/process/.
  '.*\\.property\\.test',
];

const cacheDirectory = fileURLToPath(new URL('node_modules/.cache', import.meta.url));

/** Creates the project for one decorator standard. `argclass` resolves to the source, so that coverage sees it. */
const createProject = (displayName, compilerOptions, ignoredPaths) => ({
  displayName,
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', ...ignoredPaths.map((pattern) => `<rootDir>/__tests__/${pattern}`)],
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/setup.ts'],
  globals: {
    LEGACY_DECORATORS: displayName === 'legacy',
    CACHE_DIRECTORY: process.argv.includes('--no-cache') ? undefined : cacheDirectory,
  },
  moduleNameMapper: {
    '^argclass$': '<rootDir>/src/index.ts',
    '^argclass/(\\w+)$': '<rootDir>/src/$1/index.ts',
    // The source imports `./a.ts` as `./a.js`.
    '^(\\.\\.?/.*)\\.js$': '$1',
  },
  modulePathIgnorePatterns: ['<rootDir>/(bench|matrix|dist)/'],
  transform: {
    '\\.[jt]s$': [
      'ts-jest',
      { tsconfig: { target: 'ES2022', module: 'CommonJS', allowJs: true, isolatedModules: true, ...compilerOptions } },
    ],
  },
  // get-east-asian-width ships as ESM only, so it has to be compiled too.
  transformIgnorePatterns: ['/node_modules/(?!get-east-asian-width/)', '/dist/'],
});

export default {
  projects: [
    createProject('standard', {}, []),
    createProject('legacy', { experimentalDecorators: true, emitDecoratorMetadata: true }, RUN_ONCE),
  ],
  collectCoverageFrom: ['src/**/*.ts'],
  coverageProvider: 'v8',
  // By default jest leaves one core free, which means a single worker on a machine with two.
  maxWorkers: Math.max(2, availableParallelism()),
  testTimeout: 120_000,
  workerGracefulExitTimeout: 5_000,
};
