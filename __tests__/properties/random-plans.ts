// Random commands as plain data, which fast-check can shrink. `random-classes.ts` turns one into a class.
import { dialects, type Arity, type Syntax } from 'argclass';
import fc from 'fast-check';
import { valueKinds, type ValueName } from './random-values.js';

/** A flag, param or positional. */
export interface FieldPlan {
  kind: 'flag' | 'param' | 'positional';
  names: string[];
  value: ValueName;
  /** The options that decide how it is used. */
  form: Form;
  traits: Traits;
}

/** Options of which a field has one set. */
export interface Form {
  count?: boolean;
  toggle?: boolean;
  negatable?: boolean;
  optional?: boolean;
  max?: number;
  multiple?: boolean;
  set?: boolean;
  map?: boolean;
  separator?: string;
  envSeparator?: string | false;
  arity?: Arity;
  /** Its value, then an integer. */
  tuple?: true;
  /** Stands for the first text that the type takes. */
  implicit?: true;
  passthrough?: true | 'all';
}

/** Options that combine freely. */
export type Traits = Partial<
  Record<
    | 'required'
    | 'global'
    | 'hidden'
    | 'deprecated'
    | 'secret'
    | 'initial'
    | 'env'
    | 'requires'
    | 'conflicts'
    | 'implies'
    | 'standalone',
    true
  >
> & { description?: string; details?: string; defaultText?: string | false; alias?: AliasMark };

/** What is said of a second name. */
export type AliasMark = 'hidden' | 'deprecated' | 'negates';

/** A command. */
export interface Plan {
  fields: FieldPlan[];
  group?: { prefix?: 'db' | 'db.'; global?: true; fields: FieldPlan[] };
  subcommands: { names: string[]; isDefault?: true; yields?: true; standalone?: true; alias?: AliasMark; plan: Plan }[];
  syntax?: Partial<Syntax>;
  rest?: true;
  unknown?: true;
  help?: false;
  /** Help and the version have other names, and the version is global. */
  renamesBuiltIns?: true;
  /** It has the plugin, though none of the files that its lines name exists. */
  argFiles?: true;
  subcommandRequired?: true;
  subcommandAt?: number;
  /** Over its first two fields. */
  rule?: 'allOf' | 'anyOf' | 'oneOf' | 'atMostOneOf' | 'allOrNoneOf' | 'not' | 'if';
  /** Its `validate` refuses unless its first field is falsy. */
  validate?: true;
  description?: string;
}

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

/** One time in `odds` it is `value`, and it shrinks to nothing. */
const seldom = <Value>(odds: number, value: fc.Arbitrary<Value>): fc.Arbitrary<Value | undefined> =>
  fc.oneof(
    { withCrossShrink: true },
    { weight: odds - 1, arbitrary: fc.constant(undefined) },
    { weight: 1, arbitrary: value },
  );
const mark = (odds: number): fc.Arbitrary<true | undefined> => seldom(odds, fc.constant(true));

/** A record without its unset keys, so that a counterexample is short. */
const sparse = <Shape>(parts: { [Key in keyof Shape]: fc.Arbitrary<Shape[Key]> }): fc.Arbitrary<Shape> =>
  fc
    .record(parts)
    .map((record) => Object.fromEntries(Object.entries(record as object).filter(([, v]) => v !== undefined)) as Shape);

const syntaxChange = fc.constantFrom<Partial<Syntax>>(
  ...Object.entries(dialects.gnu).flatMap(([key, value]) =>
    typeof value === 'boolean' ? [{ [key]: true }, { [key]: false }] : [],
  ),
  ...(['+', ['--', '-'], false] as const).map((longPrefix) => ({ longPrefix })),
  ...(['+', false] as const).map((shortPrefix) => ({ shortPrefix })),
  ...[':', ':='].map((separator) => ({ separator })),
  ...(['joined', 'next'] as const).map((longValue) => ({ longValue })),
  ...(['rest', 'non-letter', 'none'] as const).map((shortValue) => ({ shortValue })),
  ...(['keep', false] as const).map((terminator) => ({ terminator })),
  { repeats: 'error' },
  ...[{ looseNames: true }, { spacedFlagValues: true }].flatMap((change) => [change, change, change]),
  { invalidUnicode: 'error' },
);

