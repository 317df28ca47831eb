import { argFiles } from 'argclass/files';
import fc from 'fast-check';
import { checkProperty } from './check-property.js';
import { assertSameParses, copyWithoutHooks } from './compare-classes.js';
import { buildClass } from './generator/build-class.js';
import { actionLists } from './generator/command-lines.js';
import { commandModels } from './generator/commands.js';

test('a plugin that no argument triggers does not change the result of a parse', () => {
  const inputs = fc.tuple(commandModels, actionLists);
  const counts = checkProperty('Unused plugin', [60, 3000], inputs, ([original, commandLines], count) => {
    const model = copyWithoutHooks(original);
    assertSameParses(model, buildClass(model), buildClass(model, { plugins: [argFiles()] }), commandLines, count);
  });
  expect(Math.min(counts.results ?? 0, counts.errors ?? 0)).toBeGreaterThan(100);
});
