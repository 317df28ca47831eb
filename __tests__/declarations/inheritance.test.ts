import { Alias, Command, Flag, Param, Positional, Subcommand } from 'argclass';
import { accepts, earlyExit, parse, rejects } from '../support/parsing.js';

@Command({ name: 'base', version: '1.0.0', syntax: { abbreviations: true } })
class Base {
  @Flag() common = false;
  @Param() @Alias('p') port = 80;
  @Positional() first = '';
}

@Command({ name: 'child', syntax: { repeats: 'error' } })
class Child extends Base {
  @Flag() own = false;
  @Param({ min: 1024 }) override port = 8080;
  @Positional() second = '';
}

describe('a subclass', () => {
  accepts(Child, [
    ['--common --own a b', { common: true, own: true, port: 8080, first: 'a', second: 'b' }],
    ['--comm', { common: true }],
  ]);
  rejects(Child, [
    ['--port 80', 'invalid-value'],
    ['-p 2000', 'unknown-option'],
    ['--port 2000 --port 2001', 'repeated-option'],
  ]);

  test('inherits @Command options one by one', () => expect(earlyExit(Child, '-V').text).toBe('child 1.0.0\n'));
});

describe('the base class, used after its subclass', () => {
  accepts(Base, [['-p 1 -p 2', { port: 2 }]]);
  rejects(Base, [
    ['--own', 'unknown-option'],
    ['a b', 'unexpected-argument'],
  ]);
  test('keeps its options', () => expect(earlyExit(Base, '-V').text).toBe('base 1.0.0\n'));
});

describe('a subclass with no decorator between two that have them', () => {
  class Middle extends Base {}
  class Leaf extends Middle {
    @Flag() leaf = false;
  }
  accepts(Middle, [['--common', { common: true }]]);
  accepts(Leaf, [['--common --leaf', { common: true, leaf: true }]]);
  rejects(Middle, [['--leaf', 'unknown-option']]);
  rejects(Leaf, [['--own', 'unknown-option']]);
});

test('a field may be redeclared as another kind', () => {
  class Moved extends Base {
    @Param() override first = '';
  }
  expect(parse(Moved, '--first x').first).toBe('x');
});

test("a subclass's initial value is the default", () => {
  class Secure extends Base {
    override port = 443;
  }
  expect(earlyExit(Secure, '-h').text).toContain('default: 443');
  expect(earlyExit(Base, '-h').text).toContain('default: 80');
});

test('decorators install no accessor, and add no property to a class', () => {
  class Tool {
    @Flag() force = false;
    @Subcommand(Base) go?: Base;
  }
  expect(Object.getOwnPropertyNames(Tool.prototype)).toEqual(['constructor']);
  const tool = parse(Tool, '--force go');
  expect(Object.getOwnPropertyDescriptor(tool, 'force')).toMatchObject({ value: true, writable: true });
  expect(Reflect.ownKeys(tool)).toEqual(['force', 'go']);
});

test('an accessor field is filled through its setter, in the order written', () => {
  class Move {
    @Positional(true) from!: string;
    @Positional() accessor to = '';
  }
  const move = parse(Move, 'a b');
  expect([move.from, move.to]).toEqual(['a', 'b']);
});

test('a redeclared positional keeps its place', () => {
  class Strict extends Child {
    @Positional(true) override first = '';
  }
  expect(parse(Strict, 'a b')).toMatchObject({ first: 'a', second: 'b' });
});
