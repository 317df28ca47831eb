import { Alias, Command, Flag, Param, Positional, Subcommand, parseInto } from 'argclass';
import { accepts, parse, rejects, roundTrips } from '../../support/parsing.js';

describe('a list', () => {
  class Note {
    @Param() @Alias('t') tag = ['base'];
    @Param({ multiple: true }) link?: string[];
    @Param({ type: 'integer', separator: ',', max: 9 }) page?: number[];
    @Positional() files: string[] = [];
  }
  accepts(Note, [
    ['', { tag: ['base'], link: [], page: [] }],
    ['-t a --tag b c', { tag: ['a', 'b'], files: ['c'] }],
    ['-t a -t a', { tag: ['a', 'a'] }],
    ['--tag a,b', { tag: ['a,b'] }],
    ['--link x', { link: ['x'] }],
    ['--page 1,2 --page 3', { page: [1, 2, 3] }],
  ]);
  rejects(Note, [
    ['--page 1,x', { code: 'invalid-value', message: expect.stringContaining("'x'") }],
    ['--page 1,10', 'invalid-value'],
    ['--page 1,', 'invalid-value'],
  ]);

  test('replaces the initial array without changing it', () => {
    const note = new Note();
    const initial = note.tag;
    expect(parseInto(note, '-t a').tag).toEqual(['a']);
    expect(initial).toEqual(['base']);
  });

  test('is not shared between instances', () => {
    parse(Note, '').link?.push('x');
    expect(parse(Note, '').link).toEqual([]);
  });
});

describe('a required list', () => {
  class Send {
    @Param({ required: true, multiple: true }) to!: string[];
  }
  accepts(Send, [['--to a', { to: ['a'] }]]);
  rejects(Send, [['', 'missing-required']]);
});

describe('a map', () => {
  class Make {
    @Param({ map: true, type: 'integer' }) @Alias('D') define?: Map<string, number>;
    @Param({ separator: ',' }) label = new Map([['team', 'core']]);
  }
  const entries = (object: object) => new Map(Object.entries(object));
  accepts(Make, [
    ['', { define: new Map(), label: entries({ team: 'core' }) }],
    ['-Da=1 -D b=2 --define=a=3', { define: entries({ a: 3, b: 2 }) }],
    ['-D __proto__=2', { define: new Map([['__proto__', 2]]) }],
    ['--label a=x=y,b=', { label: entries({ a: 'x=y', b: '' }) }],
  ]);
  rejects(Make, [
    ['-D a', { code: 'invalid-value', message: expect.stringContaining('KEY=VALUE') }],
    ['-D =1', 'invalid-value'],
    ['-D a=x', 'invalid-value'],
  ]);

  test('leaves the initial map unchanged', () => {
    const make = new Make();
    const initial = make.label;
    parseInto(make, '--label team=web');
    expect(initial).toEqual(entries({ team: 'core' }));
  });
});

describe('arity', () => {
  class Show {}
  class Draw {
    @Flag() @Alias('k') keep = false;
    @Param({ arity: 2, type: 'number' }) size: number[] = [];
    @Param({ arity: { min: 1, max: 3 } }) @Alias('p') pick: string[] = [];
    @Param({ arity: { min: 0 } }) any = ['initial'];
    @Param({ arity: 'rest' }) exec: string[] = [];
    @Positional() files: string[] = [];
    @Subcommand(Show) show?: Show;
  }
  accepts(Draw, [
    ['--size 3 -4 f', { size: [3, -4], files: ['f'] }],
    ['--size=3 4 f', { size: [3, 4], files: ['f'] }],
    ['--size 1 2 --size 3 4', { size: [1, 2, 3, 4] }],
    ['-p a b c d', { pick: ['a', 'b', 'c'], files: ['d'] }],
    ['-p a - -5', { pick: ['a', '-', '-5'] }],
    ['-p a -k b', { pick: ['a'], keep: true, files: ['b'] }],
    ['-p a -- b', { pick: ['a'], files: ['b'] }],
    ['-p a show', { pick: ['a'], show: expect.any(Show) }],
    ['-p show', { pick: ['show'], show: undefined }],
    ['--pick=a b', { pick: ['a'], files: ['b'] }],
    ['-p=a b', { pick: ['a'], files: ['b'] }],
    ['-pa b', { pick: ['a', 'b'] }],
    ['-p a -p b', { pick: ['a', 'b'] }],
    ['--any -k', { any: [], keep: true }],
    ['--any a b c d', { any: ['a', 'b', 'c', 'd'] }],
    ['--exec rm -k -- --help show', { exec: ['rm', '-k', '--', '--help', 'show'], keep: false, show: undefined }],
    ['--exec --keep', { exec: ['--keep'], keep: false }],
    ['--exec=rm -k', { exec: ['rm'], keep: true }],
  ]);
  rejects(Draw, [
    ['--size 3', { code: 'missing-value', index: 0 }],
    ['--size 3 -k', 'missing-value'],
    ['--size 3 x', { code: 'invalid-value', index: 2 }],
    ['-p a -z', 'unknown-option'],
    ['--exec', 'missing-value'],
  ]);
});

describe('a positional map', () => {
  class Env {
    @Positional() variables = new Map<string, string>();
  }
  accepts(Env, [['a=1 b=2', { variables: new Map(Object.entries({ a: '1', b: '2' })) }]]);
});

describe("arity under longValue: 'joined'", () => {
  class Draw {
    @Param({ arity: 2 }) size: string[] = [];
    @Param({ arity: { min: 0 } }) any: string[] = [];
    @Positional() files: string[] = [];
  }
  const settings = { syntax: { longValue: 'joined' } } as const;
  accepts(Draw, [
    ['--size=3 4 f', { size: ['3', '4'], files: ['f'] }, settings],
    ['--any f', { any: [], files: ['f'] }, settings],
  ]);
  rejects(Draw, [['--size 3 4', 'missing-value', settings]]);
});

describe('the optional values of an arity', () => {
  class Add {}
  @Command({ subcommandAt: 1 })
  class Tool {
    @Param({ arity: { min: 2, max: 3 }, env: 'SIZE' }) size: string[] = [];
    @Positional() place = '';
    @Subcommand(Add) add?: Add;
  }
  accepts(Tool, [
    ['--size 1 2 3 4', { size: ['1', '2', '3'], place: '4' }],
    // A subcommand's name ends them only where it would start that subcommand.
    ['--size 1 2 add', { size: ['1', '2', 'add'], add: undefined }],
    ['here --size 1 2 add', { size: ['1', '2'], add: {} }],
  ]);
  const message = expect.stringContaining('at least 2 values');
  rejects(Tool, [['', { code: 'invalid-value', message }, { env: { SIZE: '1' } }]]);
});

describe('an empty argument', () => {
  class Tool {
    @Param({ separator: ',' }) skip = ['tmp'];
    @Param() tag: string[] = [];
    @Positional({ separator: ',', type: 'integer' }) ids = [1];
  }
  accepts(Tool, [
    ["--skip a --skip '' --tag= ''", { skip: [], tag: [''], ids: [] }],
    ["--skip , 2 '' 3", { skip: ['', ''], ids: [2, 3] }],
    ['', { skip: [] }, { config: { skip: '' } }],
  ]);

  roundTrips(Tool, ["--skip= ''", '--skip ,a']);
});
