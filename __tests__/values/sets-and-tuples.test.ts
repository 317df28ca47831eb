import { Param, Positional, helpText, toArgv, type Source } from 'argclass';
import { accepts, expectSchemaError, failure, parse, rejects } from '../support/parsing.js';

describe('a set', () => {
  class Tool {
    @Param({ env: 'CAP' }) cap = new Set(['x']);
    @Param({ set: true, type: 'integer', separator: ',' }) id?: Set<number>;
    @Param({ type: (text: string) => new Set(text) }) letters = new Set('ab');
    @Positional() files = new Set<string>();
  }
  accepts(Tool, [
    ['--cap a --cap b --cap a --id 1,1,2 f f', { cap: new Set('ab'), id: new Set([1, 2]), files: new Set('f') }],
    ['', { cap: new Set('x'), id: new Set() }],
    ['', { cap: new Set('ab') }, { env: { CAP: 'a,b' } }],
    ['', { cap: new Set('y'), id: new Set([3]) }, { config: { cap: ['y'], id: new Set([3]) } }],
    ['--letters xy', { letters: new Set('xy') }],
  ]);

  test('shows its elements in help, and is written back', () => {
    expect(helpText(new Tool())).toMatch(/default: x\][^]*default: a, b\]/);
    expect(toArgv(parse(Tool, '--cap a --cap b f'))).toEqual(['--cap=a', '--cap=b', 'f']);
  });
});

describe('a tuple', () => {
  class Tool {
    @Param({ type: ['string', 'integer'], env: 'PUT', validate: ([key]) => key !== 'no' }) put?: [string, number];
    @Param({ type: ['integer', 'integer'], separator: 'x', min: 1, env: 'SIZE' }) size: [number, number] = [8, 6];
    @Param({ type: ['string', 'boolean'], multiple: true, env: 'PAIRS' }) pair: [string, boolean][] = [];
  }
  accepts(Tool, [
    ['--put a 1 --put=b 2 --size 3x4', { put: ['b', 2], size: [3, 4], pair: [] }],
    [
      '--pair a yes --pair b no',
      {
        pair: [
          ['a', true],
          ['b', false],
        ],
      },
    ],
    ['', { put: ['a', 1], size: [3, 4], pair: [['a', true]] }, { env: { PUT: 'a,1', SIZE: '3x4', PAIRS: 'a,on' } }],
    [
      '',
      { put: ['a', 1], size: [3, 4], pair: [['a', true]] },
      { config: { put: ['a', 1], size: '3x4', pair: [['a', true]] } },
    ],
  ]);
  rejects(Tool, [
    ['--put a', { code: 'missing-value', message: "'--put' needs 2 values" }],
    ['--put a b', { code: 'invalid-value', index: 2 }],
    ['--put no 1', 'invalid-value'],
    ['--size 3', { code: 'invalid-value', message: "'--size' takes 2 values joined by 'x', not '3'" }],
    ['--size 3x0', { code: 'invalid-value', message: "'--size' takes a number of at least 1, not '0'" }],
    ['', 'invalid-value', { config: { put: ['a'] } }],
    ['', 'invalid-value', { env: { PAIRS: 'a,on,b' } }],
  ]);

  test('is shown and written back', () => {
    expect(helpText(new Tool())).toMatch(/--put <text> <n>[^]*--size <n>x<n>[^]*default: 8x6/);
    const tool = parse(Tool, '--put a 1 --size 3x4 --pair a yes --pair b no');
    expect(parse(Tool, toArgv(tool))).toEqual(tool);
  });

  test('as a positional needs a separator', () => {
    class Spot {
      @Positional({ type: ['number', 'number'] }) at?: [number, number];
    }
    expectSchemaError(Spot, 'Spot.at', 'needs a separator');
  });
});

describe('a reusable type', () => {
  const sources: Source[] = [];
  const percent = {
    placeholder: 'percent',
    parse(text: string, source: Source): number {
      sources.push(source);
      if (/^\d+%$/.test(text)) return parseInt(text) / 100;
      throw Object.assign(new Error('no sign'), { expected: 'a percentage', tip: 'write 50%' });
    },
    fromConfig: (value: unknown): number => Number(value),
    format: (value: number): string => `${value * 100}%`,
  };
  class Tool {
    @Param({ type: percent, max: 1, env: 'SHARE' }) share = 0.5;
    @Param({ type: percent, choices: [0.25, 0.75], placeholder: 'step' }) step?: number;
  }
  accepts(Tool, [
    ['--share 20% --step 25%', { share: 0.2, step: 0.25 }],
    ['', { share: 0.1 }, { config: { share: 0.1 } }],
  ]);
  rejects(Tool, [
    ['--share 200%', { code: 'invalid-value', message: "'--share' takes a value of at most 100%, not '200%'" }],
    ['--step 50%', { code: 'invalid-value', message: "'--step' takes 25% or 75%, not '50%'" }],
    ['', 'invalid-value', { config: { share: 2 } }],
  ]);

  test('is given the source of its text', () => {
    sources.length = 0;
    parse(Tool, '--step 25%', { env: { SHARE: '1%' } });
    expect(sources).toEqual([
      { from: 'argv', index: 0 },
      { from: 'env', name: 'SHARE' },
    ]);
  });

  test('supplies its own text for errors, help and toArgv', () => {
    expect(failure(Tool, '--share 5').message).toMatch(/takes a percentage, not '5'[^]*tip: write 50%/);
    expect(helpText(new Tool())).toMatch(/--share <percent> +\[at most 100%\] \[default: 50%\][^]*--step <step>/);
    expect(toArgv(parse(Tool, '--share 20%'))).toEqual(['--share=20%']);
  });

  test('a function that happens to have parse is still called', () => {
    class Other {
      @Param({ type: Object.assign((text: string) => text.length, { parse: () => -1 }) }) size = 0;
    }
    expect(parse(Other, '--size abc').size).toBe(3);
  });
});

describe('envSeparator', () => {
  class Tool {
    @Param({ env: 'H', envSeparator: false }) header: string[] = [];
    @Param({ env: 'D', envSeparator: ':', separator: ',' }) dir: string[] = [];
  }
  accepts(Tool, [
    ['--dir a:b', { header: ['Accept: a, b'], dir: ['a:b'] }, { env: { H: 'Accept: a, b' } }],
    ['', { dir: ['a,b', 'c'] }, { env: { D: 'a,b:c' } }],
  ]);

  test('needs a list', () => {
    class One {
      @Param({ envSeparator: ':' }) it = '';
    }
    expectSchemaError(One, 'One.it', 'multiple: true');
  });
});
