import { Param, Positional, helpText, toArgv } from 'argclass';
import { accepts, earlyExit, expectSchemaError, failure, parse, rejects } from '../support/parsing.js';

enum Level {
  Quiet,
  VeryLoud,
}
enum Pull {
  Always = 'always',
  IfMissing = 'missing',
}
const Mixed = { NOT_SET: 0, Auto: 'auto' } as const;

describe('an enum', () => {
  class Tool {
    @Param({ choices: Level, env: 'LEVEL' }) level = Level.Quiet;
    @Param({ choices: Pull }) pull?: Pull;
    @Param({ choices: Mixed }) mixed?: 0 | 'auto';
    @Positional({ choices: Level }) more: Level[] = [];
  }
  accepts(Tool, [
    ['--level very-loud --pull missing quiet', { level: 1, pull: 'missing', more: [0] }],
    ['--mixed not-set', { mixed: 0 }],
    ['--mixed auto', { mixed: 'auto' }],
    ['', { level: 1 }, { env: { LEVEL: 'very-loud' } }],
    ['', { level: 1, more: [1, 0] }, { config: { level: 'very-loud', more: [Level.VeryLoud, 'quiet'] } }],
  ]);
  rejects(Tool, [
    ['--level 1', { code: 'invalid-value', message: "'--level' takes quiet or very-loud, not '1'" }],
    ['--level very-lod', { code: 'invalid-value', suggestions: ['very-loud'] }],
    ['--pull IfMissing', 'invalid-value'],
    ['', 'invalid-value', { config: { level: 9 } }],
  ]);

  test('is shown and written back as it is typed', () => {
    expect(helpText(new Tool(), { width: 100 })).toContain('[choices: quiet, very-loud] [default: quiet]');
    expect(toArgv(parse(Tool, '--level very-loud quiet'))).toEqual(['--level=very-loud', 'quiet']);
  });
});

describe('choices with descriptions, hidden values and ignoreCase', () => {
  class Tool {
    @Param({
      choices: [{ value: 'fast', description: 'May lose data' }, 'Safe', { value: 'old', hidden: true }],
      ignoreCase: true,
    })
    sync = 'Safe';
  }
  accepts(Tool, [
    ['--sync FAST', { sync: 'fast' }],
    ['--sync safe', { sync: 'Safe' }],
    ['--sync old', { sync: 'old' }],
  ]);

  test('a hidden choice is never shown or suggested', () => {
    expect(failure(Tool, '--sync olf').message).not.toMatch(/\bold\b/);
    expect(earlyExit(Tool, '--help').text).not.toMatch(/\bold\b/);
  });

  test('--help describes them, and -h lists them', () => {
    expect(earlyExit(Tool, '--help').text).toMatch(/\[default: Safe\]\n +- fast: May lose data\n +- Safe\n/);
    expect(earlyExit(Tool, '-h').text).toContain('[choices: fast, Safe]');
  });
});

test('choices that cannot work are a SchemaError that names the fix', () => {
  class SameIgnoringCase {
    @Param({ choices: ['a', 'A'], ignoreCase: true }) it = 'a';
  }
  class NoChoices {
    @Param({ ignoreCase: true }) it = 'a';
  }
  expectSchemaError(SameIgnoringCase, 'SameIgnoringCase.it', 'remove ignoreCase');
  expectSchemaError(NoChoices, 'NoChoices.it', 'needs choices');
});