/** The default syntax and each dialect. */
export const namedSyntaxes: Record<string, Partial<Syntax>> = { default: {}, ...dialects };

/** A dialect, half the time with some keys changed. */
export const syntaxes: fc.Arbitrary<Partial<Syntax>> = fc
  .tuple(fc.constantFrom(...Object.values(namedSyntaxes)), seldom(2, fc.array(syntaxChange, { maxLength: 5 })))
  .map(([dialect, changes = []]) => Object.assign({}, dialect, ...changes) as Partial<Syntax>);

const prose = fc
  .array(
    fc.constantFrom(
      'word',
      ' ',
      ' ',
      '\n',
      '\t',
      '漢字。',
      '👩‍👩‍👧',
      'e\u0301',
      '\x1b[1m',
      '\x07',
      '🇩🇪',
      'long'.repeat(12),
    ),
    { maxLength: 20 },
  )
  .map((pieces) => pieces.join(''));

const LISTS: Form[] = [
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
];
const FORMS: Record<FieldPlan['kind'], Form[]> = {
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
    ...LISTS,
    ...[2, { min: 1 }, { min: 0 }, { min: 2, max: 3 }, 'rest' as const].map((arity) => ({ arity })),
    { arity: 2, separator: ',' },
    { arity: 2, map: true },
    { implicit: true },
    { implicit: true, multiple: true },
    { implicit: true, arity: { min: 0, max: 1 } },
    ...[{}, { negatable: true }, { implicit: true as const }].map((more) => ({ arity: 'optional' as const, ...more })),
    ...[{}, { multiple: true }, { set: true }, { map: true }].map((more) => ({ negatable: true, ...more })),
    { tuple: true },
    { tuple: true, multiple: true },
  ],
  positional: [...LISTS, { multiple: true }, { passthrough: true }, { passthrough: 'all' }],
};

const fieldOf = (kind: FieldPlan['kind']): fc.Arbitrary<FieldPlan> =>
  sparse<FieldPlan>({
    kind: fc.constant(kind),
    names: fc.uniqueArray(fc.constantFrom(...OPTION_NAMES), { minLength: 1, maxLength: 2 }),
    value: fc.oneof(fc.constant('string'), fc.constantFrom(...(Object.keys(valueKinds) as ValueName[]))),
    form: fc.constantFrom(...FORMS[kind]),
    traits: sparse<Traits>({
      required: mark(kind === 'positional' ? 3 : 12),
      global: mark(4),
      hidden: mark(12),
      deprecated: mark(12),
      secret: mark(12),
      initial: mark(3),
      env: mark(6),
      requires: mark(20),
      conflicts: mark(20),
      implies: mark(10),
      standalone: mark(20),
      alias: seldom(2, fc.constantFrom('hidden', 'deprecated', 'negates')),
      defaultText: seldom(12, fc.constantFrom('the usual 漢字。', false)),
      details: seldom(8, prose),
      description: seldom(4, prose),
    }),
  });

const option = fc.oneof(fieldOf('flag'), fieldOf('param'), fieldOf('param'));

