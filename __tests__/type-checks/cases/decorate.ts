// `decorate` checks what decorator syntax checks, and takes what is known only at run time.
import { Alias, Flag, Group, Opt, Param, Positional, Rest, Subcommand, decorate, type FieldDecorator } from 'argclass';

class Add {
  title!: string;
}

class Opts {
  force = false;
  verbose = 0;
  port?: number;
  mode: 'a' | 'b' = 'a';
  tags: string[] = [];
  rest: string[] = [];
  db = new Add();
  add?: Add;
}

export const Decorated = decorate(
  Opts,
  {
    force: [Flag({ conflicts: ['port'] }), Alias('f')],
    verbose: Opt('v', { count: true }),
    port: Param({ type: 'integer' }),
    mode: [Alias('m'), Param({ choices: ['a', 'b'] })],
    tags: Positional(),
    rest: Rest(),
    db: Group(),
    add: Subcommand(decorate(Add, { title: Positional(true) })),
  },
  { name: 'tool', rules: [{ oneOf: ['force', 'add'] }] },
);
decorate(Opts, { force: null });
decorate(Opts, {}, { version: '1.0.0' });

export const Anonymous = decorate(
  class {},
  { force: Flag({ requires: ['name'] }), name: Param() },
  { rules: ['name'] },
);

class Hidden {
  private jobs = 1;
  force = false;
}
decorate(Hidden, { jobs: Param(), force: Flag() });

abstract class Base {
  json = false;
}
decorate(Base, { json: Flag() });

declare const names: string[];
const collected: Record<string, ReturnType<typeof Flag> | ReturnType<typeof Param>[] | null> = {};
for (const name of names) collected[name] = name ? Flag() : [Param({ type: 'integer' }), Alias('x')];
decorate(Opts, collected, { rules: [{ anyOf: names }, 'extra'] });
decorate(Opts, {} as Record<string, FieldDecorator | FieldDecorator[] | PropertyDecorator>);
decorate(Opts, Object.fromEntries(names.map((name) => [name, Param({ description: name })])));
for (const name of names) decorate(Opts, { [name]: Flag() });

export function withVerbose<Class extends new () => { verbose: number }>(Class: Class, Any: new () => object) {
  decorate(Any, { verbose: Flag({ count: true }) });
  return decorate(Class, { verbose: Flag({ count: true }) });
}

decorate(Opts, { verbose: Flag() }); // error: FieldMustHold<boolean>
decorate(Opts, { force: [Alias('f'), Param({ type: 'integer' })] }); // error: FieldMustHold<number>
decorate(Opts, { port: Param() }); // error: OptionsMustSay<{ type: "
decorate(Opts, { mode: Param() }); // error: OptionsMustSay<{ choices: ("a" | "b")[]; }>
decorate(Opts, { add: Subcommand(Opts) }); // error: FieldMustHold<Opts>
decorate(Opts, { froce: Flag() }); // error: NoSuchField<"froce">
decorate(Opts, { force: Flag({ requires: ['nothing'] }) }); // error: "nothing"
decorate(Opts, { force: Flag() }, { rules: ['nothing'] }); // error: "nothing"
