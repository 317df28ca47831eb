// Options that several subcommands share, each with the code that acts on them.
import { posix } from 'node:path';
import { Alias, Command, Flag, Param, type Output } from 'argclass/derive';
import { printable } from '../common.js';

/** The options that select files for `commit` and `status`. */
export class Selection {
  /** Leave this file or directory out */
  @Param({ placeholder: 'path' }) @Alias('x') exclude: string[] = [];
  /** Include files whose names start with a dot */
  @Flag hidden = false;

  has(path: string): boolean {
    const isExcluded = this.exclude.some((each) => `${path}/`.startsWith(posix.normalize(`${each}/`)));
    return !isExcluded && (this.hidden || !/(^|\/)\./.test(path));
  }
}

/** The output options of `status` and `log`. */
@Command({ rules: [{ atMostOneOf: ['json', 'count'] }] })
export class Format {
  /** Print JSON */
  @Flag json = false;
  /** Print only the number of rows */
  @Flag count = false;

  print(stdout: Output, rows: object[]): void {
    if (this.json || this.count) stdout.write(`${JSON.stringify(this.count ? rows.length : rows)}\n`);
    else for (const row of rows) stdout.write(printable(`${Object.values(row).join('  ')}\n`));
  }
}
