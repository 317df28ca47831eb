// Standard decorators of another library: they use the metadata, wrap an accessor and replace the class.
import { Command, Flag, Param, parseInto } from 'argclass';

const written: unknown[] = [];

function labelled(_value: unknown, context: DecoratorContext): void {
  if (context.metadata) context.metadata[String(context.name)] = 'labelled';
}

function watched<This, Value>(target: ClassAccessorDecoratorTarget<This, Value>) {
  return {
    set(this: This, value: Value): void {
      written.push(value);
      target.set.call(this, value);
    },
  };
}

function replaced<Class extends new () => object>(Class: Class): Class {
  return class extends (Class as new () => object) {
    replaced = true;
  } as Class;
}

@replaced
@Command({ envPrefix: 'APP' })
class Opts {
  @labelled @Flag() force = false;
  @Param() @watched accessor jobs = 1;
}

const opts = parseInto(new Opts(), '--jobs 2', { env: { APP_FORCE: '1' } });
const metadata = Reflect.get(Opts, Reflect.get(Symbol, 'metadata'));
console.log(JSON.stringify({ opts, jobs: opts.jobs, written, metadata }));
