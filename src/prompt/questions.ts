// Chooses and asks the kind of question that fits a field.
import { visibleChoices } from '../table/constraints.js';
import { isSecret, valueFormatOf, type Field, type FieldChoice } from '../table/field.js';
import { formatValue } from '../table/format-value.js';
import { literalTexts } from '../table/literals.js';
import { kebabCase } from '../table/names/names.js';
import { declaresNegation } from '../table/negation.js';
import { fieldLabel } from '../table/names/spelling.js';
import { hasOptionalValue } from '../table/value-count.js';
import { escapeControls, escapeLines } from '../text/quote.js';
import { formatChoices } from '../values/describe-invalid-value.js';
import { isEqual } from '../values/equal.js';
import { defaultAnswerOf, KEEP_DEFAULT } from './answer.js';
import type { MissingField } from './missing-fields.js';
import type { MenuItem, Prompter } from './ui/prompter.js';

/** The question for one field. */
interface Question {
  field: Field;
  prompter: Prompter;
  message: string;
  /** The default answer. */
  initial: unknown;
  /** Returns whether one element of a list is valid, and tells the user why if it is not. */
  checkElement(text: string): Promise<boolean>;
}

/** The field's own `prompt`, or else its description and the option that would have given the value. */
function formatMessage({ command, field }: MissingField): string {
  const { prompt, description } = field.options;
  if (typeof prompt === 'string' && prompt) return escapeLines(prompt);
  const label = fieldLabel(field, command.scope.syntax) ?? kebabCase(field.key);
  const summary = description?.trim().split(/\r?\n/)[0];
  return escapeControls(summary ? `${summary} (${label})` : label);
}

/** The default answer as text. It is empty if there is none, or if it must not be shown. */
function formatDefault({ field, initial }: Question): string {
  const { defaultText, separator } = field.options;
  if (initial === undefined || defaultText === false) return '';
  if (defaultText !== undefined || isSecret(field)) return escapeControls(defaultText ?? '');
  const text = formatValue(field, initial).join(valueFormatOf(field).tupleFields && !separator ? ' ' : ', ');
  return typeof initial === 'string' || !text.includes('[object ') ? escapeControls(text) : '';
}

const toMenuItem = ({ text, description }: FieldChoice): MenuItem => ({
  label: escapeControls(text) || "''",
  hint: description && escapeControls(description),
});

async function askOneChoice(question: Question, choices: readonly FieldChoice[]): Promise<unknown> {
  const { prompter, message, field, initial } = question;
  const menu: { item: MenuItem; answer: unknown; value: unknown }[] = choices.map((choice) => ({
    item: toMenuItem(choice),
    answer: choice.text,
    value: choice.value,
  }));
  if (hasOptionalValue(field) && field.options.implicit === undefined)
    menu.push({ item: { label: '(on)' }, answer: true, value: true });
  if (declaresNegation(field)) menu.push({ item: { label: '(off)' }, answer: false, value: false });
  const initialIndex = menu.findIndex(({ value }) => isEqual(value, initial));
  if (initialIndex < 0 && (initial !== undefined || !field.required)) {
    const label = initial === undefined ? '(none)' : '(the default)';
    menu.unshift({ item: { label }, answer: KEEP_DEFAULT, value: initial });
  }
  const items = menu.map(({ item }) => item);
  return menu[await prompter.select(message, items, Math.max(initialIndex, 0))]?.answer;
}

async function askSeveralChoices(
  { prompter, message, initial }: Question,
  choices: readonly FieldChoice[],
): Promise<unknown> {
  const initialValues = [...((initial ?? []) as unknown[])];
  const initialIndexes = choices.flatMap((choice, index) =>
    initialValues.some((value) => isEqual(choice.value, value)) ? index : [],
  );
  const chosen = await prompter.multiselect(message, choices.map(toMenuItem), initialIndexes);
  // An unchanged default keeps its order, and the values that the menu does not show.
  if (isEqual(chosen, initialIndexes)) return KEEP_DEFAULT;
  return choices.filter((_, index) => chosen.includes(index)).map(({ text }) => text);
}

/** Explains how to type a map's entry or a tuple. */
function formatHint(field: Field): string | undefined {
  if (field.shape === 'map') return 'KEY=VALUE';
  const literals = literalTexts(field);
  if (literals.length) return formatChoices(['a number', ...literals]);
  const { tupleFields } = valueFormatOf(field);
  const { separator } = field.options;
  const separatorName = separator ? `'${escapeControls(separator)}'` : 'spaces';
  return tupleFields && `${tupleFields.length} values with ${separatorName} between them`;
}

function askLine({ prompter, field, message }: Question, placeholder: string, listHint?: string): Promise<string> {
  const hints = [formatHint(field), listHint].filter(Boolean).join('; ');
  const fullMessage = hints ? `${message} [${hints}]` : message;
  return isSecret(field) ? prompter.password(fullMessage) : prompter.text(fullMessage, placeholder);
}

/** Reads one value per line, so that none needs quoting, until an empty line. */
async function askList(question: Question): Promise<unknown> {
  const lines: string[] = [];
  for (;;) {
    const line = lines.length
      ? await askLine(question, '', 'another, or Enter to finish')
      : await askLine(question, formatDefault(question), 'one at a time');
    if (!line) return lines.length ? lines : KEEP_DEFAULT;
    if (await question.checkElement(line)) lines.push(line);
  }
}

/** Reads a whole line. Stopping at the `y` of `yes` would leave the rest to the next question, or to the shell. */
export async function askYesOrNo(prompter: Prompter, message: string, initial: boolean): Promise<boolean> {
  for (;;) {
    const answer = (await prompter.text(`${message} [${initial ? 'Y/n' : 'y/N'}]`, '')).trim();
    if (!answer) return initial;
    if (/^(y|yes)$/i.test(answer)) return true;
    if (/^(n|no)$/i.test(answer)) return false;
    await prompter.showError('answer yes or no');
  }
}

/** Asks once for a field, and returns the answer in the form that `applyAnswer` takes. */
export async function askForField(
  missing: MissingField,
  prompter: Prompter,
  checkElement: Question['checkElement'],
): Promise<unknown> {
  const { field } = missing;
  const question = {
    field,
    prompter,
    message: formatMessage(missing),
    initial: defaultAnswerOf(missing),
    checkElement,
  };
  const choices = field.shape === 'map' ? [] : visibleChoices(field);
  if (field.shape !== 'single') return choices.length ? askSeveralChoices(question, choices) : askList(question);
  if (choices.length) return askOneChoice(question, choices);
  if (field.type === 'boolean' && !isSecret(field))
    return askYesOrNo(prompter, question.message, question.initial === true);
  return (await askLine(question, formatDefault(question))) || KEEP_DEFAULT;
}
