// Builds the help rows of the names that give a fixed value: `--best`, or the `--json` and `--csv` of a choice flag.
import type { HelpRow } from '../../declarations/help-page.js';
import type { Syntax } from '../../syntax/syntax.js';
import { aliasGroupsOf } from '../../table/alias-groups.js';
import { isSecret, valueFormatOf, type Field } from '../../table/field.js';
import { formatValue } from '../../table/format-value.js';
import { kebabCase } from '../../table/names/names.js';
import { isHiddenName, optionNamesInScope } from '../../table/names/scope-names.js';
import type { Scope } from '../../table/scope.js';
import { fieldLabel, spellValueAlias } from '../../table/names/spelling.js';
import { isChoiceFlag } from '../../table/value-aliases.js';
import { escapeControls } from '../../text/quote.js';
import { isEqual } from '../../values/equal.js';

/** What an alias does, for help and completion: the description of its choice, or else the value that it gives. */
export function describeValueAlias(field: Field, value: unknown, syntax: Syntax): string {
  const subject = (!isChoiceFlag(field) && fieldLabel(field, syntax)) || kebabCase(field.key);
  if (isSecret(field)) return `Set ${subject}`;
  const choice = valueFormatOf(field).choices?.find((each) => each.value === value);
  const text = escapeControls(formatValue(field, value).join(field.shape === 'single' ? ' ' : ', ')) || "''";
  if (!isChoiceFlag(field)) return field.shape === 'single' ? `Set ${subject} to ${text}` : `Add ${text} to ${subject}`;
  // "Output format." becomes "Output format: json".
  const summary = field.options.description?.trim().replace(/[.:]$/, '');
  return choice?.description ?? (summary ? `${summary}: ${text}` : `Set ${subject} to ${text}`);
}

/** A row without notes for each value that a field's visible aliases give in a scope. */
export function valueAliasRows(scope: Scope, field: Field): { value: unknown; names: string[]; row: HelpRow }[] {
  return aliasGroupsOf(field).flatMap(({ value, names }) => {
    const options = optionNamesInScope(scope, field, names)
      .filter((option) => !isHiddenName(option))
      .sort((a, b) => Number(a.isLong) - Number(b.isLong));
    const spelled = options.flatMap(({ name }) => spellValueAlias(name, scope.syntax) ?? []);
    const row = { names: spelled, value: '', description: describeValueAlias(field, value, scope.syntax), notes: [] };
    return spelled.length ? { value, names, row } : [];
  });
}

/** The notes of one flag of a choice flag, which has no row of its own to put them in. */
export function choiceFlagNotes(field: Field, value: unknown, initial: unknown, envName: string | undefined): string[] {
  const isShown = !isSecret(field) && field.shape === 'single';
  const isDefault = isShown && !field.required && field.options.defaultText === undefined && isEqual(value, initial);
  const assignment = isShown ? `=${escapeControls(formatValue(field, value).join(' '))}` : '';
  return [...(isDefault ? ['default'] : []), ...(envName ? [`env: ${envName}${assignment}`] : [])];
}
