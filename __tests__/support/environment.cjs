// jest's Node environment, without what makes a sandbox slow. Each test file still has its own globals and modules.
const { AsyncLocalStorage } = process.getBuiltinModule('node:async_hooks');
const { setFlagsFromString } = process.getBuiltinModule('node:v8');
const vm = process.getBuiltinModule('node:vm');
const { TestEnvironment } = module.require('jest-environment-node');

const { compileFunction, createContext } = vm;

// Optimised code dies with its sandbox, so Node 20's eagerness to make it costs more than it saves. Later V8s lack this flag.
if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=1000000');

/** The modules that this worker has compiled, by path. */
const scripts = new Map();

/** jest compiles each module again for each test file, its own too. A script's bytecode serves any number of sandboxes. */
function compileOnce(source, parameters, { filename, parsingContext }) {
  const versions = scripts.get(filename) ?? [];
  let script = versions.find((version) => version.source === source)?.script;
  if (!script) {
    const wrapped = `(function (${parameters}) {\n${source.replace(/^#!/, '//')}\n})`;
    script = new vm.Script(wrapped, { filename, lineOffset: -1 });
    scripts.set(filename, [...versions, { source, script }]);
  }
  return script.runInContext(parsingContext);
}

/** Before Node 24, a storage that is left enabled slows every later promise, and jest leaves one for each test file. */
const storages = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...parts) {
  storages.add(this);
  return run.apply(this, parts);
};

// jest gives a worker half a second to end, and Node may need longer to free a large heap. `exit` skips that.
if (process.send) process.once('beforeExit', () => process.exit());

module.exports = class extends TestEnvironment {
  constructor(config, context) {
    // With the usual global object, each read of `Map` or `Infinity` calls into Node.
    vm.createContext = (usual) => createContext(vm.constants?.DONT_CONTEXTIFY ?? usual);
    try {
      super(config, context);
    } finally {
      vm.createContext = createContext;
    }
    this.global.requireShared = (path) => module.require(path);
    this.global.CACHE_FOLDER = config.projectConfig.cache ? config.projectConfig.cacheDirectory : undefined;
    // Coverage counts by places in the text, which the wrapper moves.
    if (config.globalConfig.collectCoverage) return;
    vm.compileFunction = (source, parameters, options) =>
      (options?.parsingContext === this.context ? compileOnce : compileFunction)(source, parameters, options);
  }

  async teardown() {
    vm.compileFunction = compileFunction;
    for (const storage of storages) storage.disable();
    storages.clear();
    await super.teardown();
  }
};
