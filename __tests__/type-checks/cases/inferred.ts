// Callbacks get their parameter types from the field and the options.
import { Command, Flag, Opt, Param, Positional, decorate } from 'argclass';
import { z } from 'zod';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `is<number>()(value)` compiles only where `value` is exactly a number: not `any`, not `never`. */
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => string;

@Command({ validate: (options) => is<Callbacks>()(options) })
export class Callbacks {
  @Flag({ validate: (value) => is<boolean>()(value) }) force = false;
  @Flag({ validate: (value) => is<number>()(value), count: true }) verbose = 0;
  @Param({ validate: (value) => is<number>()(value) }) jobs = 4;
  @Param({ validate: (value) => is<number>()(value) }) readonly retries = 3;
  @Param({ validate: (value) => is<number>()(value) }) accessor depth = 1;
  @Param({ validate: (value) => is<string>()(value) }) name?: string;
  @Param({ validate: (value) => is<string>()(value) }) tags: string[] = [];
  @Param({ validate: (value) => is<string>()(value) }) define = new Map<string, string>();
  @Param({ validate: (value) => is<number>()(value), type: 'integer' }) port?: number | string;
  @Param({ type: Date, validate: (value) => is<Date>()(value) }) dates: Date[] = [];
  @Param({ choices: ['a', 'b'], validate: (value) => is<'a' | 'b'>()(value) }) mode = 'a';
  @Param({ type: z.coerce.bigint(), validate: (value) => is<bigint>()(value) }) size?: bigint;
  @Param({ type: (text) => new RegExp(is<string>()(text)), format: (value) => is<RegExp>()(value) }) match?: RegExp;
  @Param({ format: (value) => is<RegExp>()(value), type: (text) => new RegExp(text) }) typeLast?: RegExp;
  @Param({ type: (text) => text.split(','), multiple: false, format: (value) => is<string[]>()(value) })
  columns: string[] = [];
  @Param({ complete: (prefix, soFar) => [is<string>()(prefix), is<Callbacks>()(soFar)] }) branch = '';
  @Param({ complete: async (_prefix, { branch }) => [{ value: is<string>()(branch) }] }) commit = '';
  @Positional({ type: 'url', validate: (value) => is<URL>()(value) }) url?: URL;
  @Opt('l', { validate: (value) => is<number>()(value) }) level = 0;
}

class Plain {
  jobs = 4;
  tags: string[] = [];
}

const Decorated = decorate(
  Plain,
  {
    jobs: Param({ validate: (value) => is<number>()(value), complete: (_prefix, soFar) => [is<Plain>()(soFar)] }),
    tags: [Param({ validate: (value) => is<string>()(value) })],
  },
  { validate: (options) => is<Plain>()(options) },
);
is<typeof Plain>()(Decorated);

decorate(class {}, {
  name: Param({ validate: (value) => is<string>()(value) }),
  port: Param({ type: 'integer', validate: (value) => is<number>()(value) }),
});
