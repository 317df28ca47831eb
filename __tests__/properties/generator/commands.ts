// Generates random command models.
import fc from 'fast-check';
import { oneIn, sparseRecord, trueOneIn } from './arbitraries.js';
import { makeValid } from './make-valid.js';
import type { CommandModel, FieldModel, Shape, SubcommandModel } from './model.js';
import { COMMAND_OPTIONS, FIELD_OPTIONS, type FieldOptionRow } from './options.js';
import { syntaxes } from './syntaxes.js';
import { valueTypes, type ValueTypeName } from './value-types.js';

// The names overlap on purpose: with each other, with built-in options and with properties of `Object.prototype`.
const OPTION_NAMES = ['k', 'o', 'v', 'V', 'h', '5', 'é', '😀', ''].concat([
  'out',
  'output',
  'outer',
  'ko',
  'verbose',
  'color',
  'no-color',
  'dry-run',
  'help',
  '名前',
  '__proto__',
]);
const COMMAND_NAMES = ['add', 'address', 'remove', 'x', 'help', 'constructor', '一覧'];

// A shape that is listed more than once is chosen more often. `{}` is a single value.
const COMMON_SHAPES: Shape[] = [
  {},
  {},
  {},
  {},
  {},
  { multiple: true },
  { separator: ',' },
  { set: true },
  { set: true, separator: ',' },
  { multiple: true, envSeparator: ':' },
  { tuple: true, separator: ';' },
  { map: true },
  { map: true, separator: ',' },
  { map: true, fallbackValue: true },
];
const SHAPES: Record<FieldModel['kind'], Shape[]> = {
  flag: [
    {},
    {},
    { count: true },
    { count: true, max: 3 },
    { toggle: true },
    { negatable: true },
    { negatable: false },
    { optional: true },
  ],
  param: [
    ...COMMON_SHAPES,
    ...[2, { min: 1 }, { min: 0 }, { min: 2, max: 3 }, 'rest' as const].map((arity) => ({ arity })),
    { arity: 2, separator: ',' },
    { arity: 2, map: true },
    ...[{}, { multiple: true }, { arity: 2 }].map((more) => ({ greedyValues: true, ...more })),
    { greedyValues: false },
    { implicit: true },
    { implicit: true, multiple: true },
    { implicit: true, arity: { min: 0, max: 1 } },
    ...[{}, { negatable: true }, { implicit: true as const }].map((more) => ({ arity: 'optional' as const, ...more })),
    ...[{}, { multiple: true }, { set: true }, { map: true }].map((more) => ({ negatable: true, ...more })),
    ...[{ multiple: true }, { set: true, separator: ',' }, { map: true, negatable: true }, { arity: 2 }].map(
      (more) => ({
        merge: true as const,
        ...more,
      }),
    ),
    { tuple: true },
    { tuple: true, multiple: true },
  ],
  positional: [
    ...COMMON_SHAPES,
    { multiple: true },
    { passthrough: true },
    { passthrough: 'all' },
    { arity: 2 },
    { arity: { min: 2, max: 3 } },
    { arity: { min: 1 }, passthrough: true },
  ],
};

/** Picks the arbitrary of each row of an option table. */
function arbitrariesOf(table: object, kind?: FieldModel['kind']): Record<string, fc.Arbitrary<unknown>> {
  const entries = Object.entries(table).map(([name, row]: [string, FieldOptionRow]) => {
    const override = kind === 'positional' ? row.forPositionals : undefined;
    return [name, override ?? row.arbitrary];
  });
  return Object.fromEntries(entries);
}

const field = (kind: FieldModel['kind']): fc.Arbitrary<FieldModel> =>
  sparseRecord<FieldModel>({
    kind: fc.constant(kind),
    names: fc.uniqueArray(fc.constantFrom(...OPTION_NAMES), { minLength: 1, maxLength: 2 }),
    type: fc.oneof(fc.constant('string'), fc.constantFrom(...(Object.keys(valueTypes) as ValueTypeName[]))),
    shape: fc.constantFrom(...SHAPES[kind]),
    options: sparseRecord(arbitrariesOf(FIELD_OPTIONS, kind)),
  });

const option = fc.oneof(field('flag'), field('param'), field('param'));

const group = sparseRecord({
  prefix: oneIn(2, fc.constantFrom('db', 'db.')),
  global: trueOneIn(3),
  fields: fc.array(option, { maxLength: 2 }),
});

const subcommand = (depth: number): fc.Arbitrary<SubcommandModel> =>
  sparseRecord({
    names: fc.uniqueArray(fc.constantFrom(...COMMAND_NAMES), { minLength: 1, maxLength: 2 }),
    isDefault: trueOneIn(3),
    yields: trueOneIn(2),
    standalone: trueOneIn(8),
    alias: oneIn(2, fc.constantFrom('hidden', 'deprecated')),
    model: command(depth),
  });

const command = (depth: number): fc.Arbitrary<CommandModel> =>
  sparseRecord<CommandModel>({
    fields: fc.array(fc.oneof(option, option, field('positional')), { maxLength: depth ? 4 : 7 }),
    group: oneIn(5, group),
    subcommands: depth < 2 ? fc.array(subcommand(depth + 1), { maxLength: 2 - depth }) : fc.constant([]),
    syntax: depth ? oneIn(8, syntaxes) : syntaxes,
    rest: trueOneIn(6),
    unknown: oneIn(6, fc.record({ values: fc.boolean() })),
    ...arbitrariesOf(COMMAND_OPTIONS),
  });

/** Valid commands, nested up to three levels deep. */
export const commandModels: fc.Arbitrary<CommandModel> = command(0).map(makeValid);
