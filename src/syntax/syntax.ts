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
  /** Long names and config keys match whatever their case, hyphens and underscores: `--outDir`, `--out_dir`. */
  looseNames?: boolean;
  /** A boolean flag takes the next word if that is `true` or `false`. */
  spacedFlagValues?: boolean;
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
  looseNames: false,
  spacedFlagValues: false,
};
