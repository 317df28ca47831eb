// `settings.cwd` and `~` mean the same for argument files, config files and the `path` type.
import { resolve } from 'node:path';
import { Command, Param, parseInto, sourceOf, type Settings } from 'argclass';
import { argFiles, configFile } from 'argclass/files';
import { path } from 'argclass/types';
import { errorOf, useScratchDirectory, write } from './scratch.js';

@Command({
  envPrefix: 'TOOL',
  plugins: [argFiles({ defaults: 'rc' }), configFile({ option: 'config', paths: ['a.json', 'b.json'] })],
})
class Tool {
  @Param() config?: string;
  @Param() tag: string[] = [];
  @Param({ type: path({ kind: 'file', exists: true }) }) input?: string;
  @Param({ type: path({ exists: false }) }) output?: string;
}

const parse = (argv: string[], { env, ...settings }: Settings = {}) =>
  parseInto(new Tool(), argv, { cwd: 'app', env: { HOME: resolve('home'), ...env }, ...settings });

useScratchDirectory();
beforeEach(() => write({ 'app/here': '', 'home/mine': '', outside: '' }));

test('argument files start at settings.cwd, and a nested one at its parent', () => {
  write({ 'app/rc': '--tag 1', 'app/d/a': '--tag 2\n@b\n@~/c', 'app/d/b': '--tag 3', 'home/c': '--tag 4', rc: '--x' });
  expect(parse(['@d/a']).tag).toEqual(['1', '2', '3', '4']);
});

test('config files start at settings.cwd, and a directory among the paths is passed over', () => {
  write({ 'app/a.json/x': '', 'app/b.json': '{"tag": "b"}', 'app/d/c.json': '{"input": "../here"}', 'a.json': '{' });
  const tool = parse([]);
  expect([tool.tag, sourceOf(tool, 'tag')]).toEqual([['b'], { from: 'config', path: resolve('app/b.json') }]);
  expect(parse(['--config', 'd/c.json']).input).toBe(resolve('app/here'));
});

describe.each<[string, (key: string, text: string) => Tool]>([
  ['an argument', (key, text) => parse([`--${key}`, text])],
  ['a variable', (key, text) => parse([], { env: { [`TOOL_${key.toUpperCase()}`]: text } })],
  ['settings.config', (key, text) => parse([], { config: { [key]: text } })],
])('a path from %s', (_, parseOne) => {
  test('is checked from settings.cwd, and stays as it was written', () => {
    expect(parseOne('input', 'here').input).toBe('here');
    expect(parseOne('output', 'outside').output).toBe('outside');
    for (const text of ['outside', 'here/']) expect(errorOf(() => parseOne('input', text)).message).toMatch(/exists/);
  });

  test('takes ~ from settings.env', () => {
    expect(parseOne('input', '~/mine').input).toBe(resolve('home/mine'));
  });
});

test('an empty HOME does not turn ~ into the root directory', () => {
  expect(parse(['--output', '~/no-such-file'], { env: { HOME: '' } }).output).toMatch(/.\/no-such-file$/);
});
