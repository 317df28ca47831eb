// What a command's help says, before any layout. `editHelp` gets it, and the manuals are made from it.

/** One command, argument, option or variable. */
export interface HelpRow {
  /** As typed: `-o`, `--out`. */
  names: string[];
  /** What follows the last name: ` <file>`. */
  value: string;
  /** In long help, its details and described choices follow an empty line. */
  description: string;
  /** `required`, `default: 4`. */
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
