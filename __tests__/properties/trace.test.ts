import assert from 'node:assert';
import { UsageError, sourceOf } from 'argclass';
import { trace, type Step } from 'argclass/trace';
import fc from 'fast-check';
import { classOf, keyAt } from './random-classes.js';
import { lineOf, manySteps, withoutProblems } from './random-lines.js';
import { plans, type FieldPlan, type Form, type Plan } from './random-plans.js';
import { holdsLater, pictureOf, refusalOf } from './trials.js';

type Instance = Record<string, unknown>;

/** Each declared field of the chosen commands, with the object that holds it. */
function* fieldsOf(
  { fields, group, subcommands }: Plan,
  holder: Instance,
  path = '',
): Generator<{ path: string; holder: Instance; key: string; plan?: FieldPlan }> {
  for (const [at, plan] of fields.entries()) yield { path: path + keyAt(at), holder, key: keyAt(at), plan };
  for (const key of ['rest', 'unknown']) if (key in holder) yield { path: path + key, holder, key };
  if (group) yield* fieldsOf({ fields: group.fields, subcommands: [] }, holder.group as Instance, `${path}group.`);
  for (const [at, { names, plan }] of subcommands.entries())
    if (holder[`c${at}`]) yield* fieldsOf(plan, holder[`c${at}`] as Instance, `${path}${names[0]} `);
}

/** What some steps of one field add up to, given the form of the value that a parse gave it. */
function replay(steps: readonly Step[], parsed: unknown, field?: FieldPlan): unknown {
  const { tuple, multiple, negatable, separator, arity }: Form = field?.form ?? {};
  // An empty word takes back earlier values only as a param's one word.
  const canBeEmptied = negatable || (separator && field?.kind === 'param' && arity === undefined);
  const isList = parsed instanceof Set || (Array.isArray(parsed) && (!tuple || multiple));
  if (!isList && !(parsed instanceof Map)) return steps.at(-1)?.value;
  let elements: unknown[] = [];
  for (const { value, source } of steps) {
    const isWhole = value instanceof Set || value instanceof Map || (Array.isArray(value) && !tuple) || source;
    if (canBeEmptied && /^(set )?\[\]$/.test(pictureOf(value))) elements = [];
    else elements.push(...(isWhole ? (value as unknown[]) : [value]));
  }
  if (parsed instanceof Map) return new Map(elements as [string, unknown][]);
  return parsed instanceof Set ? new Set(elements) : elements;
}

const env = fc.dictionary(fc.constantFrom('F0', 'F1', 'G_F0', 'C0_F0'), fc.constantFrom('1', 'a', 'k=1'), {
  maxKeys: 2,
});

test('the steps of a line add up to the values of a parse, and its problems are the same', async () => {
  const inputs = fc.tuple(plans, manySteps, env);
  const counts = await holdsLater('Traces', [60, 3000], inputs, async ([plan, lines, env], count) => {
    const Class = classOf(plan);
    const untouched = pictureOf(new Class());
    for (const argv of lines.map((steps) => lineOf(plan, steps)).flatMap((raw) => [raw, withoutProblems(Class, raw)])) {
      const [traced, parsed] = [new Class(), new Class()];
      const { steps, problems } = await trace(traced, argv, { env });
      const error = refusalOf(parsed, argv, { env });
      const line = JSON.stringify(argv);
      assert.equal(pictureOf(traced), untouched, `${line} changed the instance`);
      assert.equal(pictureOf(problems), pictureOf(error instanceof UsageError ? error.problems : []), line);
      const places = steps.map(({ index }) => index ?? argv.length);
      assert(
        places.every((place, at) => place >= (places[at - 1] ?? 0)),
        `${line} is out of order`,
      );
      count(error ? 'other lines' : 'good lines');
      if (error) continue;
      assert(!steps.some(({ kind, field }) => kind === 'unknown' && !field), `${line} has a word that nothing took`);

      for (const { path, holder, key, plan: field } of fieldsOf(plan, parsed)) {
        const own = steps.filter((step) => step.field && [...step.command, step.field].join(' ') === path);
        const source = sourceOf(holder, key);
        const isGiven = source.from !== 'default' || 'impliedBy' in source;
        assert.equal(own.length > 0, isGiven, `${line}: the steps of ${path}`);
        if (!isGiven) continue;
        const isMasked = (step: Step): boolean => step.value === '***';
        if (field?.traits.secret && field.kind !== 'flag') assert(own.every(isMasked), `${line} shows ${path}`);
        else if (key !== 'unknown' || !own.some(isMasked)) {
          assert.equal(
            pictureOf(replay(own, holder[key], field)),
            pictureOf(holder[key]),
            `${line}: the value of ${path}`,
          );
          count('values');
        }
      }
    }
  });
  expect(Math.min(counts['good lines'] ?? 0, counts['other lines'] ?? 0, counts.values ?? 0)).toBeGreaterThan(100);
});
