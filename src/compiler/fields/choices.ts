// Enums, and choices that have names or descriptions.
import type { Choice } from '../../declarations/options.js';
import { throwSchemaError } from '../../errors.js';
import type { Field, FieldChoice } from '../../table/field.js';
import { kebabCase } from '../../table/names.js';
import { quote } from '../../text/quote.js';
import { isObject, tagOf } from '../../values/any-value.js';
import { isReusable } from '../../values/value-type.js';
import { checkOptions } from '../check-options.js';

const CHOICE_KEYS = { value: 'string|number', name: 'string', description: 'string', hidden: 'boolean' };

/** The members of an enum, less the reverse entries that tsc adds for its numbers. */
function membersOf(constants: Readonly<Record<string, unknown>>): unknown[] {
  return Object.entries(constants)
    .filter(
      ([key, value]) =>
        !(
          typeof constants[value as string] === 'number' &&
          String(constants[value as string]) === key &&
          typeof value === 'string'
        ),
    )
    .map(([key, value]) => (typeof value === 'number' ? { value, name: kebabCase(key) } : value));
}

/** A field's choices, each with the text that is typed for it. */
export function choicesOf({ owner, options: { choices = [], type, format, ignoreCase } }: Field): FieldChoice[] {
  if (!Array.isArray(choices) && !/^(Object|Module)$/.test(tagOf(choices)))
    throwSchemaError(owner, 'its choices must be a list or an enum; spread a Set into a list');
  const listed = (Array.isArray(choices) ? choices : membersOf(choices as Record<string, unknown>)).map(
    (given: unknown) =>
      isObject(given) ? checkOptions<Choice>('choice', given, owner, [CHOICE_KEYS]) : { value: given as string },
  );
  const hasNames = listed.some(({ name }: Choice) => name !== undefined);
  const show = ((isReusable(type) && format) || String) as (value: unknown) => string;
  const seen = new Map<string, unknown>();
  return listed.map((choice: Choice) => {
    const text = choice.name ?? (typeof choice.value === 'number' ? show(choice.value) : String(choice.value));
    const key = ignoreCase ? text.toLowerCase() : text;
    if ((seen.get(key) ?? choice.value) !== choice.value)
      throwSchemaError(
        owner,
        `two of its choices are typed as ${quote(text)}; rename one${ignoreCase ? ', or remove ignoreCase' : ''}`,
      );
    seen.set(key, choice.value);
    // Beside named ones, a plain choice is its own name.
    return { ...choice, text, name: hasNames ? text : undefined };
  });
}
