// The options that generated fields and commands can have. To cover a new option, add a row to one of the two tables.
import { argFiles } from 'argclass/files';
import fc from 'fast-check';
import { oneIn, textFrom, trueOneIn } from './arbitraries.js';
import { fieldKey, sampleValue, type CommandModel, type FieldModel } from './model.js';

/** One row of a table. */
export interface OptionRow<Context> {
  /** Generates the value in the model. `undefined` leaves the option out. */
  arbitrary: fc.Arbitrary<unknown>;
  /** Returns the options for the decorator. By default, the generated value is passed under the row's name. */
  toOptions?: (context: Context) => object;
}

/** A row of `FIELD_OPTIONS`. */
export interface FieldOptionRow extends OptionRow<FieldContext> {
  /** The kinds of field that accept the option. By default, all do. */
  kinds?: FieldModel['kind'][];
  /** Replaces `arbitrary` for positionals. */
  forPositionals?: fc.Arbitrary<unknown>;
}

/** Where a field is declared. Options that refer to another field refer to the first of the class. */
export interface FieldContext {
  index: number;
  firstField: FieldModel;
  envPrefix: string;
}

/** Help text that is hard to wrap: wide characters, emoji, combining marks, control characters and a long word. */
const helpText = textFrom(
  ['word', ' ', ' ', '\n', '\t', '漢字。', '👩‍👩‍👧', 'e\u0301', '\x1b[1m', '\x07', '🇩🇪', 'long'.repeat(12)],
  20,
);

const referToFirstField = (index: number): string[] | undefined => (index > 0 ? [fieldKey(0)] : undefined);

/** The options of `@Flag`, `@Param` and `@Positional` that can be combined with any shape. */
export const FIELD_OPTIONS = {
  required: { arbitrary: trueOneIn(12), forPositionals: trueOneIn(3) },
  global: { arbitrary: trueOneIn(4), kinds: ['flag', 'param'] },
  hidden: { arbitrary: trueOneIn(12) },
  deprecated: { arbitrary: trueOneIn(12) },
  secret: { arbitrary: trueOneIn(12), kinds: ['param', 'positional'] },
  // `buildClass` applies this one, in the constructor.
  initial: { arbitrary: trueOneIn(3), toOptions: () => ({}) },
  env: { arbitrary: trueOneIn(6), toOptions: ({ envPrefix, index }): object => ({ env: `${envPrefix}F${index}` }) },
  requires: { arbitrary: trueOneIn(20), toOptions: ({ index }): object => ({ requires: referToFirstField(index) }) },
  conflicts: { arbitrary: trueOneIn(20), toOptions: ({ index }): object => ({ conflicts: referToFirstField(index) }) },
  implies: {
    arbitrary: trueOneIn(10),
    toOptions: ({ firstField }): object => ({ implies: { [fieldKey(0)]: sampleValue(firstField) } }),
  },
  standalone: { arbitrary: trueOneIn(20), kinds: ['flag', 'param'] },
  // `buildClass` passes this one to `@Alias`.
  alias: { arbitrary: oneIn(2, fc.constantFrom('hidden', 'deprecated', 'negates', 'value')), toOptions: () => ({}) },
  // `makeValid` turns a param with this one into a flag with choices, which `buildClass` declares.
  choiceFlag: { arbitrary: trueOneIn(8), toOptions: () => ({}) },
  defaultText: { arbitrary: oneIn(12, fc.constantFrom('the usual 漢字。', false)) },
  details: { arbitrary: oneIn(8, helpText) },
  description: { arbitrary: oneIn(4, helpText) },
} satisfies Record<string, FieldOptionRow>;

/** Builds a rule over the first two fields. */
function buildRule({ rule, fields }: CommandModel): object {
  const [first, second] = [fieldKey(0), fieldKey(1)];
  if (rule === 'if') return { if: { equals: [first, sampleValue(fields[0])] }, then: second };
  if (rule === 'not') return { not: { allOf: [first, second] } };
  return { [rule as string]: [first, second] };
}

/** The options of `@Command`. */
export const COMMAND_OPTIONS = {
  // None of the files that the generated command lines name exists.
  argFiles: { arbitrary: trueOneIn(4), toOptions: (): object => ({ plugins: [argFiles()] }) },
  help: { arbitrary: oneIn(10, fc.constant(false)) },
  renamesBuiltIns: {
    arbitrary: trueOneIn(10),
    toOptions: () => ({ helpNames: ['?', 'usage'], versionNames: ['release'], globalVersion: true }),
  },
  unknownConfigKeys: { arbitrary: oneIn(6, fc.constantFrom('error', 'warn', 'ignore')) },
  subcommandRequired: { arbitrary: trueOneIn(8) },
  subcommandAt: { arbitrary: oneIn(8, fc.nat(2)) },
  rule: {
    arbitrary: oneIn(8, fc.constantFrom('allOf', 'anyOf', 'oneOf', 'atMostOneOf', 'allOrNoneOf', 'not', 'if', 'if')),
    toOptions: (model: CommandModel): object => ({ rules: [buildRule(model)] }),
  },
  validate: {
    arbitrary: trueOneIn(12),
    toOptions: () => ({ validate: (instance: { f0: unknown }) => !instance.f0 || 'f0 must stay unset' }),
  },
  description: {
    arbitrary: oneIn(4, helpText),
    toOptions: ({ description: text }: CommandModel): object => ({
      description: text,
      epilog: text,
      examples: text,
      details: text,
    }),
  },
} satisfies Record<string, OptionRow<never>>;

type GeneratedValues<Table> = {
  [Name in keyof Table]?: Table[Name] extends { arbitrary: fc.Arbitrary<infer Value> } ? Value : never;
};

/** The generated values of `FIELD_OPTIONS`. */
export type FieldOptionValues = GeneratedValues<typeof FIELD_OPTIONS>;

/** The generated values of `COMMAND_OPTIONS`. */
export type CommandOptionValues = GeneratedValues<typeof COMMAND_OPTIONS>;
