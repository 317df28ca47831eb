import { Alias, Flag, Param, Positional, SchemaError, decorate, type FieldDecorator } from 'argclass';
import { earlyExit, failure, parse } from '../support/parsing.js';

const createCopyClass = () =>
  decorate(
    class Copy {
      force = false;
      jobs = 1;
      from?: string;
      to?: string;
    },
    { force: [Flag(), Alias('f')], jobs: Param(), to: Positional(), from: Positional() },
    { name: 'copy', version: '2.0.0' },
  );

test('declares fields, in the order of its keys', () => {
  expect(parse(createCopyClass(), '-f --jobs 2 a b')).toEqual({ force: true, jobs: 2, to: 'a', from: 'b' });
});

test('takes @Command options', () => expect(earlyExit(createCopyClass(), '-V').text).toBe('copy 2.0.0\n'));

test('returns the class itself', () => {
  const Copy = createCopyClass();
  expect(decorate(Copy, {})).toBe(Copy);
});

test('a later call replaces a field entirely, even after use', () => {
  const Copy = createCopyClass();
  parse(Copy, '-f');
  decorate(Copy, { force: Flag({ name: 'overwrite' }) });
  expect(parse(Copy, '--overwrite --jobs 2')).toMatchObject({ force: true, jobs: 2 });
  expect(failure(Copy, '-f').problems).toMatchObject([{ code: 'unknown-option' }]);
});

test('null removes a field', () => {
  const Copy = createCopyClass();
  parse(Copy, '-f');
  expect(failure(decorate(Copy, { force: null }), '-f').problems).toMatchObject([{ code: 'unknown-option' }]);
});

test('null removes an inherited field from the subclass only', () => {
  const Copy = createCopyClass();
  const Careful = decorate(class extends Copy {}, { force: null });
  expect(failure(Careful, '-f').problems).toMatchObject([{ code: 'unknown-option' }]);
  expect(parse(Copy, '-f').force).toBe(true);
});

test('a change to a base class reaches a subclass that was already used', () => {
  const Copy = createCopyClass();
  class Move extends Copy {}
  parse(Move, '');
  decorate(Copy, { jobs: [Param(), Alias('j')] });
  expect(parse(Move, '-j 3').jobs).toBe(3);
});

test('adds to and replaces what decorator syntax declared', () => {
  class Tool {
    @Flag() quiet = false;
    @Param() jobs = 1;
    level = 0;
  }
  decorate(Tool, { level: Param(), jobs: Positional() });
  expect(parse(Tool, '--quiet --level 2 3')).toEqual({ quiet: true, level: 2, jobs: 3 });
});

test('declares options that are known only at run time, as strings', () => {
  const fields: Record<string, FieldDecorator> = Object.fromEntries(['alpha', 'betaMax'].map((key) => [key, Param()]));
  expect(parse(decorate(class {}, fields), '--beta-max 007')).toEqual({ betaMax: '007' });
});

test('one decorator may be applied to several fields', () => {
  const flag = Flag();
  expect(parse(decorate(class {}, { a: flag, b: flag } as never), '-b')).toEqual({ a: false, b: true });
});

test.each([
  ['options in place of a decorator', () => decorate(class {}, { force: { count: true } } as never)],
  ['an instance', () => decorate({} as typeof Object, {})],
])('rejects %s', (_, declare) => expect(() => parse(declare(), '')).toThrow(SchemaError));
