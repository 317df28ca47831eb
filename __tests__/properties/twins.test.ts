// Two classes that must behave alike: one and its copy through a spec, and one with and without the loop for common words.
import assert from 'node:assert';
import { helpText } from 'argclass';
import { manPage, markdown } from 'argclass/docs';
import { argFiles } from 'argclass/files';
import { diffSpecs, fromSpec, toSpec } from 'argclass/spec';
import fc from 'fast-check';
import { fitsSchema } from '../spec/schema.js';
import { classOf, type RandomClass } from './random-classes.js';
import { lineOf, manySteps, withoutProblems, type Step } from './random-lines.js';
import { plans, type FieldPlan, type Plan } from './random-plans.js';
import { valueKinds } from './random-values.js';
import { holds, holdsAsync, outcomeOf, refusalOf } from './trials.js';

/** A plan with no plugin and no `validate`, and with each field changed. */
function changed(plan: Plan, change: (field: FieldPlan) => FieldPlan): Plan {
  return {
    ...plan,
    argFiles: undefined,
    validate: undefined,
    fields: plan.fields.map(change),
    group: plan.group && { ...plan.group, fields: plan.group.fields.map(change) },
    subcommands: plan.subcommands.map((each) => ({ ...each, plan: changed(each.plan, change) })),
  };
}

/** A field less what a spec leaves out: code, a secret's values, and a default that has a text. */
const storable = ({ value, traits, ...field }: FieldPlan): FieldPlan => ({
  ...field,
  value: 'hasCode' in valueKinds[value] ? 'string' : value,
  traits: { ...traits, secret: undefined, defaultText: traits.initial ? undefined : traits.defaultText },
});

/** Each line is tried as it is, and less its problems. */
function assertAlike(
  plan: Plan,
  One: RandomClass,
  Other: RandomClass,
  lines: Step[][],
  count: (name: string) => void,
): void {
  for (const line of lines.map((steps) => lineOf(plan, steps).filter((word) => !word.startsWith('@')))) {
    for (const argv of new Set([line, withoutProblems(One, line)])) {
      assert.equal(outcomeOf(new Other(), argv), outcomeOf(new One(), argv), JSON.stringify(argv));
      count(refusalOf(new One(), argv) ? 'refusals' : 'results');
    }
  }
}

test('a spec fits the schema, is written back unchanged, and has manuals', async () => {
  const counts = await holdsAsync('Specs', [100, 3000], plans, async (plan, count) => {
    const spec = await toSpec(new (classOf(plan))());
    assert(fitsSchema(spec), JSON.stringify(fitsSchema.errors));
    const again = await toSpec(new (fromSpec(spec))());
    assert.equal(JSON.stringify(again), JSON.stringify(spec));
    assert.deepEqual(diffSpecs(spec, again), []);
    assert.doesNotMatch(manPage(spec) + markdown(spec), /undefined|object [A-Z]/);
    count('specs');
  });
  expect(counts.specs).toBeGreaterThan(50);
});

test('a class without code has the same help and reads each line alike after a trip through its spec', async () => {
  const counts = await holdsAsync(
    'Through a spec',
    [60, 3000],
    fc.tuple(plans, manySteps),
    async ([whole, lines], count) => {
      const plan = changed(whole, storable);
      const Class = classOf(plan);
      const Opened = fromSpec(await toSpec(new Class()));
      assert.equal(helpText(new Opened()), helpText(new Class()));
      assertAlike(plan, Class, Opened, lines, count);
    },
  );
  expect(Math.min(counts.results ?? 0, counts.refusals ?? 0)).toBeGreaterThan(100);
});

// A class with a plugin never enters that loop, and without an `@` this plugin does nothing else.
test('the loop for common words reads a line as the general path does', () => {
  const counts = holds('Common words', [60, 3000], fc.tuple(plans, manySteps), ([whole, lines], count) => {
    const plan = changed(whole, (field) => field);
    assertAlike(plan, classOf(plan), classOf(plan, { plugins: [argFiles()] }), lines, count);
  });
  expect(Math.min(counts.results ?? 0, counts.refusals ?? 0)).toBeGreaterThan(100);
});

test("a spec holds no secret's value, whichever option names it", async () => {
  const counts = await holdsAsync('Secrets in specs', [60, 3000], plans, async (whole, count) => {
    // Their initial value, which `implies` and `equals` name too, has a text that no other has.
    const plan = changed(whole, (field) =>
      field.kind === 'flag'
        ? field
        : {
            ...field,
            value: 'url',
            traits: { ...field.traits, secret: true, defaultText: field.traits.defaultText && 'example.org' },
          },
    );
    const shown = await toSpec(
      new (classOf(changed(plan, (field) => ({ ...field, traits: { ...field.traits, secret: undefined } }))))(),
    );
    if (JSON.stringify(shown).includes('example.org')) count('specs that would have held one');
    assert.doesNotMatch(JSON.stringify(await toSpec(new (classOf(plan))())), /example\.org/);
  });
  expect(counts['specs that would have held one']).toBeGreaterThan(10);
});
