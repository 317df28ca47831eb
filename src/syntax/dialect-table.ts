// @lazy-chunk extras
import { requiredSyntax } from './syntax-choices.js';
import type { Syntax } from './syntax.js';

/** The name of a predefined syntax. */
export type DialectName = 'gnu' | 'posix' | 'clargs' | 'cliargs' | 'singleDash' | 'windows';

function changesOf(name: DialectName): Partial<Syntax> {
  const strict = { greedyValues: true, flagValues: false, negativeNumbers: false };
  const gnu = { ...strict, abbreviations: true, shortEquals: false };
  const changes: Record<DialectName, Partial<Syntax>> = {
    gnu,
    posix: { ...gnu, interleave: false },
    clargs: { ...gnu, shortValue: 'non-letter', stacking: true, sharedNames: true },
    cliargs: { ...strict, shortValue: 'none', repeats: 'error', invalidUnicode: 'error', sharedNames: true },
    singleDash: { longPrefix: ['-', '--'], shortValue: 'none', greedyValues: true, sharedNames: true, clusters: false },
    windows: { longPrefix: '/', shortPrefix: '/', separator: ':', shortValue: 'none', clusters: false },
  };
  return changes[name];
}

const cache: Partial<Record<DialectName, Readonly<Syntax>>> = {};

/** A dialect's syntax. It sets every key, so that a subcommand which uses it inherits nothing from its parent. */
export function dialectOf(name: DialectName): Readonly<Syntax> {
  return (cache[name] ??= Object.freeze({ ...requiredSyntax(), ...changesOf(name) }));
}
