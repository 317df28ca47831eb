// What help says of one field or subcommand.
import { descriptionOf } from '../../compiler/outline.js';
import type { HelpRow } from '../../declarations/help-page.js';
import { choiceTexts, visibleChoices } from '../../table/constraints.js';
import { isCounter, isOption, isSecret, valueFormatOf, type Field } from '../../table/field.js';
import { formatValue } from '../../table/format-value.js';
import { isValuelessUse } from '../../table/negation.js';
import { specialAliasesOf, type Subcommand } from '../../table/option-table.js';
import { visibleNamesOf } from '../../table/scope-names.js';
import type { Scope } from '../../table/scope.js';
import { spellOption } from '../../table/spelling.js';
import { escapeControls } from '../../text/quote.js';
import { tagOf } from '../../values/any-value.js';
import { positionalSyntax, shownNegation, typeableNames, valueSyntax } from './usage.js';

/** A note for each deprecated alias that is shown, and for the member itself. */
function deprecationsOf(member: Field | Subcommand, spelled: (name: string) => string | undefined): string[] {
  const noteOf = (subject: string, advice: boolean | string | undefined): string[] =>
    advice ? [`${subject}deprecated${advice === true ? '' : `: ${advice}`}`] : [];
  return specialAliasesOf(member)
    .flatMap(({ name, hidden, deprecated }) => (hidden ? [] : noteOf(`${spelled(name) ?? name} is `, deprecated)))
    .concat(noteOf('', member.options.deprecated));
}

/** Texts as paragraphs. */
export function paragraphs(...texts: (string | undefined | false)[]): string {
  return texts.filter((text) => text && text.trim()).join('\n\n');
}

/** A field's default as help shows it; empty where there is nothing worth saying. */
function defaultOf(field: Field, initial: unknown): string {
  const { defaultText, format } = field.options;
  if (defaultText !== undefined) return defaultText || '';
  if (isSecret(field) || field.required || (!initial && (field.kind === 'flag' || isValuelessUse(field, initial))))
    return '';
  // A function may make a whole set or map of one word.
  const tag = field.shape === 'single' && !format && tagOf(initial);
  const shape = tag === 'Set' ? 'set' : tag === 'Map' ? 'map' : field.shape;
  const text = formatValue({ ...field, shape }, initial).join(
    valueFormatOf(field).tupleFields && !field.options.separator ? ' ' : ', ',
  );
  return /\[object \w+\]/.test(text) && typeof initial !== 'string' ? '' : text;
}

/** A line for each choice, if any has a description. */
export function choiceLines(field: Field): string {
  const shown = visibleChoices(field);
  if (!shown.some(({ description }) => description)) return '';
  return shown
    .map(({ text, description }) => `- ${text}${description ? `: ${description.trim().replace(/\s+/g, ' ')}` : ''}`)
    .join('\n');
}

function notesOf(field: Field, initial: unknown, variable: string | undefined, listsChoices: boolean): string[] {
  const { min, max } = valueFormatOf(field).boundLabels ?? field.options;
  const notes = field.required ? ['required'] : [];
  if (
    isCounter(field) ||
    (field.kind === 'param' && field.shape !== 'single' && (field.maxValues === 1 || field.tupleFields))
  )
    notes.push('repeatable');
  if (valueFormatOf(field).separator) notes.push(`split at '${valueFormatOf(field).separator}'`);
  const choices = choiceTexts(field);
  if (choices.length && !listsChoices) notes.push(`choices: ${choices.join(', ')}`);
  if (min !== undefined && max !== undefined) notes.push(`${min} to ${max}`);
  else if ((min ?? max) !== undefined) notes.push(min === undefined ? `at most ${max}` : `at least ${min}`);
  const text = defaultOf(field, initial);
  if (text) notes.push(`default: ${escapeControls(text)}`);
  if (variable) notes.push(`env: ${variable}`);
  return notes;
}

/** The names of an option as they are typed in a scope, and what follows the last of them. */
function spellingOf(scope: Scope, field: Field, initial: unknown): Pick<HelpRow, 'names' | 'value'> | undefined {
  const options = isOption(field) ? typeableNames(scope, field, visibleNamesOf(field)) : [];
  if (isOption(field) && !field.keepsNameOrder) options.sort((a, b) => Number(a.isLong) - Number(b.isLong));
  const spelled = (isNegated: boolean): string[] =>
    options
      .filter((option) => option.isNegated === isNegated)
      .map(({ name }) => spellOption(name, field, scope.syntax) as string);
  const final = options.findLast(({ isNegated }) => !isNegated);
  if (!final) return undefined;
  const negations = spelled(true).concat(shownNegation(scope, field, initial) ?? []);
  // A negation takes no value, so a param's follows it: `--open [path], --no-open`.
  if (field.kind === 'flag') return { names: [...spelled(false), ...negations], value: '' };
  return { names: spelled(false), value: [valueSyntax(final, scope), ...negations].join(', ') };
}

/** The row of a field of `owner` as `scope` sees it, and the heading that suits it; none if nothing there can set it. */
export function fieldRow(
  scope: Scope,
  owner: Scope,
  field: Field,
  initial: unknown,
  isShort: boolean,
): [heading: string, row: HelpRow] | undefined {
  const { description, details } = field.options;
  const variable = owner.envNames?.[field.index];
  const choices = isShort ? '' : choiceLines(field);
  const row = (names: string[], value: string, env: string | undefined): HelpRow => ({
    names,
    value,
    description: paragraphs(description, !isShort && details, choices),
    notes: notesOf(field, initial, env, !!choices).concat(
      deprecationsOf(field, (name) => spellOption(name, field, scope.syntax)),
    ),
  });
  const spelling = spellingOf(scope, field, initial);
  if (spelling) return ['Options', row(spelling.names, spelling.value, variable)];
  if (field.kind === 'positional' && field.names.length)
    return ['Arguments', row([positionalSyntax(field)], '', variable)];
  return variable && owner === scope ? ['Environment', row([variable], '', undefined)] : undefined;
}

/** The row of a subcommand in its parent's help. */
export function commandRow(subcommand: Subcommand): HelpRow {
  return {
    names: visibleNamesOf(subcommand),
    value: '',
    description: descriptionOf(subcommand)?.trim().split('\n')[0] ?? '',
    notes: (subcommand.options.default ? ['default'] : []).concat(deprecationsOf(subcommand, String)),
  };
}
