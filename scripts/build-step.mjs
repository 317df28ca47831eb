// Builds the entry points of the build step (src/build/). They ship only as ES modules, with small CommonJS wrappers,
// because the step needs a Node that can `require` an ES module anyway.

/** The entry points that ship with type declarations, because users or generated code import them. */
export const buildStepTypes = {
  build: 'src/build/index.ts',
  register: 'src/build/register.ts',
  jest: 'src/build/jest.ts',
  internal: 'src/derive/runtime.ts',
};

const { build, register, jest } = buildStepTypes;

/** Two of these are private: Node loads `node-hooks` in its loader thread, and `argclass build` loads `bundle`. */
export const buildStepInput = {
  build,
  register,
  jest,
  'node-hooks': 'src/build/node-hooks.ts',
  bundle: 'src/build/bundle/bundle.ts',
};

/** Rollup's `manualChunks`: puts the code that the entry points share into one file. */
export const buildStepChunkOf = (id) =>
  /build[\\/](index|register|jest|node-hooks|bundle[\\/].*|tools[\\/](remap|rollup-plugin))\.ts$/.test(id)
    ? undefined
    : 'step';

/** Emits a CommonJS file for each public entry point, which re-exports the ES module. */
export const commonJsWrappers = {
  name: 'commonjs-wrappers',
  generateBundle(_options, files) {
    for (const name of Object.keys({ build, register, jest })) {
      const lines = files[`${name}.js`].exports.map((each) => `exports.${each} = all.${each};\n`);
      const source = `${lines.length ? 'const all = ' : ''}require('./${name}.js');\n${lines.join('')}`;
      this.emitFile({ type: 'asset', fileName: `${name}.cjs`, source });
    }
  },
};

/** Keeps the build step out of bin.js, which imports it only for `argclass build`. */
export const externalBuildStep = {
  name: 'external-build-step',
  resolveId: (specifier) =>
    specifier.endsWith('/build/bundle/bundle.js') ? { id: './bundle.js', external: 'absolute' } : null,
};
