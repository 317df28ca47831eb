// jest's Node environment, with quick access to the language's own globals.
const { runInContext } = process.getBuiltinModule('node:vm');
const { TestEnvironment } = module.require('jest-environment-node');

// None of these is replaced by fake timers or by a test.
const BUILT_INS = `Array, ArrayBuffer, BigInt, Boolean, Error, JSON, Map, Math, Number, Object, Promise, RegExp, Set, String,
  Symbol, Uint8Array, WeakMap, WeakSet, isFinite, isNaN, parseInt`;

module.exports = class extends TestEnvironment {
  constructor(...parts) {
    super(...parts);
    // In a sandbox, each read of a global's property calls into Node. A constant of the same name does not.
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.getVmContext());
  }
};
