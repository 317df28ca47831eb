import assert from 'node:assert';
import { parseInto, SchemaError, toArgv } from 'argclass';
import fc from 'fast-check';
import { checkProperty, isLong } from '../properties/check-property.js';
import { buildClass } from '../properties/generator/build-class.js';
import { actionLists, buildArgv, removeInvalidArgs } from '../properties/generator/command-lines.js';
import { commandModels } from '../properties/generator/commands.js';
import { serialize, tryParse } from '../properties/parse-results.js';

test('the arguments from toArgv parse back to an equal instance', () => {
  const counts = checkProperty(
    'Round trip',
    [250, 4000],
    fc.tuple(commandModels, actionLists),
    ([model, commandLines], count) => {
      const Class = buildClass(model);
      for (const actions of commandLines) {
        const argv = removeInvalidArgs(Class, buildArgv(model, actions));
        const instance = new Class();
        if (tryParse(instance, argv)) continue;
        const snapshot = serialize(instance);
        let generated: string[];
        try {
          generated = toArgv(instance);
        } catch (error) {
          if (!(error instanceof SchemaError)) throw error;
          count('unwritable');
          continue;
        }
        const label = `${JSON.stringify(argv)} became ${JSON.stringify(generated)}`;
        assert.equal(serialize(instance), snapshot, `toArgv changed the instance: ${label}`);
        assert.equal(serialize(parseInto(new Class(), generated, { env: {} })), snapshot, label);
        count('round trips');
      }
    },
  );
  expect(counts['round trips']).toBeGreaterThan(1000);
  // A few values cannot be written as arguments, such as the `--` that `-k-` leaves in `@Unknown`.
  // limits.md lists their kinds.
  expect(counts.unwritable ?? 0).toBeLessThan((counts['round trips'] ?? 0) / (isLong ? 300 : 200));
});
