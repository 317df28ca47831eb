import assert from 'node:assert';
import { UsageError } from 'argclass';
import fc from 'fast-check';
import { checkProperty } from './check-property.js';
import { buildClass } from './generator/build-class.js';
import { actionLists, buildArgv } from './generator/command-lines.js';
import { commandModels } from './generator/commands.js';
import { edgeCaseArgs } from './generator/edge-case-args.js';
import { valueTypes } from './generator/value-types.js';
import { assertWellFormed, serialize, tryParse } from './parse-results.js';

const text = fc.constantFrom(
  ...Object.values(valueTypes).flatMap(({ valid, invalid }) => [...valid, ...invalid]),
  ...edgeCaseArgs,
);
const env = fc.dictionary(fc.constantFrom('F0', 'F1', 'F2', 'G_F0', 'C0_F0', 'C0_F1'), text, { maxKeys: 2 });

const key = fc.constantFrom(
  'f0',
  'f1',
  'f2',
  'c0',
  'group',
  'out',
  'rest',
  '__proto__',
  'constructor',
  'prototype',
  '\n',
);
const { object: config } = fc.letrec<{ object: object; value: unknown }>((tie) => ({
  object: fc.dictionary(key, tie('value'), { maxKeys: 2 }),
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.constantFrom(true, false, null, 1, -1.5),
    fc.array(tie('value'), { maxLength: 2 }),
    tie('object'),
  ),
}));

const sources = fc.option(fc.record({ env, config }, { requiredKeys: [] }), { nil: undefined, freq: 2 });
const snapshotBuiltIns = (): unknown[] =>
  [Object.prototype, Object, Array.prototype, Map.prototype, Function.prototype].flatMap((object) =>
    Reflect.ownKeys(object).map((name) => Object.getOwnPropertyDescriptor(object, name)?.value ?? name),
  );

test('any input gives a result, an EarlyExit or a UsageError, and changes nothing else', () => {
  const pristine = snapshotBuiltIns();
  const counts = checkProperty(
    'Any input',
    [200, 4000],
    fc.tuple(commandModels, actionLists, sources),
    ([model, commandLines, settings], count) => {
      const Class = buildClass(model);
      const initialState = serialize(new Class());
      for (const actions of commandLines) {
        // Frozen, so that any attempt to modify argv throws.
        const argv = Object.freeze(buildArgv(model, actions)) as string[];
        const instance = new Class();
        const initialValues = { ...instance, group: undefined };
        const initialSnapshot = serialize(initialValues);
        const error = tryParse(instance, argv, settings);
        count(error?.name ?? 'results');
        const label = JSON.stringify(argv);
        assert.equal(serialize(initialValues), initialSnapshot, `${label} changed an initial value`);
        if (error) assert.equal(serialize(instance), initialState, `${label} threw and changed the instance`);
        if (error instanceof UsageError) assertWellFormed(error, argv);
      }
      assert(
        snapshotBuiltIns().every((value, index) => value === pristine[index]),
        'a built-in object has changed',
      );
    },
  );
  expect(Object.keys(counts).sort()).toEqual(['EarlyExit', 'UsageError', 'results']);
});
