import { Alias, Command, Flag, Param, SchemaError, Subcommand, type Context } from 'argclass';
import { checkSchema, runCaptured } from 'argclass/testing';

afterEach(() => jest.restoreAllMocks());

describe('runCaptured', () => {
  @Command({ name: 'greet' })
  class Greet {
    @Param({ env: 'WHO' }) who = 'world';
    @Param() code = 0;
    run({ stdout, stderr }: Context): number {
      if (this.who === 'bug') throw new TypeError('a bug');
      stdout.write(`hello, ${this.who}\n`);
      if (this.code) stderr.write('failed\n');
      return this.code;
    }
  }

  test('gives the exit code and both streams, and leaves the process alone', async () => {
    const writes = [jest.spyOn(process.stdout, 'write'), jest.spyOn(process.stderr, 'write')];
    const captured = await runCaptured(new Greet(), '--code 3');
    expect(captured).toEqual({ exitCode: 3, stdout: 'hello, world\n', stderr: 'failed\n' });
    expect(process.exitCode).toBeUndefined();
    for (const write of writes) expect(write).not.toHaveBeenCalled();
  });

  test('has an empty environment unless one is given', async () => {
    jest.replaceProperty(process, 'env', { WHO: 'process', FORCE_COLOR: '1' });
    expect((await runCaptured(new Greet(), [])).stdout).toBe('hello, world\n');
    expect((await runCaptured(new Greet(), [], { env: { WHO: 'test' } })).stdout).toBe('hello, test\n');
    expect((await runCaptured(new Greet(), '-h')).stdout).toMatch(/^Usage: greet/);
  });

  test('captures errors, in colour when asked', async () => {
    const { exitCode, stderr } = await runCaptured(new Greet(), '-z', { color: true });
    expect(exitCode).toBe(2);
    expect(stderr).toContain('\u001b[');
  });

  test('keeps concurrent runs apart', async () => {
    const runs = await Promise.all(['a', 'b'].map((who) => runCaptured(new Greet(), ['--who', who])));
    expect(runs.map(({ stdout }) => stdout)).toEqual(['hello, a\n', 'hello, b\n']);
  });

  test('rethrows a bug', () => expect(runCaptured(new Greet(), '--who bug')).rejects.toThrow(TypeError));
});

describe('checkSchema', () => {
  class Broken {
    @Flag() @Alias('a') all = false;
    @Flag() @Alias('a') any = false;
  }

  test('finds a schema error that a parse would not reach, behind a lazy subcommand', async () => {
    class Middle {
      @Subcommand(async () => Broken) broken?: Broken;
    }
    class Root {
      @Subcommand(Middle) middle?: Middle;
    }
    await expect(checkSchema(new Root())).rejects.toThrow(SchemaError);
    await expect(checkSchema(new Root())).rejects.toThrow('Broken.any');
  });

  test('passes a valid tree, even one that contains itself', async () => {
    class Step {
      @Subcommand(() => Step) next?: Step;
    }
    await expect(checkSchema(new Step())).resolves.toBeUndefined();
  });
});
