// The content of a command's help, before layout. `editHelp` receives it, and manuals are generated from it.

/** One command, argument, option or environment variable. */
export interface HelpRow {
  /** The names as they are typed: `-o`, `--out`. */
  names: string[];
  /** What follows the last name: ` <file>`. */
  value: string;
  /** In the long help of `--help`, the details and the choices' descriptions follow after an empty line. */
  description: string;
  /** Short notes, such as `required` and `default: 4`. */
  notes: string[];
}

/** Rows under one heading. */
export interface HelpSection {
  heading: string;
  rows: HelpRow[];
}

/** A command's help, in the order shown. */
export interface HelpPage {
  /** The names of the subcommands that lead to it. */
  command: string[];
  description: string | undefined;
  /** The text after "Usage:". */
  usage: string;
  sections: HelpSection[];
  examples: string[];
  epilog: string | undefined;
}
