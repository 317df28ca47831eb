// How argument files and config files rank against the other sources of values.
import { Command, Flag, Param, sourceOf } from 'argclass';
import { argFiles, configFile } from 'argclass/files';
import { useScratchDirectory, write } from '../../files/scratch.js';
import { failure, parse } from '../../support/parsing.js';

@Command({
  plugins: [argFiles({ defaults: 'defaults' }), configFile({ paths: ['tool.json'] })],
  rules: [{ atMostOneOf: ['json', 'table'] }],
})
class Tool {
  @Flag({ env: 'JSON' }) json = false;
  @Flag() table = false;
  @Param() out = '';
  @Param({ arity: { min: 1 } }) tag: string[] = [];
}

useScratchDirectory();

test('in a conflict, a config file overrides settings.config and an environment variable overrides the file', () => {
  write({ 'tool.json': '{ "table": true }' });
  expect(parse(Tool, '', { config: { json: true } })).toMatchObject({ table: true, json: false });
  expect(parse(Tool, '', { env: { JSON: '1' } })).toMatchObject({ table: false, json: true });
});

test('a violated rule says where each option came from', () => {
  const messageOf = (...args: Parameters<typeof failure>) => failure(...args).problems[0]?.message;
  write({ more: '--json' });
  expect(messageOf(Tool, '@more --table')).toBe("'--json' (from more) and '--table' cannot be used together");
  expect(messageOf(Tool, '', { config: { json: true, table: true } })).toContain("'--json' (from the config) and");
  write({ 'tool.json': '{ "json": true, "table": true }' });
  expect(messageOf(Tool, '')).toContain("'--json' (from tool.json) and");
});

test('sourceOf gives indexes in the original argv, whatever the files add', () => {
  write({ defaults: '--out a', more: '--tag a\n--tag b' });
  const tool = parse(Tool, '@more --table', { config: {} });
  expect(sourceOf(tool, 'out')).toEqual({ from: 'config', path: 'defaults' });
  expect(sourceOf(tool, 'tag')).toEqual({ from: 'argv', index: 0 });
  expect(sourceOf(tool, 'table')).toEqual({ from: 'argv', index: 1 });
  expect(sourceOf(parse(Tool, '@more', { env: { JSON: '1' } }), 'json')).toEqual({ from: 'env', name: 'JSON' });
});

test('overriding the defaults file is not a repeated option', () => {
  write({ defaults: '--out a' });
  expect(parse(Tool, '--out b', { syntax: { repeats: 'error' } }).out).toBe('b');
});

test('an argument file ends the optional values of a param', () => {
  write({ more: '--table' });
  expect(parse(Tool, '--tag a b @more')).toMatchObject({ tag: ['a', 'b'], table: true });
});
