// Random annotations and initial values, held to the real type checker: the build step agrees with it, or reports.
import { join } from 'node:path';
import fc from 'fast-check';
import type { Choice, Derived } from '../../../src/derive/plan.js';
import { isLong, printCounts } from '../../properties/check-property.js';
import { programOf, ts } from '../../support/typescript.js';
import { project } from '../project.js';
import { transformEach, type Outcome } from './outcomes.js';

const DECLARATIONS = `
type Mode = 'dev' | 'prod';
enum Level { Quiet, Loud = 5 }
enum Color { Red = 'red', Dev = 'dev' }
enum Other { First, Red = 'red' }
interface Base { mode: Mode; 1: string }
interface Config extends Base { port?: number; modes: Mode[]; level: Level; jobs: number | 'auto'; pair: [string, Mode] }
type Maybe<T = number> = T | undefined;
type ValueOf<T> = T[keyof T];
type Unwrap<T> = T extends (infer U)[] ? U : T;
const NAME = 'dev', COUNT = 3, SUM = 1 + 2, LOOSE = ['a', 'b'], FIXED = ['dev', 'png'] as const;
const TABLE = { dev: 1, b: 'x', modes: ['dev'] }, DEFAULTS = { mode: 'dev', port: 80, level: Level.Loud, modes: ['prod'] } as const;
const FROZEN = Object.freeze({ mode: 'prod', port: 1, modes: ['dev'] }), START: Mode = 'dev';
let changing = 'a';
class Statics { static mode = 'dev'; static readonly port = 80 }
declare const flag: boolean, text: string, count: number, big: bigint, mode: Mode, level: Level, modes: Mode[];
declare const maybeMode: Mode | undefined, maybeModes: Mode[] | undefined, emptyOrMode: '' | Mode, modeSet: Set<Mode> | null;
declare const config: Config, maybeConfig: Config | undefined, saved: Partial<Config>, byName: Record<string, Mode>;
declare function pick(): Mode;
declare function identity<T>(value: T): T;
declare function isMode(value: unknown): value is Mode;
const untyped = () => [1];`;

const oneOf = (list: string): fc.Arbitrary<string> => fc.constantFrom(...list.trim().split(/\s*;\s*/));

/** Fills the `#`s of a random pattern with random values of `first`, and its `%`s with values of `second`. */
const filled = (patterns: string, first: fc.Arbitrary<string>, second = first): fc.Arbitrary<string> =>
  fc.tuple(oneOf(patterns), first, first, second).map(([pattern, a, b, c]) =>
    pattern
      .replace('#', () => a)
      .replace('#', () => b)
      .replace('%', () => c),
  );

const TYPES = `string; number; bigint; boolean; Date; undefined; null; true; 'dev'; 'auto'; 'red'; 0; 5; -1; 2n; Mode; Level; Color;
  Other; Level.Loud; Color.Red; Config; Config['mode']; Config['port']; Config['jobs']; Config['pair']; keyof Base; Maybe;
  typeof NAME; typeof SUM; typeof FIXED; typeof LOOSE; typeof START; typeof DEFAULTS; typeof Level; typeof TABLE; typeof Statics;
  typeof value; typeof value; typeof value; (typeof value)[number]; keyof typeof value`;
const TYPE_PATTERNS = `# | #; # | #; (#)[]; readonly (#)[]; Set<#>; Map<string, #>; [#, #]; [#, ...(#)[]]; [a: #, b?: #][number];
  Maybe<#>; Unwrap<#>; ValueOf<#>; keyof (#); (#)[number]; Exclude<#, #>; Exclude<# | Mode | Level, #>; Extract<# | Color, #>;
  NonNullable<#>; (#) & {}; \`\${#}-x\`; Record<Mode, #>['dev']; { a?: # }['a']; Readonly<#>`;
const VALUES = `'dev'; 'x'; ''; 0; 7; -1; 2n; true; null; undefined; []; NAME; COUNT; SUM; LOOSE; FIXED; START; changing; flag; text;
  count; big; mode; level; modes; maybeMode; maybeModes; emptyOrMode; modeSet; Level.Quiet; Color.Red; TABLE.dev; TABLE.modes;
  DEFAULTS.mode; DEFAULTS.port; DEFAULTS.level; DEFAULTS.modes; FROZEN.mode; FROZEN.modes; Statics.mode; Statics.port; config.mode;
  config.port; config.jobs; config.pair; maybeConfig?.mode; saved.modes; saved.mode; byName.a; byName[text]; modes[0]; FIXED[1];
  pick(); untyped(); new Date(); Number(text); String(count); BigInt(1); Math.max(1, 2); text.length; text.split(','); text.trim();
  process.env.HOME; process.cwd(); process.argv[2]; ['dev']; new Set(); new Map(); Object.keys(TABLE)`;
