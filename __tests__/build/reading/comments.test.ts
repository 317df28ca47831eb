import { DERIVE, expectSameCommand, PLAIN, trials } from '../project.js';

const trial = trials();
const lines = (...texts: string[]): string => `/**\n${texts.map((text) => `   * ${text}\n`).join('')}   */`;
const SPECIAL_CHARACTERS = `'single' "double" \`\${1}\` \\n \\ </script> $& é 😀 process.env.NODE_ENV //# sourceMappingURL=x`;

describe.each<[string, object]>([
  ['/** One line */', { description: 'One line' }],
  [
    lines('Two', 'lines', '', 'More:', '  - a', '', 'End'),
    { description: 'Two lines', details: 'More:\n  - a\n\nEnd' },
  ],
  [lines('Windows', 'ends', '', 'More').replaceAll('\n', '\r\n'), { description: 'Windows ends', details: 'More' }],
  ['/**\n  No stars\n\n  More\n*/', { description: 'No stars', details: 'More' }],
  [
    lines('Text', '', 'Wrapped by', 'hand', '', 'And', ' again'),
    { description: 'Text', details: 'Wrapped by hand\n\nAnd again' },
  ],
  [
    lines('How to', 'copy:', '- resume', '* verify', '  it all'),
    { description: 'How to copy:\n- resume\n* verify\n  it all' },
  ],
  [
    lines('Steps', '1. one', '2) two', '   - inner', 'Then', 'stop'),
    { description: 'Steps\n1. one\n2) two\n   - inner\nThen stop' },
  ],
  [lines('Released in', '2024. Takes', '-1 or', '--all'), { description: 'Released in 2024. Takes -1 or --all' }],
  [lines('A hanging', '  indent'), { description: 'A hanging indent' }],
  [lines('Use:', '  a   b', '  c'), { description: 'Use:\n  a   b\n  c' }],
  [lines('Text', '', '    a    b', '    @Flag c'), { description: 'Text', details: '    a    b\n    @Flag c' }],
  [lines('Text', '', '| a | b |', '| 1 | 2 |'), { description: 'Text', details: '| a | b |\n| 1 | 2 |' }],
  [
    lines('Code', '~~~', 'a', '', '{@link b}', '~~~', 'The', 'end'),
    { description: 'Code\n~~~\na\n\n{@link b}\n~~~\nThe end' },
  ],
  [lines('Text', '', '```a``` is', 'inline'), { description: 'Text', details: '```a``` is inline' }],
  [
    '/** No stars\n      and aligned\n\n      - a\n      - b */',
    { description: 'No stars and aligned', details: '- a\n- b' },
  ],
  ['/** Stars **/', { description: 'Stars' }],
  ['/** @deprecated */', { deprecated: true }],
  ['/** Old @deprecated use {@link y} */', { description: 'Old', deprecated: 'use y' }],
  [
    lines('Old', '@deprecated use', '  another', '@see that', 'and this'),
    { description: 'Old', deprecated: 'use another' },
  ],
  [lines('Text', '@default 3', '@custom tag'), { description: 'Text' }],
  ['/** {@link a}, {@link b | bee}, {@linkcode c see} */', { description: 'a, bee, see' }],
  [
    lines('Mail a@b.c, read @file or', '@scope/name, `@example x`'),
    { description: 'Mail a@b.c, read @file or @scope/name, `@example x`' },
  ],
  [lines('Code', '', '```', '@Flag x', '```'), { description: 'Code', details: '```\n@Flag x\n```' }],
  [`/** ${SPECIAL_CHARACTERS} */`, { description: SPECIAL_CHARACTERS }],
  ['/** First */ /** Last */ // a note\n', { description: 'Last' }],
  ['/* Plain */ // Line\n /*****/ /**/ /** */', {}],
  ['/** Of another */ other = 1;', {}],
  ['other = 1; /** Of the one before */\n', {}],
])('%j', (comment, options) => {
  const derived = trial(`${DERIVE} export class Main {\n  ${comment}\n  @Flag x = false }`);
  const plain = trial(`${PLAIN} export class Main { @Flag(${JSON.stringify(options)}) x = false }`);
  test(`is ${JSON.stringify(options)}`, () => expectSameCommand(derived(), plain()));
});

describe.each([
  ['/** Text */ @Flag @Alias("y") x = false'],
  ['@Flag /** Text */ @Alias("y") x = false'],
  ['@Flag @Alias("y")\n/** Text */\npublic readonly x = false'],
  ['/** Other */ @Flag({ description: "Text" }) @Alias("y") x = false'],
])('%j', (field) => {
  const report = trial(`${DERIVE} export class Main { ${field} }`);
  test('describes its field', () => expect(report().spec.fields.x?.description).toBe('Text'));
});

const CLASS_COMMENT = lines(
  'Serve',
  '',
  'More',
  '@example a --b',
  '@example',
  '```sh',
  'c \\',
  '  d',
  '```',
  '@author x',
);
const OPTIONS = "description: 'Serve', details: 'More', examples: ['a --b', 'c \\\\\\n  d']";

describe.each([
  [`${CLASS_COMMENT} export class Main { @Flag x = false }`, OPTIONS],
  [`${CLASS_COMMENT} export const Main = class { @Flag x = false }`, OPTIONS],
  [`export const Main = ${CLASS_COMMENT} class { @Flag x = false }`, OPTIONS],
  [`${CLASS_COMMENT} @Command({ name: 'n' }) export class Main { @Flag x = false }`, `${OPTIONS}, name: 'n'`],
  [`${CLASS_COMMENT} export @Command class Main { @Flag x = false }`, OPTIONS],
  [`@Command()\n${CLASS_COMMENT}\nexport class Main { @Flag x = false }`, OPTIONS],
  [
    `${CLASS_COMMENT} @Command({ description: 'Own', examples: 'e' }) export class Main { @Flag x = false }`,
    "description: 'Own', details: 'More', examples: 'e'",
  ],
  [
    `/** Base\n\nIts own */ class Base { @Flag x = false }\n/** Serve */ export class Main extends Base {}`,
    "description: 'Serve'",
  ],
  [`${CLASS_COMMENT} class Base { @Flag x = false }\nexport class Main extends Base {}`, OPTIONS],
])('%j', (source, options) => {
  const derived = trial(`${DERIVE}\n${source}`);
  const plain = trial(`${PLAIN} @Command({ ${options} }) export class Main { @Flag x = false }`);
  test('describes its command', () => expectSameCommand(derived(), plain()));
});

describe('in help', () => {
  const long = 'word '.repeat(25).trim();
  const comment = lines('Copy', '', 'Wrapped by', 'hand:', `- ${long}`, '- short', '', '    a    b');
  const report = trial(`${DERIVE}\n${comment} export class Main { @Flag x = false }
    export const seen = async () => (await import('argclass')).helpText(new Main(), { width: 100, long: true });`);
  test('prose is joined, a list item wraps under its text, and code keeps its spaces', () =>
    expect(report().seen).toMatch(/\nWrapped by hand:\n- [word ]+\n {2}word[word ]+\n- short\n\n {4}a {4}b\n/));
});
