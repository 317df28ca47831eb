// No key is forgotten: by the format, by the fixtures, or by `diffSpecs`.
import { SchemaError } from 'argclass';
import { diffSpecs } from 'argclass/spec';
import { optionKeys } from '../../src/declarations/option-keys.js';
import { commandKeys } from '../../src/spec/format/command-keys.js';
import { memberKeys } from '../../src/spec/format/spec-validator.js';
import type { SpecKey } from '../../src/spec/format/spec-key.js';
import { fixtures, nodesIn, type SpecNode } from './schema.js';

/** The options that are code, which a spec cannot store. */
const CODE = ['validate', 'format', 'editHelp', 'plugins'];

const keysOf: Record<string, Record<string, SpecKey>> = { ...memberKeys, command: commandKeys };

test.each(Object.entries(optionKeys))('each option of a %s is a key of its spec, or is code', (kind, sets) => {
  // A flag with `choices` is written as a param.
  const spec = { ...keysOf[kind], ...(kind === 'flag' && { choices: keysOf.param.choices }) };
  expect(sets.flatMap(Object.keys).filter((key) => !(key in spec) && !CODE.includes(key))).toEqual([]);
});

/** Whether `diffSpecs` sees a key removed or changed, in a way that leaves a spec. */
function isCompared(spec: object, node: SpecNode, key: string): boolean {
  const before = structuredClone(spec);
  const value = node[key];
  return [undefined, typeof value === 'string' ? `${value}x` : !value].some((other) => {
    node[key] = other;
    try {
      return diffSpecs(before, spec).length > 0;
    } catch (error) {
      if (error instanceof SchemaError) return false;
      throw error;
    } finally {
      node[key] = value;
    }
  });
}

test('diffSpecs sees a change in each key, unless it is ignored', () => {
  // In the fixtures, other keys need the version's text.
  const specs = [...fixtures(), { spec: 1, versionText: '1' }];
  const places = specs.flatMap((spec) => nodesIn(spec).map(([definition, node]) => ({ spec, definition, node })));
  const results = new Map<SpecKey, { name: string; isReported: boolean }>();
  for (const [definition, keys] of Object.entries(keysOf)) {
    for (const [name, key] of Object.entries(keys)) {
      const uses = places.filter((place) => place.definition === definition && name in place.node);
      const isReported = results.get(key)?.isReported || uses.some(({ spec, node }) => isCompared(spec, node, name));
      results.set(key, { name: `${definition}.${name}`, isReported });
    }
  }
  const wrong = [...results].filter(([{ diff }, { isReported }]) => isReported === (diff === 'ignored'));
  expect(wrong.map(([, { name }]) => name)).toEqual([]);
});
