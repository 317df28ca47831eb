/** How a command line is written. */
export interface Syntax {
  /** Starts a long option. Of a list, the first is shown. Default `'--'`. */
  longPrefix: string | readonly string[] | false;
  /** Starts a short option. Default `'-'`. */
  shortPrefix: string | false;
  /** Joins a name to its value. Default `'='`. */
  separator: string;
  /** `'joined'`: only `--out=x`. `'next'`: only `--out x`. Default `'either'`. */
  longValue: 'either' | 'joined' | 'next';
  /** `-abc` is `-a -b -c`. On by default. */
  clusters: boolean;
  /** Text after a short param is its value (`'rest'`, the default), one from a non-letter on, or more options. */
  shortValue: 'rest' | 'non-letter' | 'none';
  /** `-o=x` gives `x`, not `=x`. On by default. */
  shortEquals: boolean;
  /** Params inside a cluster take the next words in order: `-io a b`. */
  stacking: boolean;
  /** A short name also works with the long prefix: `--k`. */
  sharedNames: boolean;
  /** `name=value` sets a declared param. */
  assignments: boolean;
  /** A prefix that fits one option's long names selects it. */
  abbreviations: boolean;
  /** A prefix that fits one subcommand selects it. */
  subcommandAbbreviations: boolean;
  /** The next word is a param's value even if it looks like an option. */
  greedyValues: boolean;
  /** `--force=false`, `--no-force` and `--verbose=3` work. On by default. */
  flagValues: boolean;
  /** `-5` is a value, unless that digit is declared. On by default. */
  negativeNumbers: boolean;
  /** Options may follow positionals. On by default. */
  interleave: boolean;
  /** `--` ends options and is dropped (the default) or kept; `false` makes it an ordinary positional. */
  terminator: 'drop' | 'keep' | false;
  /** A one-value param given twice takes the last value (the default), or is an error. */
  repeats: 'last' | 'error';
  /** `'error'` refuses a word that holds U+FFFD. Default `'keep'`. */
  invalidUnicode: 'keep' | 'error';
}

/** The syntax of a command that sets none. */
export const defaultSyntax: Readonly<Syntax> = {
  longPrefix: '--',
  shortPrefix: '-',
  separator: '=',
  longValue: 'either',
  clusters: true,
  shortValue: 'rest',
  shortEquals: true,
  stacking: false,
  sharedNames: false,
  assignments: false,
  abbreviations: false,
  subcommandAbbreviations: false,
  greedyValues: false,
  flagValues: true,
  negativeNumbers: true,
  interleave: true,
  terminator: 'drop',
  repeats: 'last',
  invalidUnicode: 'keep',
};

/** The values of the keys that are neither switches nor text. */
export const syntaxChoices: { readonly [Key in keyof Syntax]?: readonly Syntax[Key][] } = {
  longValue: ['either', 'joined', 'next'],
  shortValue: ['rest', 'non-letter', 'none'],
  terminator: ['drop', 'keep', false],
  repeats: ['last', 'error'],
  invalidUnicode: ['keep', 'error'],
};

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

/** What a key takes, if `value` is not that. */
function expectationOf(key: keyof Syntax, value: unknown): string | false {
  const choices: readonly unknown[] | undefined = syntaxChoices[key];
  if (choices) return !choices.includes(value) && `one of ${JSON.stringify(choices)}`;
  if (typeof defaultSyntax[key] === 'boolean') return typeof value !== 'boolean' && 'true or false';
  if (key === 'separator') return !isText(value) && 'a non-empty string';
  const all: unknown[] = key === 'longPrefix' && Array.isArray(value) && value.length ? value : [value];
  return value !== false && !all.every(isText) && 'a non-empty string or false';
}

/** Lays `changes` over `base`, key by key. `fail` hears of a key or value that does not exist. */
export function mergeSyntax(
  base: Readonly<Syntax>,
  changes: Partial<Syntax> | undefined,
  fail: (mistake: string) => never,
): Readonly<Syntax> {
  if (changes === undefined) return base;
  if (typeof changes !== 'object' || !changes) fail('syntax must be an object, such as dialects.gnu');
  const merged = { ...base };
  for (const [key, value] of Object.entries(changes)) {
    if (!Object.hasOwn(base, key)) fail(`syntax has no key '${key}'; use one of ${Object.keys(base).join(', ')}`);
    if (value === undefined) continue;
    const expected = expectationOf(key as keyof Syntax, value);
    if (expected) fail(`syntax.${key} must be ${expected}`);
    Object.assign(merged, { [key]: value });
  }
  return merged;
}
