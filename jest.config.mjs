import { availableParallelism } from 'node:os';

/** One suite under one decorator standard. `argclass` resolves to the source, so that coverage sees it. */
const project = (displayName, decorators, testMatch) => ({
  displayName,
  testMatch,
  testEnvironment: '<rootDir>/__tests__/support/environment.cjs',
  resolver: '<rootDir>/__tests__/support/resolver.cjs',
  runtime: '<rootDir>/__tests__/support/runtime.cjs',
  globals: { LEGACY_DECORATORS: displayName === 'legacy' },
  moduleNameMapper: {
    '^argclass$': '<rootDir>/src/index.ts',
    '^argclass/(\\w+)$': '<rootDir>/src/$1/index.ts',
  },
  modulePathIgnorePatterns: ['<rootDir>/(bench|matrix|dist)/'],
  transform: {
    '\\.[jt]s$': [
      'ts-jest',
      { tsconfig: { target: 'ES2022', module: 'CommonJS', allowJs: true, isolatedModules: true, ...decorators } },
    ],
  },
  // The width library ships as ESM only.
  transformIgnorePatterns: ['/node_modules/(?!get-east-asian-width/)', '/dist/'],
});

const legacy = { experimentalDecorators: true, emitDecoratorMetadata: true };

export default {
  projects: [
    project('standard', {}, ['<rootDir>/__tests__/**/*.test.ts']),
    // Tests in subfolders drive processes, compilers or generated classes, which no standard changes.
    project('legacy', legacy, ['<rootDir>/__tests__/*.test.ts']),
  ],
  collectCoverageFrom: ['src/**/*.ts'],
  coverageProvider: 'v8',
  // By default jest leaves a core free, and so has one process on two cores.
  maxWorkers: Math.max(2, availableParallelism()),
  testSequencer: '<rootDir>/__tests__/support/sequencer.cjs',
  testTimeout: 120_000,
  workerGracefulExitTimeout: 5_000,
};
