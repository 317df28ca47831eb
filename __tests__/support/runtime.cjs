// jest's module loader, which here reads each module once for all the test files of a worker.
const { default: Runtime } = module.require('jest-runtime');

// jest empties its map after each test file.
const sources = Object.assign(new Map(), { clear: () => undefined });

module.exports = class extends Runtime {
  constructor(config, environment, resolver, transformer, ownSources, coverage, testPath, globalConfig) {
    const isWatching = globalConfig.watch || globalConfig.watchAll;
    super(
      config,
      environment,
      resolver,
      transformer,
      isWatching ? ownSources : sources,
      coverage,
      testPath,
      globalConfig,
    );
  }
};