const VALUE_PATTERNS = `(# ?? #); (# || #); (# && #); (flag ? # : #); (isMode(text) ? text : #); (mode === 'dev' ? # : mode);
  (maybeMode ? maybeMode : #); (# + #); (# * #); -(#); !(#); [#]; [#, #]; [...#]; [...#, #]; ([#, #] as const); ([...#] as const);
  ({ mode: # }).mode; ({ mode: # } as const).mode; ({ ...DEFAULTS, port: # }).port; ({ mode: #, ...maybeConfig }).mode;
  Object.freeze({ a: # }).a; Object.freeze([#]); new Set([#]); new Set(#); new Map([['a', #]]); new Map([[#, 1]]); new Array(#);
  \`\${#}\`; (\`\${#}\` as const); identity(#); (#)!; (# as %); (# satisfies %); ([#] satisfies (%)[]); ({ a: # } satisfies { a: % }).a;
  ({ a: # } satisfies Record<string, %>).a`;

const typeOfDepth = (depth: number): fc.Arbitrary<string> =>
  depth
    ? fc.oneof(oneOf(TYPES), { weight: 3, arbitrary: filled(TYPE_PATTERNS, typeOfDepth(depth - 1)) })
    : oneOf(TYPES);

const simpleType = oneOf(`string; number; Mode; Level; Mode[]; Mode | undefined; unknown; [Mode]; number | 'auto'`);
const valueOfDepth = (depth: number): fc.Arbitrary<string> =>
  depth
    ? fc.oneof(oneOf(VALUES), { weight: 3, arbitrary: filled(VALUE_PATTERNS, valueOfDepth(depth - 1), simpleType) })
    : oneOf(VALUES);

const anyValue = fc.oneof(valueOfDepth(1), valueOfDepth(2));
const anyField = fc.oneof(
  fc.oneof(typeOfDepth(1), typeOfDepth(2)).map((type) => `x!: ${type}`),
  anyValue.map((value) => `x = ${value}`),
  oneOf('x = value; x = [value]; x = [...value]'),
);

/** Each sample is one line, with a constant `value` that its field may use. */
const samples = fc
  .sample(fc.tuple(anyValue, anyField), {
    seed: Number(process.env.ARGCLASS_SEED ?? 1),
    numRuns: isLong ? 15_000 : 1500,
  })
  .map(
    ([value, field]) =>
      `{ ${field.includes('value') ? `const value = ${value}; ` : ''}class Main { @Param ${field} } }`,
  );

/** What a field accepts, written so that equal sets of values compare equal. `undefined` if no options can say it. */
type Accepted = string | undefined;

function describeValues(scalars: string[], literals: unknown[]): string {
  const names = new Set([...scalars, ...literals.flatMap((each) => (typeof each === 'boolean' ? ['boolean'] : []))]);
  const others = literals.filter((each) => !names.has(typeof each));
  return [...new Set([...names, ...others.map((each) => `${typeof each} ${String(each)}`)])].sort().join(' | ');
}

function acceptedByChecker(checker: ts.TypeChecker, type: ts.Type): Accepted {
  const members = (type.isUnion() ? type.types : [type]).filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)),
  );
  const scalars: string[] = [];
  const literals: unknown[] = [];
  for (const member of members) {
    const text = checker.typeToString(member).replace(/^Readonly<.*Date>+$/, 'Date');
    const argumentsOf = (): Accepted[] =>
      checker.getTypeArguments(member as ts.TypeReference).map((each) => acceptedByChecker(checker, each));
    if (member.isLiteral()) literals.push(typeof member.value === 'object' ? BigInt(text.slice(0, -1)) : member.value);
    else if (/^(?:true|false)$/.test(text)) literals.push(true);
    else if (/^(?:string|number|bigint|Date)(?: & \{\})?$/.test(text))
      scalars.push(text.replace(' & {}', '').toLowerCase());
    else if (checker.isArrayType(member)) scalars.push(`list of (${argumentsOf()[0]})`);
    else if (/^(?:Readonly<)*Set</.test(text)) scalars.push(`set of (${elementOf(checker, member, 'has', 0)})`);
    else if (/^(?:Readonly<)*Map<(?:string|any),/.test(text))
      scalars.push(`map of (${elementOf(checker, member, 'set', 1)})`);
    else if (checker.isTupleType(member)) scalars.push(describeTuple(member as ts.TupleTypeReference, argumentsOf()));
    else if (!/^(?:never|any|unknown)$/.test(text)) return undefined;
  }
  // An empty collection says nothing about its elements, and then they are strings.
  return describeValues(scalars, literals) || 'string';
}

