// The keys that fields, subcommands and commands have in common.
import { kebabCase } from '../../table/names.js';
import { switched } from '../diff/verdicts.js';
import { either } from './checks.js';
import { boolean, text, texts } from './forms.js';

/** A field or subcommand, as far as its names go. */
interface Named {
  key: string;
  names: readonly string[];
}

/** How something appears in help. */
export const helpKeys = {
  description: { means: 'What it is for.', form: text, diff: 'prose' },
  heading: { means: 'The heading that it stands under in help.', form: text, diff: 'prose' },
  hidden: { means: 'Leaves it out of help, manuals and completion.', form: boolean, diff: switched('hidden') },
  deprecated: {
    means: 'true, or advice. Use still works, and warns.',
    form: either(boolean, text),
    diff: switched('deprecated'),
  },
} as const;

/** Its first name, unless that is the one that its key gives. */
export const writeName = ({ key, names: [name] }: Named): string | false | undefined =>
  name === kebabCase(key) ? undefined : (name ?? false);

/** Its other names. */
export const aliases = {
  means: 'More names.',
  form: texts,
  write: ({ names }: Named) => (names.length > 1 ? names.slice(1) : undefined),
};
