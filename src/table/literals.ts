// Two options that only the build step and specs give, since they come from a field's type in `argclass/derive`.
import type { Choice } from '../declarations/options.js';
import { isSecret, type Field } from './field.js';

/** A string that a numeric field takes as it is: the `'auto'` of `number | 'auto'`. */
export interface Literal {
  value: string;
  description?: string;
}

/** What one element of a tuple accepts, where its type alone does not say: the second of `[string, 'up' | 'down']`. */
export interface ElementOptions {
  choices?: readonly (string | number | Choice)[];
  literals?: readonly Literal[];
}

/** The options that come from a field's type. */
export interface TypeOptions {
  literals?: readonly Literal[];
  /** One entry for each element of a tuple. */
  elements?: readonly ElementOptions[];
}

/** The literal that `text` names, if the field has one. */
export function findLiteral({ options }: Field, text: string): string | undefined {
  const { literals } = options as TypeOptions;
  const lowerCase = options.ignoreCase && text.toLowerCase();
  const literal =
    literals?.find(({ value }) => value === text) ?? literals?.find(({ value }) => value.toLowerCase() === lowerCase);
  return literal?.value;
}

/** The literals that may be shown, which are none for a secret. */
export function visibleLiterals(field: Field): readonly Literal[] {
  return (!isSecret(field) && (field.options as TypeOptions).literals) || [];
}

/** The visible literals as they are typed. */
export function literalTexts(field: Field): string[] {
  return visibleLiterals(field).map(({ value }) => value);
}

/** Whether a numeric field also accepts literals, such as `'auto'`. */
export function hasLiterals({ options }: Field): boolean {
  return (options as TypeOptions).literals !== undefined;
}
