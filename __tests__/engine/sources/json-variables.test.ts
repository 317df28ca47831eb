import { Command, Param } from 'argclass';
import { json } from 'argclass/types';
import { accepts, failure, rejects } from '../../support/parsing.js';

@Command({ envPrefix: 'T' })
class Options {
  @Param() text = '';
  @Param() tag: string[] = ['initial'];
  @Param({ type: 'integer', max: 999 }) port: number[] = [];
  @Param({ type: 'bigint' }) id: bigint[] = [];
  @Param({ set: true }) feature = new Set<string>();
  @Param({ type: 'number' }) weight = new Map<string, number>();
  @Param({ type: ['string', 'integer'], multiple: false }) pair: [string, number] = ['', 0];
  @Param({ type: ['integer', 'integer'], multiple: true }) size: [number, number][] = [];
  @Param({ arity: 2 }) range: string[] = [];
  @Param({ envSeparator: false }) whole: string[] = [];
  @Param({ type: json, multiple: true }) data: unknown[] = [];
  @Param({ secret: true, type: 'integer' }) pin: number[] = [];
}

accepts(Options, [
  ['', { tag: ['a,b', ' c', ''] }, { env: { T_TAG: ' ["a,b", " c", ""]\r' } }],
  ['', { tag: [] }, { env: { T_TAG: '[]' } }],
  ['', { port: [80, 443] }, { env: { T_PORT: '[80, "443"]' } }],
  ['', { feature: new Set(['a']) }, { env: { T_FEATURE: '["a", "a"]' } }],
  ['', { weight: new Map([['a=b', 0.5]]) }, { env: { T_WEIGHT: '{"a=b": 0.5}' } }],
  ['', { pair: ['a,b', 1] }, { env: { T_PAIR: '["a,b", 1]' } }],
  ['', { size: [[3, 4]] }, { env: { T_SIZE: '[[3, 4]]' } }],
  // The rest are read as text.
  ['', { tag: ['[::1]', '[::2]'] }, { env: { T_TAG: '[::1],[::2]' } }],
  ['', { tag: ['"a"'] }, { env: { T_TAG: '"a"' } }],
  ['', { text: '["a"]' }, { env: { T_TEXT: '["a"]' } }],
  ['', { whole: ['["a","b"]'] }, { env: { T_WHOLE: '["a","b"]' } }],
  ['', { data: [[1]] }, { env: { T_DATA: '[1]' } }],
]);

rejects(Options, [
  ['', { code: 'invalid-value', message: expect.stringMatching(/T_PORT.*1000/) }, { env: { T_PORT: '[1, 1000]' } }],
  ['', { code: 'invalid-value', message: expect.stringMatching(/T_PORT.*'x'/) }, { env: { T_PORT: '[1, "x"]' } }],
  ['', { code: 'invalid-value', message: expect.stringMatching(/T_TAG.*null/) }, { env: { T_TAG: '[null]' } }],
  ['', { code: 'invalid-value', message: expect.stringMatching(/T_TAG.*an object/) }, { env: { T_TAG: '{"a": "b"}' } }],
  ['', 'invalid-value', { env: { T_TAG: '[1.10]' } }],
  ['', 'invalid-value', { env: { T_ID: '[12345678901234567890]' } }],
  ['', 'invalid-value', { env: { T_RANGE: '["a", "b", "c"]' } }],
]);

test.each(['["zq81xw7k"]', '[8172.5]'])('the secret %s is not shown', (text) => {
  expect(failure(Options, '', { env: { T_PIN: text } }).message).not.toMatch(/zq81|8172/);
});
