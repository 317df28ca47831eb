import { Alias, Command, Flag, Param, Positional, Subcommand } from 'argclass';
import { trace, tracing } from 'argclass/trace';
import { json } from 'argclass/types';
import { z } from 'zod';
import { earlyExit, failure } from '../../support/parsing.js';

const SECRET = 'Zq7hunterK9x';

describe('a secret object that its schema rejects', () => {
  const echo = z.unknown().superRefine((value, context) => {
    context.addIssue({ code: 'custom', message: `cannot use ${JSON.stringify(value)}` });
  });
  class Tool {
    @Param({ secret: true, type: json(echo) }) auth?: unknown;
    @Param({ secret: true, type: json(z.strictObject({ pin: z.enum(['0']) })) }) strict?: { pin: '0' };
    @Param({ secret: true, type: json(echo), multiple: true }) list: unknown[] = [];
    @Param({ secret: true, type: json(echo), map: true }) byHost = new Map<string, unknown>();
  }

  test.each([
    { auth: { key: SECRET } },
    { auth: { [SECRET]: true } },
    { auth: { deep: [{ deeper: [SECRET] }] } },
    { auth: [SECRET] },
    { strict: { pin: '0', [SECRET]: 1 } },
    { list: [{ key: SECRET }] },
    { byHost: { [SECRET]: { key: SECRET } } },
  ])('is not shown from the config %j', (config) => {
    const error = failure(Tool, '', { config });
    expect(error.problems[0]?.code).toBe('invalid-value');
    expect(error.message + JSON.stringify(error.problems)).not.toContain('Zq7h');
  });

  test('keeps the rest of the reason', () => {
    expect(failure(Tool, '', { config: { auth: { key: 731 } } }).message).toContain('cannot use {"***":***}');
  });

  test('hides a short value inside JSON text too', () => {
    class Pin {
      @Param({ secret: true, type: json(), validate: (value: unknown) => `bad pin ${(value as number[])[0]}` })
      pin?: unknown;
    }
    expect(failure(Pin, ['--pin', '[731]']).message).toContain('bad pin ***');
  });
});

describe('a secret with several values', () => {
  class Sync {
    @Param({ secret: true, type: ['string', 'string', 'string'] }) proxy?: [string, string, string];
  }
  class Tool {
    @Param({ secret: true, arity: 2 }) @Alias('l') login: string[] = [];
    @Flag() force = false;
    @Positional() files: string[] = [];
    @Subcommand(Sync) sync?: Sync;
  }
  class Keys {
    @Param({ secret: true, arity: { min: 1 } }) keys: string[] = [];
    @Flag() force = false;
  }

  test.each([
    [Tool, `--logn ada ${SECRET}`],
    [Tool, `--logn=ada ${SECRET}`],
    [Tool, `--loginada ${SECRET}`],
    [Tool, `-zl ada ${SECRET}`],
    [Tool, `--logn = ada ${SECRET}`],
    [Tool, `--proxy host ada ${SECRET}`],
    [Tool, `sync --proxi host ada ${SECRET}`],
    [Keys, `--kyes a b c ${SECRET} --force`],
  ])('%p hides all of them in %j', (Class, commandLine) => {
    expect(failure(Class, commandLine, { width: 200 }).message).not.toContain('Zq7h');
  });

  test('shows what follows the values', () => {
    expect(failure(Tool, '--logn ada pw --force a.txt').message).toContain('--logn *** *** --force a.txt');
  });
});

describe('the trace of a valid command line', () => {
  @Command({ plugins: [tracing()] })
  class Tool {
    @Param({ secret: true, type: 'string' }) token?: string;
    @Positional() files: string[] = [];
  }

  test.each([`token ${SECRET}`, `token=${SECRET}`, `-- --token ${SECRET}`])('hides the value in %j', async (rest) => {
    const { text } = earlyExit(Tool, `--trace-args a.txt ${rest}`);
    expect(text).toContain('a.txt');
    expect(text).not.toContain('Zq7h');
    expect(JSON.stringify(await trace(new Tool(), rest, { env: {} }))).not.toContain('Zq7h');
  });
});
