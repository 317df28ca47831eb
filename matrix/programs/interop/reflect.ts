// The cell loads a reflect-metadata of its own before this module, or in the `between` callback.
import { Param, Positional, parseInto } from 'argclass';

declare const Reflect: {
  defineMetadata(key: string, value: unknown, target: object): void;
  getMetadata(key: string, target: object, field?: string): unknown;
  getMetadataKeys(target: object): unknown[];
  deleteMetadata(key: string, target: object): boolean;
};

function declareClass() {
  class Opts {
    @Param() port?: number;
    @Positional(true) files!: string[];
  }
  Reflect.defineMetadata('mine', 'kept', Opts);
  return Opts;
}

/** Declares a class, awaits `between`, declares another, and uses both. */
export async function check(between: () => Promise<unknown>): Promise<void> {
  const Early = declareClass();
  await between();
  const results = [Early, declareClass()].map((Opts) => ({
    parsed: parseInto(new Opts(), '--port 80 a b'),
    designType: Reflect.getMetadata('design:type', Opts.prototype, 'port') === Number,
    inherited: Reflect.getMetadata('mine', class extends Opts {}),
    keys: Reflect.getMetadataKeys(Opts),
    deleted: Reflect.deleteMetadata('mine', Opts),
  }));
  console.log(JSON.stringify(results));
}
