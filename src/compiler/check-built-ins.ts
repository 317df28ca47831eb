// @lazy-chunk extras
// Checks the options of `@Command` that change `--help`, `--version` and the exit code.
import { throwSchemaError } from '../errors.js';
import { isOption } from '../table/field.js';
import { allNamesOf, type OptionTable } from '../table/option-table.js';
import { checkName } from './declared-names.js';

/** The names in `helpNames` or `versionNames`. It throws if one of the class's own options has one of them. */
export function builtInNames(table: OptionTable, key: 'helpNames' | 'versionNames'): string[] {
  const { className, options } = table;
  const names = [...new Set(options[key]?.map((name) => checkName(name, className)))];
  if (key === 'helpNames' && options.help === false)
    throwSchemaError(className, 'it has helpNames and help: false; remove one of them');
  for (const field of table.fields.filter(isOption)) {
    const taken = allNamesOf(field).find((name) => names.includes(name));
    if (taken !== undefined)
      throwSchemaError(field.owner, `the name '${taken}' is in ${key} too; remove it from one of them`);
  }
  return names;
}

/** Checks the options that apply only to the root command. */
export function checkRootOptions(table: OptionTable, helpNames: readonly string[] | false): void {
  const { className, options } = table;
  const { version, versionText, versionNames, globalVersion, usageExitCode = 2 } = options;
  if ((versionNames || globalVersion) && (version ?? versionText) === undefined)
    throwSchemaError(
      className,
      `${versionNames ? 'versionNames' : 'globalVersion'} needs a version; add version, or remove it`,
    );
  const duplicate = builtInNames(table, 'versionNames').find((name) => helpNames && helpNames.includes(name));
  if (duplicate !== undefined)
    throwSchemaError(
      className,
      `the name '${duplicate}' is both help's and the version's; change helpNames or versionNames`,
    );
  if (!(Number.isInteger(usageExitCode) && usageExitCode > 0 && usageExitCode < 256))
    throwSchemaError(className, 'usageExitCode must be a whole number from 1 to 255');
}
