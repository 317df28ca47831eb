// Compiles enums, and choices that have names or descriptions.
import type { Choice, Choices } from '../../declarations/options.js';
import { throwSchemaError } from '../../errors.js';
import { hasNamedChoices } from '../../table/constraints.js';
import type { FieldChoice, ValueField } from '../../table/field.js';
import { kebabCase } from '../../table/names/names.js';
import { quote } from '../../text/quote.js';
import { isObject, tagOf } from '../../values/any-value.js';
import { isReusable, typeOfConstructor } from '../../values/value-type.js';
import { checkOptions } from '../check-options.js';

const CHOICE_KEYS = { value: 'string|number', name: 'string', description: 'string', hidden: 'boolean' };

/** The members of an enum, as choices. A numeric member is typed by its name. */
function enumMembersOf(constants: Readonly<Record<string, unknown>>): unknown[] {
  // For `enum Level { Low }`, tsc also adds the entry `0: 'Low'`.
  const isReverseMapping = (key: string, value: unknown): boolean =>
    typeof value === 'string' && typeof constants[value] === 'number' && String(constants[value]) === key;
  return Object.entries(constants)
    .filter(([key, value]) => !isReverseMapping(key, value))
    .map(([key, value]) => (typeof value === 'number' ? { value, name: kebabCase(key) } : value));
}

function entriesOf(choices: Choices): unknown[] {
  return Array.isArray(choices) ? choices : enumMembersOf(choices as Record<string, unknown>);
}

/** What is typed for each choice that is not hidden. It is for options that have not been checked, and never throws. */
export function visibleChoiceNames(choices: Choices): unknown[] {
  return entriesOf(choices).flatMap((entry) => {
    if (!isObject(entry)) return [entry];
    return entry.hidden ? [] : [entry.name ?? entry.value];
  });
}

/** A field's choices, each with the text that is typed for it. */
function choicesOf({ owner, options: { choices = [], type, format, ignoreCase } }: ValueField): FieldChoice[] {
  if (!Array.isArray(choices) && !/^(Object|Module)$/.test(tagOf(choices)))
    throwSchemaError(owner, 'its choices must be a list or an enum; spread a Set into a list');
  const listed = entriesOf(choices).map((entry): Choice =>
    isObject(entry) ? checkOptions<Choice>('choice', entry, owner, [CHOICE_KEYS]) : { value: entry as string },
  );
  const hasNames = listed.some(({ name }) => name !== undefined);
  const formatNumber = ((isReusable(type) && format) || String) as (value: unknown) => string;
  const valuesByText = new Map<string, unknown>();
  return listed.map((choice) => {
    const text = choice.name ?? (typeof choice.value === 'number' ? formatNumber(choice.value) : String(choice.value));
    const key = ignoreCase ? text.toLowerCase() : text;
    if ((valuesByText.get(key) ?? choice.value) !== choice.value)
      throwSchemaError(
        owner,
        `two of its choices are typed as ${quote(text)}; rename one${ignoreCase ? ', or remove ignoreCase' : ''}`,
      );
    valuesByText.set(key, choice.value);
    // If any choice has a name, all are looked up by name, so the others use their value as one.
    return { ...choice, text, name: hasNames ? text : undefined };
  });
}

/** Sets a field's choices. If they have names, its values are also formatted as those names. */
export function compileChoices(field: ValueField): void {
  const { owner, options } = field;
  if (!options.choices) {
    if (options.ignoreCase) throwSchemaError(owner, 'ignoreCase needs choices; add them, or remove it');
    return;
  }
  const choices = choicesOf(field);
  field.choices = choices;
  if (!hasNamedChoices(field)) return;
  if (options.type && typeof options.type !== 'string' && !typeOfConstructor(options.type))
    throwSchemaError(owner, 'the members of its enum are its values, so its type would never be used; remove type');
  field.options = {
    ...options,
    format: (value) => choices.find((choice) => choice.value === value)?.text ?? String(value),
  };
}
