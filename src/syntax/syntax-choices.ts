import { defaultSyntax, type Syntax } from './syntax.js';

/** The values of the keys that are neither switches nor text. */
export const syntaxChoices: { readonly [Key in keyof Syntax]?: readonly Syntax[Key][] } = {
  longValue: ['either', 'joined', 'next'],
  shortValue: ['rest', 'non-letter', 'none'],
  terminator: ['drop', 'keep', false],
  repeats: ['last', 'error'],
  invalidUnicode: ['keep', 'error'],
};

/** The keys that every whole syntax has, as they are by default. */
export function requiredSyntax(): Syntax {
  const syntax = { ...defaultSyntax };
  delete syntax.looseNames;
  delete syntax.spacedFlagValues;
  return syntax;
}
