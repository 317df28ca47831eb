import assert from 'node:assert';
import { UsageError } from 'argclass';
import fc from 'fast-check';
import { awkwardWords } from './awkward-words.js';
import { classOf } from './random-classes.js';
import { lineOf, manySteps } from './random-lines.js';
import { plans } from './random-plans.js';
import { valueKinds } from './random-values.js';
import { assertPrintable, holds, pictureOf, refusalOf } from './trials.js';

const text = fc.constantFrom(
  ...Object.values(valueKinds).flatMap(({ good, bad }) => [...good, ...bad]),
  ...awkwardWords,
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
const builtIns = (): unknown[] =>
  [Object.prototype, Object, Array.prototype, Map.prototype, Function.prototype].flatMap((object) =>
    Reflect.ownKeys(object).map((name) => Object.getOwnPropertyDescriptor(object, name)?.value ?? name),
  );

test('any line gives a result, an EarlyExit or a UsageError, and changes nothing else', () => {
  const pristine = builtIns();
  const counts = holds(
    'Any line',
    [200, 4000],
    fc.tuple(plans, manySteps, sources),
    ([plan, lines, settings], count) => {
      const Class = classOf(plan);
      const untouched = pictureOf(new Class());
      for (const steps of lines) {
        // Frozen, so that a parse which changed its argv would throw.
        const argv = Object.freeze(lineOf(plan, steps)) as string[];
        const instance = new Class();
        const initialValues = { ...instance, group: undefined };
        const initialPicture = pictureOf(initialValues);
        const error = refusalOf(instance, argv, settings);
        count(error?.name ?? 'results');
        const line = JSON.stringify(argv);
        assert.equal(pictureOf(initialValues), initialPicture, `${line} changed an initial value`);
        if (error) assert.equal(pictureOf(instance), untouched, `${line} threw and changed the instance`);
        if (error instanceof UsageError) assertPrintable(error, argv);
      }
      assert(
        builtIns().every((value, at) => value === pristine[at]),
        'a built-in object has changed',
      );
    },
  );
  expect(Object.keys(counts).sort()).toEqual(['EarlyExit', 'UsageError', 'results']);
});