function elementOf(checker: ts.TypeChecker, collection: ts.Type, method: string, index: number): Accepted {
  const [signature] = checker.getTypeOfSymbol(collection.getProperty(method) as ts.Symbol).getCallSignatures();
  return acceptedByChecker(checker, checker.getTypeOfSymbol(signature?.parameters[index] as ts.Symbol));
}

function describeTuple({ target }: ts.TupleTypeReference, parts: Accepted[]): string {
  const isList = target.elementFlags[1] === ts.ElementFlags.Rest && parts.length === 2 && parts[0] === parts[1];
  if (isList) return `list of (${parts[0]})`;
  return target.combinedFlags & ts.ElementFlags.NonRequired ? 'a tuple of varying length' : `[${parts.join(', ')}]`;
}

function acceptedByOptions({ type, choices, literals = [], elements, multiple, set, map }: Derived): Accepted {
  const valueOf = (choice: Choice): unknown => {
    const value = typeof choice === 'object' ? choice.value : choice;
    return type === 'bigint' && choices ? BigInt(value) : value;
  };
  let values: string;
  if (Array.isArray(type))
    values = `[${type.map((each, index) => acceptedByOptions({ type: each, ...elements?.[index] } as Derived)).join(', ')}]`;
  else if (choices) values = describeValues([], choices.map(valueOf));
  else values = describeValues([type ?? 'string'], literals.map(valueOf));
  const shape = (multiple && 'list') || (set && 'set') || (map && 'map');
  return shape ? `${shape} of (${values})` : values;
}

function acceptedByStep({ steps }: Outcome, field: ts.PropertyDeclaration): Accepted {
  const derived = steps[0]?.[3] || {};
  const initializer = field.initializer?.getText() ?? '';
  // The plan leaves a plain literal to the parser, which goes by its `typeof`.
  const isLeftToParser = !field.type && !derived.type && !derived.choices && /^[\w'.]+$/.test(initializer);
  return isLeftToParser && !derived.multiple && !derived.set && !derived.map
    ? typeof (0, eval)(initializer)
    : acceptedByOptions(derived);
}

const HEAD = `import { Param } from 'argclass/derive';${DECLARATIONS.replaceAll('\n', ' ')}`;
// The checker sees no decorators, whose own checks would only slow it down.
const directory = project({
  'all.ts': [HEAD.replace(/^import.*?;/, 'export {};'), ...samples].join('\n').replaceAll('@Param ', ''),
});

test('the build step reads each field as TypeScript does, or reports it', () => {
  const path = join(directory, 'all.ts');
  const typeRoots = [join(__dirname, '../../../node_modules/@types')];
  const program = programOf([path], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    types: ['node'],
    typeRoots,
  });
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(path) as ts.SourceFile;
  const lineOf = (offset = 0): number => file.getLineAndCharacterOfPosition(offset).line;
  const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  const invalidLines = new Set(diagnostics.map(({ start }) => lineOf(start)));
  expect(invalidLines.has(0)).toBe(false);

  const blocks = file.statements.filter(ts.isBlock).filter((block) => !invalidLines.has(lineOf(block.getStart())));
  const sampleOf = (block: ts.Block): string => samples[lineOf(block.getStart()) - 1] as string;
  const results = transformEach(
    directory,
    blocks.map((block) => ({ text: `${HEAD}\n${sampleOf(block)}` })),
  );
  const counts = { agreed: 0, warned: 0, failed: 0 };
  const disagreements = blocks.flatMap((block, index) => {
    const outcome = results[index] as Outcome;
    const verdict = outcome.error ? 'failed' : outcome.warnings.length ? 'warned' : 'agreed';
    counts[verdict]++;
    if (verdict !== 'agreed') return [];
    const field = (block.statements.at(-1) as ts.ClassDeclaration).members[0] as ts.PropertyDeclaration;
    const type = checker.getTypeAtLocation(field.name);
    const [expected, actual] = [acceptedByChecker(checker, type), acceptedByStep(outcome, field)];
    const isRequired = !!field.exclamationToken && checker.getNonNullableType(type) === type;
    // Any reading gives values that fit `unknown`.
    const fits = expected === actual || /\bunknown\b/.test(checker.typeToString(type));
    const agrees = fits && !!(outcome.steps[0]?.[3] || {}).required === isRequired;
    return agrees ? [] : [`${sampleOf(block)} is ${checker.typeToString(type)}, but was read as ${actual}`];
  });
  printCounts('fields against the type checker', counts);
  expect([...new Set(disagreements)].sort((a, b) => a.length - b.length).slice(0, 60)).toEqual([]);
  // Reporting everything would be no achievement.
  expect(counts.agreed).toBeGreaterThan(blocks.length * 0.4);
}, 1_800_000);
