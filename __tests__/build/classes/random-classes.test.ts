// A random class written for argclass/derive has the same spec and help as the same class with all its options written out.
import fc from 'fast-check';
import { isLong, printCounts } from '../../properties/check-property.js';
import { DERIVE, expectSameCommand, LEGACY, METADATA, PLAIN, trials, tsconfig } from '../project.js';

/** A type annotation, the declarations that it needs, a value of it, and the equivalent options. */
interface Kind {
  annotation: string;
  declarations: string;
  value: string;
  options: object;
}

const word = fc.stringMatching(/^[a-z]{2,6}$/);
const words = fc.uniqueArray(word, { minLength: 1, maxLength: 4 });
const sentence = fc.array(fc.oneof(word, fc.constantFrom('é', '😀', "it's", '"so"', '`${x}`', '\\n', 'a@b', '<i>')), {
  minLength: 1,
  maxLength: 5,
});
const capital = (text: string): string => text.replace(/^./, (letter) => letter.toUpperCase());
const json = JSON.stringify;

const SCALARS = [
  ['string', "'a'"],
  ['number', '1.5'],
  ['bigint', '2n'],
  ['boolean', 'true'],
  ['Date', 'new Date(0)'],
  ['URL', "new URL('https://example.org')"],
] as const;

const scalar = fc
  .constantFrom(...SCALARS)
  .map(([annotation, value]) => ({ annotation, value, type: annotation.toLowerCase() }));

function kindNamed(name: string): fc.Arbitrary<Kind> {
  const ofChoices = (declare: (names: string[]) => [string, string]): fc.Arbitrary<Kind> =>
    words.map((names) => {
      const [declarations, annotation] = declare(names);
      return { declarations, annotation, value: json(names[0]), options: { choices: names } };
    });
  const ofEnum = fc.tuple(words, fc.nat(9), fc.boolean(), fc.boolean()).map(([names, first, isText, isConst]): Kind => {
    const members = names.map(
      (each, index) => `/** Is ${each} */ ${capital(each)}One${isText ? ` = '${each}'` : index ? '' : ` = ${first}`}`,
    );
    const choices = names.map((each, index) => ({
      ...(isText ? { value: each } : { value: first + index, name: `${each}-one` }),
      description: `Is ${each}`,
    }));
    const declarations = `export ${isConst ? 'const ' : ''}enum ${name} { ${members.join(', ')} }`;
    return { declarations, annotation: name, value: `${name}.${capital(names[0] as string)}One`, options: { choices } };
  });
  return fc.oneof(
    scalar.map(({ annotation, value, type }) => ({ annotation, value, declarations: '', options: { type } })),
    scalar.map(({ annotation, value, type }) => ({
      annotation: name,
      value,
      declarations: `export type ${name} = ${annotation};`,
      options: { type },
    })),
    ofChoices((names) => ['', names.map((each) => json(each)).join(' | ')]),
    ofChoices((names) => [`export const ${name} = ${json(names)} as const;`, `(typeof ${name})[number]`]),
    ofChoices((names) => [
      `export const ${name} = { ${names.map((each) => `${each}: 0`).join()} };`,
      `keyof typeof ${name}`,
    ]),
    ofEnum,
  );
}

const SHAPES: [annotate: (inner: string) => string, start: (value: string) => string, options: object][] = [
  [(inner) => inner, (value) => value, {}],
  [(inner) => `(${inner})[]`, (value) => `[${value}]`, { multiple: true }],
  [(inner) => `ReadonlyArray<${inner}>`, () => '[]', { multiple: true }],
  [(inner) => `Set<${inner}>`, (value) => `new Set([${value}])`, { set: true }],
  [(inner) => `ReadonlyMap<string, ${inner}>`, () => 'new Map()', { map: true }],
];

