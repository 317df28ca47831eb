import { Alias, Command, Flag, Param, Positional, SchemaError, Subcommand, parseInto, type Settings } from 'argclass';
import { argFiles, configFile } from 'argclass/files';
import { path } from 'argclass/types';
import { errorOf, useScratchDirectory, write } from './scratch.js';

class Dev {
  @Param({ type: 'integer' }) port?: number;
  @Positional() roots: string[] = [];
}

@Command({
  plugins: [argFiles(), configFile({ option: 'configFile', paths: ['site.json'] })],
  syntax: { looseNames: true, spacedFlagValues: true },
})
class Site {
  @Param({ type: path, arity: 'optional', negatable: true }) @Alias('rc', { hidden: true }) configFile?:
    string | boolean;
  @Param() outDir?: string;
  @Param({ arity: 'optional', negatable: true }) open?: string | boolean;
  @Param({ type: ['string', 'integer'] }) put?: [string, number];
  @Flag() @Alias('C', { negates: true }) cheese = true;
  @Subcommand(Dev, { default: true, yields: true }) dev?: Dev;
  @Subcommand(Dev) preview?: Dev;
}

const parse = (line: string, settings?: Settings): Site => parseInto(new Site(), line, settings);

useScratchDirectory();

test.each<[string, object]>([
  ['--outDir my dist\n-C', { outDir: 'my dist', cheese: false }],
  ['--open\n--out_dir = a', { open: true, outDir: 'a' }],
  ['--open /a b', { open: '/a b' }],
  ['--no-open\nsrc', { open: false, dev: { roots: ['src'] } }],
  ['--cheese false', { cheese: false }],
  ['--put my key\n1', { put: ['my key', 1] }],
  ['--put a 1', { put: ['a', 1] }],
  ['--put "my key" 1\n--open', { put: ['my key', 1], open: true }],
  ['--port 1\npreview', { dev: undefined, preview: { port: 1 } }],
  ['--port 1\nsrc\npreview', { dev: { port: 1, roots: ['src', 'preview'] } }],
])('the argument file %j', (content, expected) => {
  write({ a: content });
  expect(parse('@a', { warn: () => {}, syntax: { flagValues: false } })).toMatchObject(expected);
});

test.each(['--no-open x', '-C x'])('a negation takes no value on its line: %s', (content) => {
  write({ a: content });
  for (const longValue of ['either', 'next'] as const)
    expect(errorOf(() => parse('@a', { syntax: { longValue } })).problems).toMatchObject([
      { code: 'unexpected-value' },
    ]);
});

test.each<[string, Settings['config'], string | undefined]>([
  ['--config-file', undefined, 'usual'],
  ['--no-config-file', undefined, undefined],
  ['--rc my.json', undefined, 'mine'],
  ['', { CONFIG_FILE: 'my.json' }, 'mine'],
  ['', { rc: 'my.json' }, 'mine'],
  ['', { configFile: false }, undefined],
])('the config file of %j with %j', (line, config, outDir) => {
  write({ 'site.json': '{"outDir": "usual"}', 'my.json': '{"OUT_DIR": "mine"}' });
  expect(parse(line, { config }).outDir).toBe(outDir);
});

test('the field that names the config file is no tuple, and is not implied', () => {
  const plugins = [configFile({ option: 'config' })];
  @Command({ plugins })
  class Pair {
    @Param({ type: ['string', 'string'] }) config?: [string, string];
  }
  @Command({ plugins })
  class Implied {
    @Param() config?: string;
    @Flag({ implies: { config: 'ci.json' } }) ci = false;
  }
  for (const Class of [Pair, Implied]) expect(() => parseInto(new Class(), [])).toThrow(SchemaError);
});
