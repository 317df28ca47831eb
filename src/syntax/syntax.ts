/** How a command line is written. */
export interface Syntax {
  /** Starts a long option. If there are several, help shows the first. Default `'--'`. */
  longPrefix: string | readonly string[] | false;
  /** Starts a short option. Default `'-'`. */
  shortPrefix: string | false;
  /** Joins a name to its value. Default `'='`. */
  separator: string;
  /** `'joined'`: only `--out=x`. `'next'`: only `--out x`. Default `'either'`. */
  longValue: 'either' | 'joined' | 'next';
  /** `-abc` is `-a -b -c`. On by default. */
  clusters: boolean;
  /**
   * What follows a short param in the same argument: its value (`'rest'`, the default), its value if that starts with
   * a non-letter (`'non-letter'`), or more options (`'none'`).
   */
  shortValue: 'rest' | 'non-letter' | 'none';
  /** `-o=x` gives `x`, not `=x`. On by default. */
  shortEquals: boolean;
  /** Params inside a cluster take the next arguments in order: `-io a b`. */
  stacking: boolean;
  /** A short name also works with the long prefix: `--k`. */
  sharedNames: boolean;
  /** `name=value` sets a declared param. */
  assignments: boolean;
  /** A long option can be abbreviated if that is unambiguous: `--verb` for `--verbose`. */
  abbreviations: boolean;
  /** A subcommand can be abbreviated if that is unambiguous. */
  subcommandAbbreviations: boolean;
  /** The next argument is a param's value even if it looks like an option. */
  greedyValues: boolean;
  /** `--force=false`, `--no-force` and `--verbose=3` work. On by default. */
  flagValues: boolean;
  /** `-5` is a value, unless an option has that digit as its name. On by default. */
  negativeNumbers: boolean;
  /** Options may follow positionals. On by default. */
  interleave: boolean;
  /** `--` ends options and is dropped (the default) or kept; `false` makes it an ordinary positional. */
  terminator: 'drop' | 'keep' | false;
  /** A param with a single value that is given twice takes the last value (the default), or is an error. */
  repeats: 'last' | 'error';
  /** `'error'` rejects an argument that contains U+FFFD, which replaces bytes that are not UTF-8. Default `'keep'`. */
  invalidUnicode: 'keep' | 'error';
  /** Long names and config keys match whatever their case, hyphens and underscores: `--outDir`, `--out_dir`. */
  looseNames?: boolean;
  /** A boolean flag takes the next argument if that is `true` or `false`. */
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
