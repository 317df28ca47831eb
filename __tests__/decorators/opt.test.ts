import { Alias, Opt, helpText } from 'argclass';
import { accepts, expectSchemaError, parse, rejects } from '../support/parsing.js';

describe('names', () => {
  class Tool {
    @Opt('f, foo-bar') force = false;
    @Opt('out,o') @Alias('output') target = '';
    @Opt('') dryRun = false;
    @Opt('v', { count: true }) verbose = 0;
  }
  accepts(Tool, [
    ['-f -o a', { force: true, target: 'a' }],
    ['--foo-bar --output a', { force: true, target: 'a' }],
    ['--dry-run -vv', { dryRun: true, verbose: 2 }],
  ]);
  rejects(Tool, [['--force', 'unknown-option']]);

  test('keep their order in help', () => expect(helpText(new Tool())).toContain('--out, -o, --output'));
});

describe('defaults', () => {
  class Tool {
    @Opt('=-20') shift = 0;
    @Opt('=[::1]') host = '';
    @Opt('=a=b,c') query = 'replaced';
    @Opt('=[]') none = ['x'];
    @Opt('=') blank: string[] = [];
    @Opt('=a,b') one: string[] = [];
    @Opt('pair=/[x,1/y,2]') pairs: string[] = [];
    @Opt('n,num=[-4,5]', { type: 'integer' }) nums: number[] = [];
  }
  accepts(Tool, [
    ['', { shift: -20, host: '[::1]', query: 'a=b,c' }],
    [[], { none: [], blank: [''], one: ['a,b'], pairs: ['x,1', 'y,2'], nums: [-4, 5] }],
    ['--shift 3 -n 7 --num=8 --pair p', { shift: 3, nums: [7, 8], pairs: ['p'] }],
    ['', { shift: 1 }, { config: { shift: 1 } }],
  ]);

  test('are created afresh for each parse', () => {
    parse(Tool, '').nums.push(6);
    expect(parse(Tool, '').nums).toEqual([-4, 5]);
  });

  test('show in help', () => expect(helpText(new Tool())).toMatch(/--shift.*default: -20/));
});

describe('schema errors', () => {
  test('a default on a flag', () => {
    class Tool {
      @Opt('k=true') keep = false;
    }
    expectSchemaError(Tool, 'Tool.keep', 'default');
  });

  test('a default that does not convert', () => {
    class Tool {
      @Opt('=many') jobs = 0;
    }
    expectSchemaError(Tool, 'Tool.jobs', 'many');
  });

  test('a default outside the bounds', () => {
    class Tool {
      @Opt('=0', { min: 1 }) jobs = 1;
    }
    expectSchemaError(Tool, 'Tool.jobs', 'default');
  });

  test('nothing to infer from, unless the compiler recorded the type', () => {
    class Tool {
      @Opt('n=1') count?: number;
    }
    if (LEGACY_DECORATORS) expect(parse(Tool, '').count).toBe(1);
    else expectSchemaError(Tool, 'Tool.count', /type.*emitDecoratorMetadata/);
  });
});
