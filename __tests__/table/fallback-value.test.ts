import { Alias, Command, Param, Positional, decorate, helpText, toArgv } from 'argclass';
import { accepts, expectSchemaError, parse, rejects } from '../support/parsing.js';

@Command({ name: 'cc' })
class Compiler {
  @Param({ type: 'integer', fallbackValue: '1', separator: ',', env: 'DEFINES' })
  @Alias('D')
  define = new Map<string, number>();
  @Positional({ fallbackValue: '' }) vars = new Map<string, string>();
}

const map = (entries: object): Map<string, unknown> => new Map(Object.entries(entries));

describe('fallbackValue', () => {
  accepts(Compiler, [
    ['-D DEBUG -DLEVEL=3 -DA,B=0', { define: map({ DEBUG: 1, LEVEL: 3, A: 1, B: 0 }) }],
    ['x y=2', { vars: map({ x: '', y: '2' }) }],
    ['', { define: map({ A: 1, B: 2 }) }, { env: { DEFINES: 'A,B=2' } }],
    ['', { define: map({ A: 1 }) }, { config: { define: ['A'] } }],
  ]);
  rejects(Compiler, [
    ['-D DEBUG=', 'invalid-value'],
    ['--define =1', 'invalid-value'],
    [[''], 'invalid-value'],
  ]);

  test('help shows that the value is optional, and what it is then', () => {
    expect(helpText(new Compiler(), { width: 200 })).toMatch(/--define <KEY\[=VALUE]>.*\[KEY alone means KEY=1]/);
  });

  test('toArgv writes the value out', () => {
    expect(toArgv(parse(Compiler, '-D A'))).toEqual(['--define=A=1']);
  });

  test.each([
    [{ fallbackValue: '1' }, 'add map: true'],
    [{ fallbackValue: 'x', map: true, type: 'integer' }, 'takes a whole number'],
    [{ fallbackValue: 'x', map: true, choices: ['on', 'off'] }, 'takes on or off'],
    [{ fallbackValue: 1, map: true }, 'must be of type string'],
  ])('%j is an error', (options, fix) => {
    const Wrong = decorate(class Wrong {}, { define: Param(options as never) } as never);
    expectSchemaError(Wrong, 'Wrong.define', fix);
  });
});
