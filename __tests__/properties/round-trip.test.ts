import assert from 'node:assert';
import { parseInto, SchemaError, toArgv } from 'argclass';
import fc from 'fast-check';
import { classOf } from './random-classes.js';
import { lineOf, manySteps, withoutProblems } from './random-lines.js';
import { plans } from './random-plans.js';
import { holds, isLong, pictureOf, refusalOf } from './trials.js';

test('the words of toArgv parse back to an equal instance', () => {
  const counts = holds('Round trip', [200, 4000], fc.tuple(plans, manySteps), ([plan, lines], count) => {
    const Class = classOf(plan);
    for (const steps of lines) {
      const argv = withoutProblems(Class, lineOf(plan, steps));
      const instance = new Class();
      if (refusalOf(instance, argv)) continue;
      const picture = pictureOf(instance);
      let words: string[];
      try {
        words = toArgv(instance);
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
        count('refused');
        continue;
      }
      const lines = `${JSON.stringify(argv)} became ${JSON.stringify(words)}`;
      assert.equal(pictureOf(instance), picture, `toArgv changed the instance: ${lines}`);
      assert.equal(pictureOf(parseInto(new Class(), words, { env: {} })), picture, lines);
      count('round trips');
    }
  });
  expect(counts['round trips']).toBeGreaterThan(1000);
  // A few values have no words of their own, such as the `--` that `-k-` leaves to `@Unknown`.
  expect(counts.refused ?? 0).toBeLessThan((counts['round trips'] ?? 0) / (isLong ? 400 : 200));
});
