/** One suite under one decorator standard. `argclass` resolves to the source, so that coverage sees it. */
const project = (displayName, decorators, testMatch) => ({
  displayName,
  testMatch,
  globals: { LEGACY_DECORATORS: displayName === 'legacy' },
  moduleNameMapper: {
    '^argclass$': '<rootDir>/src/index.ts',
    '^argclass/(\\w+)$': '<rootDir>/src/$1/index.ts',
    '^(\\.\\.?/.*)\\.js$': '$1',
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
  testTimeout: 120_000,
};