function fieldAt(index: number) {
  const tuple = fc.array(scalar, { minLength: 2, maxLength: 3 }).map((parts) => ({
    annotation: `[${parts.map((part) => part.annotation).join()}]`,
    value: `[${parts.map((part) => part.value).join()}]`,
    declarations: '',
    options: { type: parts.map((part) => part.type) },
  }));
  const shaped = fc
    .tuple(kindNamed(`Kind${index}`), fc.constantFrom(...SHAPES))
    .map(([kind, [annotate, start, options]]) => ({
      ...kind,
      annotation: annotate(kind.annotation),
      value: start(kind.value),
      options: { ...kind.options, ...options },
    }));
  const flag = { annotation: 'boolean', value: 'true', declarations: '', options: {} };
  return fc
    .record({
      pair: fc.oneof(
        { weight: 5, arbitrary: fc.tuple(fc.constant(index ? 'Param' : 'Positional'), shaped) },
        fc.tuple(fc.constant('Param'), tuple),
        fc.tuple(fc.constant('Flag'), fc.constant<Kind>(flag)),
      ),
      mark: fc.constantFrom('!', '?', '|', '='),
      paragraphs: fc.array(sentence, { maxLength: 2 }),
      advice: fc.option(word),
      written: fc.constantFrom('', "heading: 'More'", 'validate: () => true', "description: 'Written'"),
      alias: fc.constantFrom('', `@Alias('alias${index}')`),
    })
    .map(({ pair: [decorator, kind], mark, paragraphs: [first, rest], advice, written, alias: wanted }) => {
      const alias = decorator === 'Positional' ? '' : wanted;
      const comment = [
        ...(first ?? []),
        ...(rest ? ['', rest.join(' ')] : []),
        ...(advice ? [`@deprecated ${advice}`] : []),
      ];
      const ending = mark === '|' ? ' | undefined' : mark === '=' ? ` = ${kind.value}` : '';
      const field = `field${index}${/[!?]/.test(mark) ? mark : ''}: ${kind.annotation}${ending}`;
      const options = {
        ...kind.options,
        description: first?.join(' '),
        details: rest?.join(' '),
        deprecated: advice ?? undefined,
        required: mark === '!' || undefined,
        optional: (decorator === 'Flag' && /[?|]/.test(mark)) || undefined,
      };
      return {
        declarations: kind.declarations,
        derived: `/**\n${comment.map((line) => ` * ${line}\n`).join('')} */\n@${decorator}${written && `({ ${written} })`} ${alias}\n${field}`,
        plain: `@${decorator}({ ...${json(options)}, ${written} }) ${alias} ${field}`,
      };
    });
}

const program = fc.record({
  fields: fc
    .integer({ min: 1, max: 6 })
    .chain((count) => fc.tuple(...Array.from({ length: count }, (_, index) => fieldAt(index)))),
  about: sentence,
  isImported: fc.boolean(),
  isNested: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  semicolon: fc.constantFrom(';', ''),
  standard: fc.constantFrom<object>({}, LEGACY, METADATA),
});

const trial = trials();
const numRuns = isLong ? 2000 : 40;

const pairs = fc.sample(program, { seed: Number(process.env.ARGCLASS_SEED ?? 1), numRuns }).map((given) => {
  const { fields, about, isImported, isNested, lineEnd, semicolon, standard } = given;
  const kinds = fields.map((field) => field.declarations).join('\n');
  const names = fields.flatMap((field, index) => (field.declarations ? `Kind${index}` : []));
  const sourceOf = (style: 'derived' | 'plain'): string => {
    const head =
      style === 'derived' ? `/** ${about.join(' ')} */` : `@Command({ description: ${json(about.join(' '))} })`;
    const body = fields.map((field) => field[style] + semicolon);
    const parent = `export class Main { @Subcommand${style === 'derived' ? '' : '(Inner)'} inner?: Inner }`;
    return [
      style === 'derived' ? DERIVE : PLAIN,
      isImported ? `import { ${names.join()} } from './kinds.js'` : kinds,
      ...[head, `export class ${isNested ? 'Inner' : 'Main'} {`, ...body, '}', isNested ? parent : ''],
    ]
      .join('\n')
      .replaceAll('\n', lineEnd);
  };
  const others = { 'kinds.ts': kinds, 'tsconfig.json': tsconfig(standard) };
  const tried = (style: 'derived' | 'plain') => trial({ 'main.ts': sourceOf(style), ...others });
  return { source: sourceOf('derived'), derived: tried('derived'), plain: tried('plain') };
});

test('a derived class equals the class with explicit options', () => {
  for (const { source, derived, plain } of pairs) {
    try {
      expectSameCommand(derived(), plain());
      expect(JSON.stringify(derived().spec)).toContain('field0');
    } catch (error) {
      throw new Error(`${source}\n\n${(error as Error).message}`, { cause: error });
    }
  }
  printCounts('derived and explicit classes', { runs: numRuns });
});
