// How the build step's own entry points are built. They need `require` of an ES module anyway, so they ship only as such.

/** The files with types that users or emitted code import. */
export const stepTypes = {
  build: 'src/build/index.ts',
  register: 'src/build/register.ts',
  jest: 'src/build/jest.ts',
  internal: 'src/derive/runtime.ts',
};

const { build, register, jest } = stepTypes;

/** Node loads `node-hooks` in a thread of its own, and `argclass build` loads `bundle`. */
export const stepInput = {
  build,
  register,
  jest,
  'node-hooks': 'src/build/node-hooks.ts',
  bundle: 'src/build/tools/bundle.ts',
};

/** All that the entries share is one file. */
export const stepChunks = (id) =>
  /build[\\/](index|register|jest|node-hooks|tools[\\/](bundle|remap|rollup-plugin))\.ts$/.test(id)
    ? undefined
    : 'step';

/** Gives each public entry a CommonJS file that passes its names on. */
export const requireStubs = {
  name: 'require-stubs',
  generateBundle(_options, files) {
    for (const name of Object.keys({ build, register, jest })) {
      const lines = files[`${name}.js`].exports.map((each) => `exports.${each} = all.${each};\n`);
      const source = `${lines.length ? 'const all = ' : ''}require('./${name}.js');\n${lines.join('')}`;
      this.emitFile({ type: 'asset', fileName: `${name}.cjs`, source });
    }
  },
};

/** Keeps the step out of the `argclass` program. */
export const besideStep = {
  name: 'beside-step',
  resolveId: (specifier) =>
    specifier.endsWith('/build/tools/bundle.js') ? { id: './bundle.js', external: 'absolute' } : null,
};