function planOf(depth: number): fc.Arbitrary<Plan> {
  const subcommand = (): fc.Arbitrary<Plan['subcommands'][number]> =>
    sparse({
      names: fc.uniqueArray(fc.constantFrom(...COMMAND_NAMES), { minLength: 1, maxLength: 2 }),
      isDefault: mark(3),
      yields: mark(2),
      standalone: mark(8),
      alias: seldom(2, fc.constantFrom('hidden', 'deprecated')),
      plan: planOf(depth + 1),
    });
  return sparse<Plan>({
    fields: fc.array(fc.oneof(option, option, fieldOf('positional')), { maxLength: depth ? 4 : 7 }),
    group: seldom(
      5,
      sparse({
        prefix: seldom(2, fc.constantFrom('db', 'db.')),
        global: mark(3),
        fields: fc.array(option, { maxLength: 2 }),
      }),
    ),
    subcommands: depth < 2 ? fc.array(subcommand(), { maxLength: 2 - depth }) : fc.constant([]),
    syntax: depth ? seldom(8, syntaxes) : syntaxes,
    rest: mark(6),
    unknown: mark(6),
    argFiles: mark(4),
    help: seldom(10, fc.constant(false as const)),
    renamesBuiltIns: mark(10),
    subcommandRequired: mark(8),
    subcommandAt: seldom(8, fc.nat(2)),
    rule: seldom(8, fc.constantFrom('allOf', 'anyOf', 'oneOf', 'atMostOneOf', 'allOrNoneOf', 'not', 'if', 'if')),
    validate: mark(12),
    description: seldom(4, prose),
  });
}

/** Takes out of a field the options that contradict its others, or the first field of its class. */
function soundField(field: FieldPlan, at: number): FieldPlan {
  const { kind, form, value } = field;
  const traits = { ...field.traits };
  if (traits.alias === 'negates' && (form.count || !(form.negatable ?? kind === 'flag'))) delete traits.alias;
  if (form.optional) delete traits.required;
  if (!at || traits.conflicts) delete traits.implies;
  const fitsTuple = Object.keys(valueKinds[value].options).join() === 'type';
  return { ...field, traits, value: form.tuple && !fitsTuple ? 'string' : value };
}

/** Drops the fields' names that are taken, and the positionals that cannot stand where they do. */
function soundFields(fields: FieldPlan[], taken: Set<string>): FieldPlan[] {
  const earlier: FieldPlan[] = [];
  const isList = ({ form }: FieldPlan): boolean => !form.tuple && Object.keys(form).length > 0;
  return fields
    .flatMap((field) => {
      if (field.kind !== 'positional') {
        const names = field.names.filter((name) => !taken.has(name) && taken.add(name));
        return names.length ? { ...field, names } : [];
      }
      const { required } = field.traits;
      const cannotFollow = (other: FieldPlan): boolean =>
        isList(other) ? isList(field) || !required || !!other.form.passthrough : !!required && !other.traits.required;
      if (earlier.some(cannotFollow)) return [];
      earlier.push(field);
      return { ...field, names: [] };
    })
    .map(soundField);
}

/** Takes out of a plan what would be a mistake in a class. */
function sound(plan: Plan): Plan {
  const taken = new Set<string>();
  const result = { ...plan, fields: soundFields(plan.fields, taken) };
  if (plan.group) result.group = { ...plan.group, fields: soundFields(plan.group.fields, taken) };
  if (!result.group?.fields.length) delete result.group;
  if (result.fields.some(({ form }) => form.passthrough)) delete result.rest;
  if (result.fields.length < 2) delete result.rule;
  if (plan.help === false) delete result.renamesBuiltIns;
  const places = result.fields.filter(({ kind }) => kind === 'positional').length;
  if ((plan.subcommandAt ?? 0) > places) delete result.subcommandAt;
  const commands = new Set<string>();
  const chosen = plan.subcommands.find(({ isDefault }) => isDefault);
  result.subcommands = plan.subcommands.flatMap((each) => {
    const names = each.names.filter((name) => !commands.has(name) && commands.add(name));
    const { isDefault, yields, ...others } = each;
    return names.length
      ? { ...others, names, ...(each === chosen && { isDefault, yields }), plan: sound(each.plan) }
      : [];
  });
  return result;
}

/** Commands up to three deep, with no mistake in them. */
export const plans: fc.Arbitrary<Plan> = planOf(0).map(sound);
