// Builds the help row of one field or subcommand.
import { descriptionOf } from '../../compiler/subcommand-members.js';
import type { HelpRow } from '../../declarations/help-page.js';
import { aliasGroupNamed } from '../../table/alias-groups.js';
import { choiceTexts, visibleChoices } from '../../table/constraints.js';
import {
  isCounter,
  isMerged,
  isOption,
  isSecret,
  valueFormatOf,
  type Field,
  type FieldChoice,
} from '../../table/field.js';
import { formatValue } from '../../table/format-value.js';
import { literalTexts, visibleLiterals } from '../../table/literals.js';
import { isValuelessUse } from '../../table/negation.js';
import { specialAliasesOf, type Subcommand } from '../../table/option-table.js';
import { visibleNamesOf } from '../../table/names/scope-names.js';
import type { Scope } from '../../table/scope.js';
import { spellOption, spellValueAlias, valueAliasLabels } from '../../table/names/spelling.js';
import { isChoiceFlag } from '../../table/value-aliases.js';
import { listLengthOf } from '../../table/value-count.js';
import { escapeControls, joinList } from '../../text/quote.js';
import { tagOf } from '../../values/any-value.js';
import { formatValueCount } from '../../values/describe-invalid-value.js';
import { positionalSyntax, typeableNames, valueSyntax, visibleNegation } from './usage.js';
import { choiceFlagNotes, valueAliasRows } from './value-alias-rows.js';

/** A note for each deprecated alias that is shown, and for the member itself. `names` are those of the row. */
function deprecationsOf(
  member: Field | Subcommand,
  names: readonly string[],
  spelled: (name: string) => string | undefined,
): string[] {
  const noteOf = (subject: string, advice: boolean | string | undefined): string[] =>
    advice ? [`${subject}deprecated${advice === true ? '' : `: ${advice}`}`] : [];
  return specialAliasesOf(member)
    .filter(({ name }) => names.includes(name))
    .flatMap(({ name, hidden, deprecated }) => (hidden ? [] : noteOf(`${spelled(name) ?? name} is `, deprecated)))
    .concat(noteOf('', member.options.deprecated));
}

/** Joins the texts that are not empty as paragraphs. */
export function paragraphs(...texts: (string | undefined | false)[]): string {
  return texts.filter((text) => text && text.trim()).join('\n\n');
}

/** A field's default as help shows it. It is empty if there is nothing worth showing. */
function defaultOf(field: Field, initial: unknown): string {
  const { defaultText, format } = field.options;
  if (defaultText !== undefined) return defaultText || '';
  if (isSecret(field) || field.required || (!initial && (field.kind === 'flag' || isValuelessUse(field, initial))))
    return '';
  // A custom type may turn one argument into a whole set or map.
  const tag = field.shape === 'single' && !format && tagOf(initial);
  const shape = tag === 'Set' ? 'set' : tag === 'Map' ? 'map' : field.shape;
  const text = formatValue({ ...field, shape }, initial).join(
    valueFormatOf(field).tupleFields && !field.options.separator ? ' ' : ', ',
  );
  return /\[object \w+\]/.test(text) && typeof initial !== 'string' ? '' : text;
}

/** The choices that help lists, or the literals of `number | 'auto'`. */
export function listedChoices(field: Field): FieldChoice[] {
  return [...visibleChoices(field), ...visibleLiterals(field).map((literal) => ({ ...literal, text: literal.value }))];
}

/** A line for each choice, if any has a description. */
export function choiceLines(field: Field): string {
  const shown = listedChoices(field);
  if (!shown.some(({ description }) => description)) return '';
  return shown
    .map(({ text, description }) => `- ${text}${description ? `: ${description.trim().replace(/\s+/g, ' ')}` : ''}`)
    .join('\n');
}

function isRepeatable(field: Field): boolean {
  if (field.kind !== 'param') return isCounter(field);
  return field.shape !== 'single' && (field.maxValues === 1 || !!field.tupleFields);
}

function boundsNote(field: Field): string | undefined {
  const { min, max } = valueFormatOf(field).boundLabels ?? field.options;
  if (min === undefined) return max === undefined ? undefined : `at most ${max}`;
  return max === undefined ? `at least ${min}` : `${min} to ${max}`;
}

