// `configSchema`, checked with ajv in strict mode against what the parser accepts.
import assert from 'node:assert';
import { Ajv } from 'ajv';
import { Alias, Command, Flag, Param, parseInto, SchemaError, UsageError } from 'argclass';
import { configSchema } from 'argclass/docs';
import { fromSpec, toSpec } from 'argclass/spec';
import { duration, json } from 'argclass/types';
import fc from 'fast-check';
import { checkAsyncProperty } from '../properties/check-property.js';
import { copyWithoutHooks } from '../properties/compare-classes.js';
import { buildClass } from '../properties/generator/build-class.js';
import { commandModels } from '../properties/generator/commands.js';
import { valueTypes } from '../properties/generator/value-types.js';

// `ownProperties` keeps ajv from finding a key such as `constructor` in every object.
const compile = (spec: unknown) => new Ajv({ strict: true, ownProperties: true }).compile(configSchema(spec));
const param = (keys: object = {}) => ({ kind: 'param', ...keys });
const flag = (keys: object = {}) => ({ kind: 'flag', ...keys });

/** Whether the parser has no complaint about the config itself. Rules and required fields depend on other sources too. */
function parserAccepts(Class: new () => object, config: object, argv: string[] = []): boolean {
  try {
    parseInto(new Class(), argv, { config, env: {}, stderr: { write: () => true } });
    return true;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return !error.problems.some(({ code }) => /invalid|unknown|config/.test(code));
  }
}

function expectAgreement(command: object, valid: object[], invalid: object[], argv?: string[]): void {
  const spec = { spec: 1, ...command };
  const [validate, Class] = [compile(spec), fromSpec(spec)];
  const results = (config: object) => ({
    config,
    schema: validate(config),
    parser: parserAccepts(Class, config, argv),
  });
  expect(valid.map(results)).toEqual(valid.map((config) => ({ config, schema: true, parser: true })));
  expect(invalid.map(results)).toEqual(invalid.map((config) => ({ config, schema: false, parser: false })));
}

test.each<[string, object, unknown[], unknown[]]>([
  ['a flag', flag(), [true, false, null], [2, 'maybe', []]],
  ['a counter', flag({ count: true, max: 3 }), [0, 3], [4, 1.5]],
  ['bounds', param({ type: 'integer', min: 1, max: 9 }), [1, 9], [0, 10, 1.5, true]],
  ['a bigint', param({ type: 'bigint' }), [1, '18446744073709551616'], [1.5, 'x']],
  ['choices in any case', param({ choices: ['a.b', 'c'], ignoreCase: true }), ['a.b', 'C'], ['axb', 1]],
  ['a hidden choice', param({ choices: ['a', 'b'], choiceDetails: [{}, { hidden: true }] }), ['a', 'b'], ['c']],
  ['an enum', param({ choices: [0, 5], choiceDetails: [{ name: 'low' }, { name: 'high' }] }), ['low', 5], ['x', 1]],
  ['a list', param({ type: 'number', multiple: true }), [[], [1, 2], 1], [['x'], [null], {}]],
  ['joined choices', param({ choices: ['a', 'b'], multiple: true, separator: '|' }), ['a|b', ['a|b', 'a']], ['a|c']],
  ['a value count', param({ type: 'number', multiple: true, arity: 2 }), [[], [1, 2], [1, 2, 3, 4]], [1, [1]]],
  ['a tuple', param({ tuple: ['string', 'number'], separator: 'x' }), [['a', 1], 'ax1'], [['a'], [1, 1], 'a', '1x2x3']],
  ['a list of tuples', param({ tuple: ['number', 'number'], multiple: true }), [[[1, 2]]], [[1, 2], [[1]]]],
  ['a map', param({ type: 'number', map: true }), [{ a: 1 }, ['a=1'], 'a=1'], [{ a: true }, ['a'], 1]],
  ['a merged list', param({ type: 'number', multiple: true, merge: true }), [[1], 1], [[true]]],
  [
    'literals',
    param({ type: 'number', min: 1, literals: [{ value: 'auto' }], ignoreCase: true }),
    [1, 'auto', 'AUTO'],
    [0, 'manual'],
  ],
  ["a secret's literals", param({ type: 'number', secret: true, literals: [{ value: 'auto' }] }), [1, 'auto'], [true]],
  [
    'choices in a tuple',
    param({ tuple: ['string', 'string'], elements: [{}, { choices: [{ value: 'up' }, { value: 'down' }] }] }),
    [['a', 'up']],
    [['a', 'left']],
  ],
  ['a map with fallbackValue', param({ map: true, fallbackValue: '1' }), [['DEBUG', 'a=b'], 'DEBUG'], [['=b']]],
  [
    'the length of a positional list',
    { kind: 'positional', type: 'number', multiple: true, arity: { min: 2, max: 3 } },
    [[], [1, 2], [1, 2, 3]],
    [1, [1], [1, 2, 3, 4]],
  ],
  ['a negatable param', param({ negatable: true }), ['x', false], [true]],
  ['an optional value', param({ optionalValue: true }), ['x', true], [false]],
])('the schema and the parser agree on %s', (_, field, valid, invalid) => {
  const wrap = (value: unknown) => ({ value });
  expectAgreement({ fields: { value: field } }, valid.map(wrap), invalid.map(wrap));
});

