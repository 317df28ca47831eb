// Completion of enums, tuples, hidden and deprecated aliases, optional values and loosely spelled names.
import { Alias, Command, Flag, Group, Param, Positional, Subcommand } from 'argclass';
import { complete, completion } from 'argclass/completion';
import { runCaptured } from 'argclass/testing';
import { duration, path } from 'argclass/types';

enum Level {
  Quiet,
  VeryLoud,
}

const colour = { parse: (text: string) => text, complete: () => ['red', 'rose'] };

class Coverage {
  @Flag() enabled = false;
}

class Dev {
  @Param({ type: 'integer' }) port?: number;
  @Param({ arity: 'optional' }) host?: string | boolean;
  @Positional() root?: string;
}

class Preview {
  @Flag() strict = false;
}

@Command({ name: 'site', plugins: [completion()], version: '1', helpNames: ['?', 'usage'], versionNames: ['v'] })
class Site {
  @Param({ choices: Level }) level = Level.Quiet;
  @Param({
    choices: [{ value: 'fast', description: 'Risky' }, 'Full', { value: 'former', hidden: true }],
    ignoreCase: true,
  })
  sync?: string;
  @Param({ choices: ['a', 'b'], separator: ',' }) caps = new Set<'a' | 'b'>();
  @Param({ type: [colour, 'boolean', 'integer'] }) paint?: [string, boolean, number];
  @Param({ type: ['boolean', colour], separator: ':' }) pair?: [boolean, string];
  @Param({ type: colour }) tints = new Map<string, string>();
  @Param({ type: duration, choices: [1000, 60_000] }) every?: number;
  @Param({ type: duration }) wait?: number;
  @Param({ type: path }) into?: string;
  @Param({ complete: 'none' }) title?: string;
  @Param({ arity: 'optional', negatable: true, choices: ['tab'] }) open?: 'tab' | boolean;
  @Param()
  @Alias('net', { hidden: true })
  @Alias('nets', { deprecated: true })
  @Alias('nw', { deprecated: true, hidden: false })
  network?: string;
  @Flag() @Alias('C', { negates: true }) @Alias('H', { hidden: true }) cheese = true;
  @Group({ prefix: 'coverage.' }) coverage = new Coverage();
  @Subcommand(Dev, { default: true, yields: true }) dev?: Dev;
  @Subcommand(Preview) @Alias('peek', { hidden: true }) preview?: Preview;
}

@Command({ name: 'loose', plugins: [completion()], syntax: { looseNames: true, spacedFlagValues: true } })
class Loose {
  @Param({ choices: ['dist'] }) outDirName?: string;
  @Flag() raw = false;
  @Flag({ count: true }) verbose = 0;
  @Positional({ choices: ['tests'] }) what?: string;
}

const candidatesFor = async (instance: object, commandLine: string): Promise<string[]> =>
  (await complete(instance, commandLine.split(' '))).map(({ value }) => value);

/** Returns the reply to fish: the kind of paths to add, then the candidates. */
async function replyTo(instance: object, commandLine: string): Promise<string[]> {
  const { stdout } = await runCaptured(instance, ['--argclass-tab-request', 'fish', ...commandLine.split(' ')]);
  return stdout
    .trim()
    .split('\n')
    .slice(1, -1)
    .map((each) => each.split('\t')[0] as string);
}

test.each<[string, string[]]>([
  ['--level ', ['quiet', 'very-loud']],
  ['--sync f', ['fast', 'Full']],
  ['--sync=FU', ['--sync=Full']],
  ['--caps a,', ['a,b']],
  ['--paint r', ['red', 'rose']],
  ['--paint red ', ['true', 'false']],
  ['--paint=red t', ['true']],
  ['--paint red true ', []],
  ['--pair t', ['true:']],
  ['--pair=true:ro', ['--pair=true:rose']],
  ['--pair true:red:', []],
  ['--tints wall=re', ['wall=red']],
  ['--every ', ['1s', '1m']],
  ['--open t', ['tab']],
  ['--open --no-o', ['--no-open']],
  ['--no-open=', []],
  ['--ne', ['--network']],
  ['--no-ne', []],
  ['-CH', []],
  ['--coverage.', ['--coverage.enabled']],
  ['--u', ['--usage']],
  ['--he', []],
  ['-v', ['-v']],
  ['pe', []],
  ['--port 1 ', ['dev', 'preview']],
  ['--port 1 preview --st', ['--strict']],
  ['--port 1 src p', []],
  ['--port 1 -- p', []],
  ['--host p', []],
  ['dev --port 1 p', []],
])('%s<Tab>', async (commandLine, values) => {
  expect(await candidatesFor(new Site(), commandLine)).toEqual(values);
});

test.each([
  ['--sync fa', 'Risky'],
  ['-C', 'Turn off cheese'],
  ['--nw', '(deprecated)'],
])('%s<Tab> is described as %j', async (commandLine, description) => {
  expect(await complete(new Site(), commandLine.split(' '))).toMatchObject([{ description }]);
});

test.each<[string, string[]]>([
  ['--outD', ['--out-dir-name']],
  ['--OUT_', ['--out-dir-name']],
  ['--outDirName=d', ['--outDirName=dist']],
  ['---o', []],
  ['--raw ', ['true', 'false', 'tests']],
  ['--raw f', ['false']],
  ['--raw true t', ['tests']],
  ['--no-raw t', ['tests']],
  ['--verbose t', ['tests']],
])('looseNames and spacedFlagValues: %s<Tab>', async (commandLine, values) => {
  expect(await candidatesFor(new Loose(), commandLine)).toEqual(values);
});

test('a candidate sent to a shell starts with exactly what was typed', async () => {
  expect(await replyTo(new Site(), '--sync FA')).toEqual(['none', 'FAst']);
  expect(await replyTo(new Loose(), '--outD')).toEqual(['none', '--outDir-name']);
  expect(await replyTo(new Loose(), '--out_')).toEqual(['none', '--out_dir-name']);
});

test.each<[string, string[]]>([
  ['--network x', ['file']],
  ['--into x', ['file']],
  ['x', ['file']],
  ['pr', ['none', 'preview']],
  ...['--title x', '--wait x', '--port x', '--level x', '--zz'].map((commandLine): [string, string[]] => [
    commandLine,
    ['none'],
  ]),
])('the shell adds file names only for free text with no other candidates: %s<Tab>', async (commandLine, reply) => {
  expect(await replyTo(new Site(), commandLine)).toEqual(reply);
});
