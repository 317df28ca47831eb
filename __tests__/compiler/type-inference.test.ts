import { Flag, Param, parseInto } from 'argclass';
import { accepts, expectSchemaError, parse, rejects } from '../support/parsing.js';

describe('the type comes from the initial value', () => {
  class Tool {
    @Param() jobs = 4;
    @Param() on = false;
    @Param() size = 0n;
    @Param() since = new Date(0);
    @Param() home = new URL('https://example.org/');
    @Param({ type: 'integer' }) port = 80;
  }
  accepts(Tool, [
    ['--jobs 2.5 --on yes --size 3', { jobs: 2.5, on: true, size: 3n }],
    ['--since 2026-03-01 --home file:///a', { since: new Date(2026, 2, 1), home: new URL('file:///a') }],
  ]);
  rejects(Tool, [
    ['--jobs x', 'invalid-value'],
    ['--on', 'missing-value'],
    ['--port 2.5', 'invalid-value'],
  ]);

  test('the first instance that is parsed decides the type', () => {
    parse(Tool, '');
    expect(parseInto(Object.assign(new Tool(), { jobs: 'many' }), '--jobs 2').jobs).toBe(2);
  });
});

describe('without an initial value', () => {
  test('design:type is used where the compiler records it; otherwise the type is string', () => {
    class Tool {
      // @ts-expect-error -- standard decorators cannot see the type
      @Param() port?: number;
      // @ts-expect-error -- nor that it is a list
      @Param(true) tag!: string[];
    }
    expect(parse(Tool, '--port 80 --tag a')).toEqual(
      LEGACY_DECORATORS ? { port: 80, tag: ['a'] } : { port: '80', tag: 'a' },
    );
  });

  test('legacy decorators reject a union type rather than guess', () => {
    class Tool {
      @Param() out: string | undefined;
    }
    if (LEGACY_DECORATORS) expectSchemaError(Tool, 'Tool.out', /type.*emitDecoratorMetadata/);
    else expect(parse(Tool, '--out 1').out).toBe('1');
  });

  test('type, choices and @Flag need no metadata', () => {
    class Tool {
      @Param({ type: 'number' }) port: number | undefined;
      @Param({ choices: [1, 2] }) level: 1 | 2 | undefined;
      @Flag() force: boolean | undefined;
    }
    expect(parse(Tool, '--port 80 --level 2 --force')).toEqual({ port: 80, level: 2, force: true });
  });
});

test('importing the package provides the metadata that decorators need', () => {
  expect(typeof Symbol.metadata).toBe('symbol');
  expect(Reflect).toHaveProperty('metadata', expect.any(Function));
});