describe('keys', () => {
  const fields = {
    dryRun: flag({
      aliases: ['n', 'pretend'],
      markedAliases: [
        { name: 'dry', deprecated: true },
        { name: 'wet', negates: true },
      ],
    }),
    internal: flag({ hidden: true }),
    db: { kind: 'group', prefix: 'db', command: { fields: { hostName: param() } } },
    start: param({ name: 'up' }),
    bringUp: { kind: 'subcommand', name: 'up', aliases: ['u'], command: { fields: { force: flag() } } },
  };

  test('both spellings, aliases, groups and subcommands are accepted', () => {
    const valid = [
      ...['dryRun', 'dry-run', 'pretend', 'dry', 'internal'].map((key) => ({ [key]: true })),
      { $schema: './schema.json', db: { 'host-name': 'h' }, u: { force: true } },
      { 'db-host-name': 'h', db: null, up: 'text' },
    ];
    const invalid = [{ n: true }, { wet: true }, { DRY_RUN: true }, { db: { x: 1 } }, { db: 1 }, { up: { force: 2 } }];
    expectAgreement({ fields }, valid, invalid, ['up']);
  });

  test('looseNames accepts any letter case and underscores', () => {
    const command = { fields, syntax: { looseNames: true } };
    expectAgreement(command, [{ DRY_RUN: true }, { DB: { host_name: 'h' } }], [{ DRY_RUN: 2 }, { dryRuns: true }]);
  });

  test('a flag with choices is set as a param is, and a value alias is not a key', async () => {
    class Tool {
      @Flag({ choices: ['json', 'csv'] }) format: 'json' | 'csv' = 'json';
      @Param() @Alias('best', { value: 9 }) level = 6;
    }
    const invalid = [{ format: 'xml' }, { csv: true }, { best: true }, { best: 9 }];
    expectAgreement(await toSpec(new Tool()), [{ format: 'csv', level: 9 }], invalid);
  });

  test.each(['warn', 'ignore'])(
    "with unknownConfigKeys: '%s', any key is accepted, in subcommands too",
    (unknownConfigKeys) => {
      expectAgreement({ fields, unknownConfigKeys }, [{ x: 1, db: { x: 1 }, up: { x: 1 } }], [{ dryRun: 2 }], ['up']);
    },
  );

  test('hidden keys are not among the properties that an editor suggests', () => {
    const keys = Object.keys(configSchema({ spec: 1, fields }).properties as object);
    expect(keys).toContain('pretend');
    expect(keys.filter((key) => key === 'internal' || key === 'dry')).toEqual([]);
  });
});

test('descriptions, defaults and deprecations are included, and ready types take any form', async () => {
  @Command({ name: 'site' })
  class Site {
    @Param({ description: 'How many', deprecated: 'use workers' }) jobs = 4;
    @Param({ type: duration({ unit: 's' }), min: 1000 }) timeout = 30_000;
    @Param({ type: json }) extra: unknown;
  }
  const spec = await toSpec(new Site());
  expect(configSchema(spec)).toMatchObject({
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'site configuration',
    properties: {
      jobs: { description: 'How many\n\nDeprecated: use workers', deprecated: true, default: 4 },
      timeout: { description: 'Minimum: 1s.', default: '30s' },
    },
  });
  for (const config of [{ timeout: 5 }, { timeout: '5m' }, { extra: { a: [1] } }])
    expect([compile(spec)(config), parserAccepts(Site, config)]).toEqual([true, true]);
});

test("a secret's default and choices are left out, even if a handwritten spec has them", () => {
  const token = param({ secret: true, initial: 'sesame', choices: ['sesame', 'swordfish'] });
  expect(JSON.stringify(configSchema({ spec: 1, fields: { token } }))).not.toMatch(/sesame|swordfish/);
});

test('an invalid spec is a SchemaError', () => {
  expect(() => configSchema({ spec: 1, fields: { a: { kind: 'nope' } } })).toThrow(SchemaError);
});

test('the schema and the parser agree on random classes and configs', async () => {
  // Strings are left to the tests above: the schema need not accept `"8"`, and does not check the text of a date.
  const scalars = fc.constantFrom<unknown>(true, false, null, 0, 1, 2, -5, -6, 1.5, 2001);
  const values = fc.oneof(
    scalars,
    fc.array(scalars, { maxLength: 2 }),
    fc.array(fc.array(scalars, { maxLength: 2 }), { maxLength: 2 }),
    scalars.map((key) => ({ key })),
  );
  const inputs = fc.tuple(commandModels, fc.array(values, { minLength: 12, maxLength: 12 }));
  const counts = await checkAsyncProperty('Config schemas', [60, 2000], inputs, async ([original, samples], count) => {
    const model = copyWithoutHooks(original, (field) => ({
      ...field,
      type: 'hasCode' in valueTypes[field.type] ? 'string' : field.type,
      // With a separator, the schema cannot count a list's values.
      shape: field.shape.arity ? { ...field.shape, separator: undefined } : field.shape,
      options: { ...field.options, secret: undefined },
    }));
    const Class = buildClass(model);
    const spec = await toSpec(new Class());
    const validate = compile(spec);
    if (!parserAccepts(Class, {})) return;
    // The parser ignores the object of a subcommand that is not selected.
    const keys = Object.keys(spec.fields).filter((key) => spec.fields[key]?.kind !== 'subcommand');
    for (const key of [...keys, 'noSuchKey']) {
      for (const value of samples) {
        const config = { [key]: value };
        const isValid = validate(config);
        assert.equal(isValid, parserAccepts(Class, config), JSON.stringify([config, spec.fields[key]]));
        count(isValid ? 'valid' : 'invalid');
      }
    }
  });
  expect(Math.min(counts.valid ?? 0, counts.invalid ?? 0)).toBeGreaterThan(100);
});
