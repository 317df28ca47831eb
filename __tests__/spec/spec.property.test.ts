// Properties of `toSpec` and `fromSpec` over random classes.
import assert from 'node:assert';
import { helpText } from 'argclass';
import { manPage, markdown } from 'argclass/docs';
import { diffSpecs, fromSpec, toSpec } from 'argclass/spec';
import fc from 'fast-check';
import { fitsSchema } from './schema.js';
import { checkAsyncProperty } from '../properties/check-property.js';
import { assertSameParses, copyWithoutHooks } from '../properties/compare-classes.js';
import { buildClass } from '../properties/generator/build-class.js';
import { actionLists } from '../properties/generator/command-lines.js';
import { commandModels } from '../properties/generator/commands.js';
import { type FieldModel } from '../properties/generator/model.js';
import { valueTypes } from '../properties/generator/value-types.js';

/** Removes from a field what a spec does not store: functions, a secret's values, and a default that has a `defaultText`. */
const toStorable = ({ type, options, ...field }: FieldModel): FieldModel => ({
  ...field,
  type: 'hasCode' in valueTypes[type] ? 'string' : type,
  options: { ...options, secret: undefined, defaultText: options.initial ? undefined : options.defaultText },
});

test('a spec fits the schema, survives a round trip unchanged, and renders as a man page and Markdown', async () => {
  const counts = await checkAsyncProperty('Specs', [100, 3000], commandModels, async (model, count) => {
    const spec = await toSpec(new (buildClass(model))());
    assert(fitsSchema(spec), JSON.stringify(fitsSchema.errors));
    const again = await toSpec(new (fromSpec(spec))());
    assert.equal(JSON.stringify(again), JSON.stringify(spec));
    assert.deepEqual(diffSpecs(spec, again), []);
    assert.doesNotMatch(manPage(spec) + markdown(spec), /undefined|object [A-Z]/);
    count('specs');
  });
  expect(counts.specs).toBeGreaterThan(50);
});

test('a class without code has the same help and parse results after toSpec and fromSpec', async () => {
  const counts = await checkAsyncProperty(
    'Through a spec',
    [60, 3000],
    fc.tuple(commandModels, actionLists),
    async ([original, commandLines], count) => {
      const model = copyWithoutHooks(original, toStorable);
      const Class = buildClass(model);
      const Restored = fromSpec(await toSpec(new Class()));
      assert.equal(helpText(new Restored()), helpText(new Class()));
      assertSameParses(model, Class, Restored, commandLines, count);
    },
  );
  expect(Math.min(counts.results ?? 0, counts.errors ?? 0)).toBeGreaterThan(100);
});

test("a spec contains no secret's value, whichever option refers to it", async () => {
  const counts = await checkAsyncProperty('Secrets in specs', [60, 3000], commandModels, async (original, count) => {
    // Every param and positional becomes a secret URL, since its sample value (also used by `implies` and `equals`) is easy to find.
    const model = copyWithoutHooks(original, (field) =>
      field.kind === 'flag'
        ? field
        : {
            ...field,
            type: 'url',
            options: { ...field.options, secret: true, defaultText: field.options.defaultText && 'example.org' },
          },
    );
    const withoutSecrets = await toSpec(
      new (buildClass(
        copyWithoutHooks(model, (field) => ({ ...field, options: { ...field.options, secret: undefined } })),
      ))(),
    );
    if (JSON.stringify(withoutSecrets).includes('example.org')) count('specs that could have leaked');
    assert.doesNotMatch(JSON.stringify(await toSpec(new (buildClass(model))())), /example\.org/);
  });
  expect(counts['specs that could have leaked']).toBeGreaterThan(10);
});
