import assert from 'node:assert';
import { UsageError, sourceOf } from 'argclass';
import { trace, type Step } from 'argclass/trace';
import fc from 'fast-check';
import { checkAsyncProperty } from '../properties/check-property.js';
import { buildClass } from '../properties/generator/build-class.js';
import { actionLists, buildArgv, removeInvalidArgs } from '../properties/generator/command-lines.js';
import { commandModels } from '../properties/generator/commands.js';
import { fieldKey, type CommandModel, type FieldModel, type Shape } from '../properties/generator/model.js';
import { isInArgvOrder, serialize, tryParse } from '../properties/parse-results.js';

type Instance = Record<string, unknown>;

/** Each declared field of the chosen commands, with the object that it belongs to. */
function* fieldsOf(
  { fields, group, subcommands }: CommandModel,
  owner: Instance,
  path = '',
): Generator<{ path: string; owner: Instance; key: string; model?: FieldModel }> {
  for (const [index, model] of fields.entries())
    yield { path: path + fieldKey(index), owner, key: fieldKey(index), model };
  for (const key of ['rest', 'unknown']) if (key in owner) yield { path: path + key, owner, key };
  if (group) yield* fieldsOf({ fields: group.fields, subcommands: [] }, owner.group as Instance, `${path}group.`);
  for (const [index, { names, model }] of subcommands.entries())
    if (owner[`c${index}`]) yield* fieldsOf(model, owner[`c${index}`] as Instance, `${path}${names[0]} `);
}

/** Whether a step can clear earlier values: a negation can, and so can an empty argument if it is a param's only one. */
function canBeCleared(field?: FieldModel): boolean {
  const { negatable, separator, arity }: Shape = field?.shape ?? {};
  return !!(negatable || (separator && field?.kind === 'param' && arity === undefined));
}

/** Collects the elements that the steps add to a list, set or map. */
function collectElements(steps: readonly Step[], field?: FieldModel): unknown[] {
  let elements: unknown[] = [];
  // A trace lists the arguments first, but `merge` puts the elements of weaker sources first.
  const weakestFirst = [...steps.filter(({ source }) => source), ...steps.filter(({ source }) => !source)];
  for (const { value, source } of weakestFirst) {
    const isCollection =
      value instanceof Set || value instanceof Map || (Array.isArray(value) && !field?.shape.tuple) || source;
    if (canBeCleared(field) && /^(set )?\[\]$/.test(serialize(value))) elements = [];
    else elements.push(...(isCollection ? (value as unknown[]) : [value]));
  }
  return elements;
}

/** Rebuilds a field's value from its trace steps. `parsed` only says which kind of collection to build. */
function replay(steps: readonly Step[], parsed: unknown, field?: FieldModel): unknown {
  if (parsed instanceof Map) return new Map(collectElements(steps, field) as [string, unknown][]);
  if (parsed instanceof Set) return new Set(collectElements(steps, field));
  const { tuple, multiple }: Shape = field?.shape ?? {};
  const isList = Array.isArray(parsed) && (!tuple || multiple);
  return isList ? collectElements(steps, field) : steps.at(-1)?.value;
}

const env = fc.dictionary(fc.constantFrom('F0', 'F1', 'G_F0', 'C0_F0'), fc.constantFrom('1', 'a', 'k=1'), {
  maxKeys: 2,
});

const hasSecret = ({ fields, group, subcommands }: CommandModel): boolean =>
  [...fields, ...(group?.fields ?? [])].some(({ options }) => options.secret) ||
  subcommands.some(({ model }) => hasSecret(model));

test('replaying the steps of a trace gives the values of a parse, and both report the same problems', async () => {
  const inputs = fc.tuple(commandModels, actionLists, env);
  const counts = await checkAsyncProperty('Traces', [60, 3000], inputs, async ([model, commandLines, env], count) => {
    const Class = buildClass(model);
    const initialState = serialize(new Class());
    const generated = commandLines.map((actions) => buildArgv(model, actions));
    for (const argv of generated.flatMap((raw) => [raw, removeInvalidArgs(Class, raw)])) {
      const [traced, parsed] = [new Class(), new Class()];
      const { steps, problems } = await trace(traced, argv, { env });
      const error = tryParse(parsed, argv, { env });
      const label = JSON.stringify(argv);
      assert.equal(serialize(traced), initialState, `${label} changed the instance`);
      assert.equal(serialize(problems), serialize(error instanceof UsageError ? error.problems : []), label);
      assert(isInArgvOrder(steps, argv), `${label} is out of order`);
      count(error ? 'invalid command lines' : 'valid command lines');
      if (error) continue;
      assert(
        !steps.some(({ kind, field }) => kind === 'unknown' && !field),
        `${label} has an argument that no field received`,
      );

      for (const { path, owner, key, model: field } of fieldsOf(model, parsed)) {
        const fieldSteps = steps.filter((step) => step.field && [...step.command, step.field].join(' ') === path);
        const source = sourceOf(owner, key);
        const isGiven = source.from !== 'default' || 'impliedBy' in source;
        assert.equal(fieldSteps.length > 0, isGiven, `${label}: the steps of ${path}`);
        if (!isGiven) continue;
        const isMasked = (step: Step): boolean => step.value === '***';
        if (field?.options.secret && field.kind !== 'flag')
          assert(fieldSteps.every(isMasked), `${label} shows ${path}`);
        else if (!hasSecret(model) || !fieldSteps.some(isMasked)) {
          // In a program with a secret, what follows its name is masked whichever field takes it.
          assert.equal(
            serialize(replay(fieldSteps, owner[key], field)),
            serialize(owner[key]),
            `${label}: the value of ${path}`,
          );
          count('values');
        }
      }
    }
  });
  expect(
    Math.min(counts['valid command lines'] ?? 0, counts['invalid command lines'] ?? 0, counts.values ?? 0),
  ).toBeGreaterThan(100);
});
