import { defaultSyntax, type Syntax } from './syntax.js';

/** The allowed values of the keys that are neither booleans nor free text. */
export const syntaxChoices: { readonly [Key in keyof Syntax]?: readonly Syntax[Key][] } = {
  longValue: ['either', 'joined', 'next'],
  shortValue: ['rest', 'non-letter', 'none'],
  terminator: ['drop', 'keep', false],
  repeats: ['last', 'error'],
  invalidUnicode: ['keep', 'error'],
};

/** The default syntax without its optional keys. */
export function requiredSyntax(): Syntax {
  const syntax = { ...defaultSyntax };
  delete syntax.looseNames;
  delete syntax.spacedFlagValues;
  return syntax;
}
