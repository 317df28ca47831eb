import { SchemaError } from 'argclass';
import { getopt, type GetoptSettings } from 'argclass/raw';
import { errorOf, problemsOf } from './problems.js';

const cases: [commandLine: string, optstring: string, options: object, args: string[], settings?: GetoptSettings][] = [
  ['x -a -b v -z -- -c', 'ab:c', { a: true, b: 'v' }, ['x', '-z', '-c']],
  ['-acbv -?', ':ab:c', { a: true, c: true, b: 'v', '?': true }, []],
  ['-a x -c --', '+ac', { a: true }, ['x', '-c', '--']],
  ['-z -a x -c', '+:ac', { a: true }, ['-z', 'x', '-c']],
  ['x -a', '-a', { a: true }, ['x']],
  ['-o x -py', 'o::p::', { o: true, p: 'y' }, ['x']],
  ['-ox -o', 'o::', { o: true }, []],
  ['-o x -p -- y', 'o::p::', { o: 'x', p: true }, ['y'], { spacedOptional: true }],
  ["-o '' -p - -q", 'o::p::q::', { o: '', p: true, q: true }, ['-'], { spacedOptional: true }],
  ['x -b', 'b:', {}, ['x', '-b']],
  ['-az -ab', 'ab:', {}, ['-az', '-ab']],
  ["-b 1 -b -- -c=x -d ''", 'b:c:d:', { b: '--', c: '=x', d: '' }, []],
  ['--all -: -+ -', '+:a', {}, ['--all', '-:', '-+', '-']],
  ['-🚀é5 -?x', '🚀é:?:', { '🚀': true, é: '5', '?': 'x' }, []],
  ['-a -- -z', 'a', { a: true }, ['-z'], { strict: true }],
];

for (const [commandLine, optstring, options, args, settings] of cases) {
  test(`${commandLine} under ${optstring} ${JSON.stringify(settings) ?? ''}`, () => {
    expect(getopt(commandLine, optstring, settings)).toEqual({ options: new Map(Object.entries(options)), args });
  });
}

test('strict throws all problems at once', () => {
  const parse = (): unknown => getopt('-azy --key=hunter2 x -b', 'ab:', { strict: true });
  expect(problemsOf(parse)).toEqual(['unknown-option@0', 'unknown-option@1', 'missing-value@3']);
  expect(errorOf(parse).message).toBe(
    "error: unknown option '-z'\nerror: unknown option '--key'\nerror: '-b' needs a value\n",
  );
});

test('at most ten problems print', () => {
  const { message, problems } = errorOf(() => getopt(Array(12).fill('-z'), '', { strict: true }));
  expect(problems).toHaveLength(12);
  expect(message).toBe(`${"error: unknown option '-z'\n".repeat(10)}… and 2 more problems\n`);
});

test('misuse of the API throws a SchemaError', () => {
  expect(() => getopt([], undefined as never)).toThrow(SchemaError);
  expect(() => getopt([], 'a', { strikt: true } as never)).toThrow("getopt: there is no setting 'strikt'");
});
