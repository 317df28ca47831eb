import { defaultSyntax, type Syntax } from './syntax.js';

type DialectName = 'gnu' | 'posix' | 'clargs' | 'cliargs' | 'singleDash' | 'windows';

function makeDialects(): Record<DialectName, Readonly<Syntax>> {
  // Each is whole, so that a subcommand which names one gets nothing of its parent's syntax.
  const dialect = (changes: Partial<Syntax>): Readonly<Syntax> => Object.freeze({ ...defaultSyntax, ...changes });
  const strict = { greedyValues: true, flagValues: false, negativeNumbers: false };
  const gnu = { ...strict, abbreviations: true, shortEquals: false };
  return {
    gnu: dialect(gnu),
    posix: dialect({ ...gnu, interleave: false }),
    clargs: dialect({ ...gnu, shortValue: 'non-letter', stacking: true, sharedNames: true }),
    cliargs: dialect({ ...strict, shortValue: 'none', repeats: 'error', invalidUnicode: 'error', sharedNames: true }),
    singleDash: dialect({
      longPrefix: ['-', '--'],
      shortValue: 'none',
      greedyValues: true,
      sharedNames: true,
      clusters: false,
    }),
    windows: dialect({ longPrefix: '/', shortPrefix: '/', separator: ':', shortValue: 'none', clusters: false }),
  };
}

/** Ready values for `syntax`. Spread one to change it: `{ ...dialects.gnu, interleave: false }`. */
export const dialects: Readonly<Record<DialectName, Readonly<Syntax>>> = /* @__PURE__ */ makeDialects();
