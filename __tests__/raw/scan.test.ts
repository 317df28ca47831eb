import { SchemaError, dialects } from 'argclass';
import { scan, type ScanSettings } from 'argclass/raw';
import { errorOf, problemsOf } from './problems.js';

const cases: [commandLine: string, settings: ScanSettings, expected: object][] = [
  ['', {}, {}],
  [
    '-n=5 in -kn=6 --all out -- -z',
    {},
    { options: { n: ['5', '6'], k: [], all: [] }, positionals: ['in', 'out'], rest: ['-z'] },
  ],
  [
    '-h a -hb --long -x go f',
    { params: ['h', 'long'], commands: ['go'] },
    { options: { h: ['a', 'b'], long: ['-x'] }, positionals: ['f'], commands: ['go'] },
  ],
  ['-ofile --a= -', {}, { options: { o: [], f: [], i: [], l: [], e: [], a: [''] }, positionals: ['-'] }],
  ['-o -- -k', { params: ['-o'] }, { options: { o: ['--'], k: [] } }],
  ['-o go -- go --', { params: ['o'], commands: ['go'] }, { options: { o: ['go'] }, rest: ['go', '--'] }],
  ['-5 -1.5', {}, { positionals: ['-5', '-1.5'] }],
  ['-5 x', { params: ['5'] }, { options: { 5: ['x'] } }],
  ['-5', { syntax: dialects.gnu }, { options: { 5: [] } }],
  [
    '++size:2 +f -x',
    { syntax: { longPrefix: '++', shortPrefix: '+', separator: ':' } },
    { options: { size: ['2'], f: [] }, positionals: ['-x'] },
  ],
  [
    '-keep -out a -o b -other',
    { params: ['out', 'o'], syntax: dialects.singleDash },
    { options: { keep: [], out: ['a'], o: ['b'], other: [] } },
  ],
  [
    '-out a -ofile',
    { params: ['out', 'o'], syntax: { longPrefix: ['--', '-'] } },
    { options: { out: ['a'], o: ['file'] } },
  ],
  ['-kw=1 -ofile', { params: ['o'], syntax: { clusters: false } }, { options: { kw: ['1'], o: ['file'] } }],
  ['-io a b', { params: ['i', 'o'], syntax: dialects.clargs }, { options: { i: ['a'], o: ['b'] } }],
  [
    'go -k a -w --',
    { commands: ['go'], syntax: dialects.posix },
    { options: { k: [] }, positionals: ['a', '-w', '--'], commands: ['go'] },
  ],
  ['a -- b', { syntax: { terminator: 'keep' } }, { positionals: ['a', '--'], rest: ['b'] }],
  ['-- -k', { syntax: { terminator: false } }, { options: { k: [] }, positionals: ['--'] }],
  ['if=a x=b', { params: ['if'], syntax: { assignments: true } }, { options: { if: ['a'] }, positionals: ['x=b'] }],
];

test.each(cases)('%s %j', (commandLine, settings, expected) => {
  const { options, ...byKind } = scan(commandLine, settings);
  const nothing = { options: {}, positionals: [], rest: [], commands: [] };
  expect({ options: Object.fromEntries(options), ...byKind }).toEqual({ ...nothing, ...expected });
});

test('any name is only a key, in the order of first use', () => {
  expect([...scan('--__proto__=x --constructor -2a --constructor').options]).toEqual([
    ['__proto__', ['x']],
    ['constructor', []],
    ['2', []],
    ['a', []],
  ]);
});

test('all problems come at once', () => {
  expect(problemsOf(() => scan('-h', { params: ['h'] }))).toEqual(['missing-value@0']);
  expect(problemsOf(() => scan('-ok \uFFFD -o', { params: ['o'], syntax: dialects.cliargs }))).toEqual([
    'missing-value@0',
    'invalid-unicode@1',
    'missing-value@2',
  ]);
});

test('a value in the wrong place gets a tip about where it belongs', () => {
  const messageUnder = (longValue: 'joined' | 'next', commandLine: string): string =>
    errorOf(() => scan(commandLine, { params: ['out'], syntax: { longValue } })).message;
  expect(messageUnder('joined', '--out a')).toBe("error: '--out' needs a value joined with '='\n");
  expect(messageUnder('next', '--out=a')).toBe("error: '--out' takes its value as the next argument\n");
});

test.each([{ param: ['h'] }, { params: [1] }, { params: ['--'] }, { syntax: { separator: '' } }, null])(
  'the settings %j are a SchemaError',
  (settings) => expect(() => scan([], settings as never)).toThrow(SchemaError),
);
