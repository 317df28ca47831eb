// @lazy-chunk extras
// The options of `@Command` that change the built-in ones.
import { mistake } from '../errors.js';
import { allNamesOf, isOption, type Table } from '../table/table.js';
import { checkedName } from './declared-names.js';

/** The names that `helpNames` or `versionNames` gives, which none of the class's own options may have. */
export function builtInNames(table: Table, key: 'helpNames' | 'versionNames'): string[] {
  const { className, options } = table;
  const names = [...new Set(options[key]?.map((name) => checkedName(name, className)))];
  if (key === 'helpNames' && options.help === false)
    mistake(className, 'it has helpNames and help: false; remove one of them');
  for (const field of table.fields.filter(isOption)) {
    const taken = allNamesOf(field).find((name) => names.includes(name));
    if (taken !== undefined) mistake(field.owner, `the name '${taken}' is in ${key} too; remove it from one of them`);
  }
  return names;
}

/** Checks the options that count at the root only. */
export function checkRootOptions(table: Table, helpNames: readonly string[] | false): void {
  const { className, options } = table;
  const { version, versionText, versionNames, globalVersion, usageExitCode = 2 } = options;
  if ((versionNames || globalVersion) && (version ?? versionText) === undefined)
    mistake(className, `${versionNames ? 'versionNames' : 'globalVersion'} needs a version; add version, or remove it`);
  const twice = builtInNames(table, 'versionNames').find((name) => helpNames && helpNames.includes(name));
  if (twice !== undefined)
    mistake(className, `the name '${twice}' is both help's and the version's; change helpNames or versionNames`);
  if (!(Number.isInteger(usageExitCode) && usageExitCode > 0 && usageExitCode < 256))
    mistake(className, 'usageExitCode must be a whole number from 1 to 255');
}
