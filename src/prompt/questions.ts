// The question that fits a field.
import { visibleChoices } from '../table/constraints.js';
import { isSecret, valueFormatOf, type Field, type FieldChoice } from '../table/field.js';
import { formatValue } from '../table/format-value.js';
import { kebabCase } from '../table/names.js';
import { fieldLabel } from '../table/spelling.js';
import { escapeControls, escapeLines } from '../text/quote.js';
import { isEqual } from '../values/equal.js';
import { InvalidValue } from '../values/invalid-value.js';
import { defaultAnswerOf, KEEP, valueOfAnswer } from './answer.js';
import type { Entry, Terminal } from './drawing.js';
import type { Wanted } from './wanted.js';

/** One field's question, as it is being asked. */
interface Asking extends Wanted {
  terminal: Terminal;
  message: string;
  initial: unknown;
  /** Tells the user why a value will not do. */
  refuse(invalid: InvalidValue): void;
}

/** Its own question, else its description with the name that would have spared the asking. */
function questionOf({ level: command, field }: Wanted): string {
  const { prompt, description } = field.options;
  if (typeof prompt === 'string' && prompt) return escapeLines(prompt);
  const label = fieldLabel(field, command.scope.syntax) ?? kebabCase(field.key);
  const summary = description?.trim().split(/\r?\n/)[0];
  return escapeControls(summary ? `${summary} (${label})` : label);
}

/** The default answer as it may be shown; empty if it may not. */
function shownDefault({ field, initial }: Asking): string {
  const { defaultText } = field.options;
  if (initial === undefined || defaultText === false) return '';
  if (defaultText !== undefined || isSecret(field)) return escapeControls(defaultText ?? '');
  const text = formatValue(field, initial).join(
    valueFormatOf(field).tupleFields && !field.options.separator ? ' ' : ', ',
  );
  return typeof initial === 'string' || !text.includes('[object ') ? escapeControls(text) : '';
}

const entryOf = ({ text, description }: FieldChoice): Entry => ({
  label: escapeControls(text) || "''",
  hint: description && escapeControls(description),
});

const isChoiceOf = (choice: FieldChoice, value: unknown): boolean => isEqual(choice.value, value);

async function askOneChoice(asking: Asking, choices: readonly FieldChoice[]): Promise<unknown> {
  const { terminal, message, field, initial } = asking;
  const { negatable, arity, implicit } = field.options;
  const menu = choices.map((choice): [Entry, unknown] => [entryOf(choice), choice.text]);
  if (arity === 'optional' && implicit === undefined) menu.push([{ label: '(on)' }, true]);
  if (negatable) menu.push([{ label: '(off)' }, false]);
  let start = menu.findIndex(([, given], at) => (choices[at] ? isChoiceOf(choices[at], initial) : given === initial));
  if (start < 0 && (initial !== undefined || !field.required))
    menu.unshift([{ label: initial === undefined ? '(none)' : '(the default)' }, KEEP]);
  start = Math.max(start, 0);
  const entries = menu.map(([entry]) => entry);
  return menu[await terminal.oneOf(message, entries, start)]?.[1];
}

async function askSomeChoices(
  { terminal, message, initial }: Asking,
  choices: readonly FieldChoice[],
): Promise<unknown> {
  const held = [...((initial ?? []) as unknown[])];
  const ticked = choices.flatMap((choice, at) => (held.some((value) => isChoiceOf(choice, value)) ? at : []));
  const chosen = await terminal.someOf(message, choices.map(entryOf), ticked);
  // Left as it was, the default also keeps its order, and what the menu does not show.
  if (isEqual(chosen, ticked)) return KEEP;
  return choices.filter((_, at) => chosen.includes(at)).map(({ text }) => text);
}

function askLine({ terminal, field }: Asking, message: string, placeholder: string): Promise<string> {
  return isSecret(field) ? terminal.secret(message) : terminal.line(message, placeholder);
}

/** How a value is written, where it has parts. */
function formOf(field: Field): string[] {
  const {
    shape,
    options: { separator },
  } = field;
  const parts = valueFormatOf(field).tupleFields;
  if (shape === 'map') return ['KEY=VALUE'];
  const joiner = separator ? `'${escapeControls(separator)}'` : 'spaces';
  return parts ? [`${parts.length} values with ${joiner} between them`] : [];
}

const withNotes = (message: string, notes: readonly string[]): string =>
  notes.length ? `${message} [${notes.join('; ')}]` : message;

/** A value a line, so that none needs quoting, until an empty line. */
async function askList(asking: Asking): Promise<unknown> {
  const { field } = asking;
  const lines: string[] = [];
  for (;;) {
    const notes = [...formOf(field), lines.length ? 'another, or Enter to finish' : 'one at a time'];
    const line = await askLine(asking, withNotes(asking.message, notes), lines.length ? '' : shownDefault(asking));
    if (!line) return lines.length ? lines : KEEP;
    // The number of values is judged once all are there.
    const value = valueOfAnswer({ ...asking, field: field.kind === 'param' ? { ...field, minValues: 1 } : field }, [
      line,
    ]);
    if (value instanceof InvalidValue) asking.refuse(value);
    else lines.push(line);
  }
}

/** Asks once for a field, and gives what `applyAnswer` takes. */
export async function askFor(wanted: Wanted, terminal: Terminal, refuse: Asking['refuse']): Promise<unknown> {
  const { field } = wanted;
  const initial = defaultAnswerOf(wanted);
  const asking = { ...wanted, terminal, message: questionOf(wanted), initial, refuse };
  const isOne = field.shape === 'single';
  const choices = visibleChoices(field);
  if (choices.length && field.shape !== 'map') return (isOne ? askOneChoice : askSomeChoices)(asking, choices);
  if (!isOne) return askList(asking);
  if (field.type === 'boolean' && !isSecret(field)) return terminal.yesOrNo(asking.message, initial === true);
  return (await askLine(asking, withNotes(asking.message, formOf(field)), shownDefault(asking))) || KEEP;
}
