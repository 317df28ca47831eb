// Random values for the `syntax` option.
import { dialects, type Syntax } from 'argclass';
import fc from 'fast-check';
import { oneIn } from './arbitraries.js';

const syntaxChange = fc.constantFrom<Partial<Syntax>>(
  ...Object.entries(dialects.gnu).flatMap(([key, value]) =>
    typeof value === 'boolean' ? [{ [key]: true }, { [key]: false }] : [],
  ),
  ...(['+', ['--', '-'], false] as const).map((longPrefix) => ({ longPrefix })),
  ...(['+', false] as const).map((shortPrefix) => ({ shortPrefix })),
  ...[':', ':='].map((separator) => ({ separator })),
  ...(['joined', 'next'] as const).map((longValue) => ({ longValue })),
  ...(['rest', 'non-letter', 'none'] as const).map((shortValue) => ({ shortValue })),
  ...(['keep', false] as const).map((terminator) => ({ terminator })),
  { repeats: 'error' },
  ...[{ looseNames: true }, { spacedFlagValues: true }].flatMap((change) => [change, change, change]),
  { invalidUnicode: 'error' },
);

/** The default syntax and each dialect. */
export const namedSyntaxes: Record<string, Partial<Syntax>> = { default: {}, ...dialects };

/** A dialect, half the time with some keys changed. */
export const syntaxes: fc.Arbitrary<Partial<Syntax>> = fc
  .tuple(fc.constantFrom(...Object.values(namedSyntaxes)), oneIn(2, fc.array(syntaxChange, { maxLength: 5 })))
  .map(([dialect, changes = []]) => Object.assign({}, dialect, ...changes) as Partial<Syntax>);