/** The notes in brackets after a description. With `listsChoices`, the description has the choices already. */
function notesOf(field: Field, initial: unknown, envName: string | undefined, listsChoices: boolean): string[] {
  const { separator } = valueFormatOf(field);
  const choices = listsChoices ? [] : choiceTexts(field);
  const literals = literalTexts(field);
  const defaultText = defaultOf(field, initial);
  const listLength = listLengthOf(field);
  const { fallbackValue } = field.options;
  const notes = [
    field.required && 'required',
    isRepeatable(field) && 'repeatable',
    isMerged(field) && 'adds to configured values',
    listLength && formatValueCount(listLength),
    fallbackValue !== undefined && !isSecret(field) && `KEY alone means KEY=${escapeControls(fallbackValue)}`,
    separator && `split at '${separator}'`,
    choices.length > 0 && `choices: ${choices.join(', ')}`,
    literals.length > 0 && joinList(['a number', ...literals], 'or'),
    boundsNote(field),
    defaultText && `default: ${escapeControls(defaultText)}`,
    envName && `env: ${envName}`,
  ];
  return notes.filter((note): note is string => !!note);
}

/** The names in a field's own row. An alias with a value gets another row. */
function mainRowNames(field: Field): string[] {
  return visibleNamesOf(field).filter((name) => !aliasGroupNamed(field, name));
}

/** The names of an option as they are typed in a scope, and what follows the last of them. */
function spellingOf(scope: Scope, field: Field, initial: unknown): Pick<HelpRow, 'names' | 'value'> | undefined {
  const options = isOption(field) ? typeableNames(scope, field, mainRowNames(field)) : [];
  if (isOption(field) && !field.keepsNameOrder) options.sort((a, b) => Number(a.isLong) - Number(b.isLong));
  const spelled = (isNegated: boolean): string[] =>
    options
      .filter((option) => option.isNegated === isNegated)
      .map(({ name }) => spellOption(name, field, scope.syntax) as string);
  const final = options.findLast(({ isNegated }) => !isNegated);
  if (!final) return undefined;
  const negations = spelled(true).concat(visibleNegation(scope, field, initial) ?? []);
  // A negation takes no value, so a param's follows it: `--open [path], --no-open`.
  if (field.kind === 'flag') return { names: [...spelled(false), ...negations], value: '' };
  return { names: spelled(false), value: [valueSyntax(final, scope), ...negations].join(', ') };
}

/** A row, and the heading that it goes under if its field names none. */
export type HeadedRow = [heading: string, row: HelpRow];

/** The rows for a field of `owner` in the help of `scope`: its own, then one for each value that its aliases give. */
export function fieldRows(scope: Scope, owner: Scope, field: Field, initial: unknown, isShort: boolean): HeadedRow[] {
  const aliasRows = valueAliasRows(scope, field).map(({ value, names, row }): HeadedRow => {
    if (isChoiceFlag(field)) row.notes.push(...choiceFlagNotes(field, value, initial, owner.envNames?.[field.index]));
    row.notes.push(...deprecationsOf(field, names, (name) => spellValueAlias(name, scope.syntax)));
    return ['Options', row];
  });
  const first = aliasRows[0]?.[1];
  if (!first || !isChoiceFlag(field)) {
    const own = ownRow(scope, owner, field, initial, isShort);
    return own ? [own, ...aliasRows] : aliasRows;
  }
  // Notes about the whole choice flag appear once, in its first row.
  const { details, defaultText } = field.options;
  first.description = paragraphs(first.description, !isShort && details);
  if (defaultText) first.notes.push(`default: ${escapeControls(defaultText)}`);
  if (field.required) first.notes.unshift(`required: ${joinList(valueAliasLabels(field, scope.syntax), 'or')}`);
  return aliasRows;
}

/** A field's own row. A field that cannot be set has none. */
function ownRow(scope: Scope, owner: Scope, field: Field, initial: unknown, isShort: boolean): HeadedRow | undefined {
  const { description, details } = field.options;
  const envName = owner.envNames?.[field.index];
  const choices = isShort ? '' : choiceLines(field);
  const row = (names: string[], value: string, env: string | undefined): HelpRow => ({
    names,
    value,
    description: paragraphs(description, !isShort && details, choices),
    notes: notesOf(field, initial, env, !!choices).concat(
      deprecationsOf(field, mainRowNames(field), (name) => spellOption(name, field, scope.syntax)),
    ),
  });
  const spelling = spellingOf(scope, field, initial);
  if (spelling) return ['Options', row(spelling.names, spelling.value, envName)];
  if (field.kind === 'positional' && field.names.length)
    return ['Arguments', row([positionalSyntax(field)], '', envName)];
  return envName && owner === scope ? ['Environment', row([envName], '', undefined)] : undefined;
}

/** The row of a subcommand in its parent's help. */
export function commandRow(subcommand: Subcommand): HelpRow {
  return {
    names: visibleNamesOf(subcommand),
    value: '',
    description: descriptionOf(subcommand)?.trim().split('\n')[0] ?? '',
    notes: (subcommand.options.default ? ['default'] : []).concat(
      deprecationsOf(subcommand, visibleNamesOf(subcommand), String),
    ),
  };
}
