// jest starts with the files that took longest before, but on a fresh clone with the largest, which are the quickest here.
const { default: Sequencer } = module.require('@jest/test-sequencer');

const isSlow = ({ path }) => /__tests__[\\/](shells|bin|build|docs|examples|process|raw|type-checks)[\\/]/.test(path);
const rankOf = (test) => (/__tests__[\\/]shells[\\/]/.test(test.path) ? 0 : isSlow(test) ? 1 : 2);

module.exports = class extends Sequencer {
  /** Files that wait for processes come first, so that none is left running alone at the end. */
  sort(tests) {
    return super.sort(tests).sort((one, other) => rankOf(one) - rankOf(other));
  }
};
