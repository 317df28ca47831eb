// @lazy-chunk extras
import type { Declaration } from '../declarations/class-metadata.js';
import { throwSchemaError } from '../errors.js';

/** Standard decorators are applied to all `accessor` fields before the others; this restores the written order. */
export function inSourceOrder(declarations: Declaration[], className: string): Declaration[] {
  if (declarations.at(-1)?.placement === 'accessor') return declarations;
  const positionals = declarations.filter(({ kind }) => kind === 'positional');
  const bare = positionals.find(({ order }) => !order);
  if (bare && positionals.some(({ placement }) => placement !== bare.placement)) {
    throwSchemaError(
      `${className}.${String(bare.key)}`,
      'beside an accessor, a bare @Positional has no order; write @Positional()',
    );
  }
  // A decorator without parentheses has no order of its own, so it stays behind the one that was applied before it.
  const orders = new Map<unknown, number>();
  let last = 0;
  declarations.forEach(({ key, order, placement }, index) => {
    if (placement !== declarations[index - 1]?.placement) last = 0;
    last = order || last;
    orders.set(key, last);
  });
  return [...declarations].sort((a, b) => (orders.get(a.key) as number) - (orders.get(b.key) as number));
}
