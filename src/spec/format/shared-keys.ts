// The keys that fields, subcommands and commands have in common.
import type { Field } from '../../table/field.js';
import { kebabCase } from '../../table/names.js';
import { specialAliasesOf, type Subcommand } from '../../table/option-table.js';
import { switched } from '../diff/verdicts.js';
import { either, listOf } from './checks.js';
import { formOf } from './key.js';
import { boolean, text, texts } from './value-forms.js';

/** How something appears in help. */
export const helpKeys = {
  description: { means: 'What it is for.', form: text, diff: 'prose' },
  details: { means: 'More text, which --help and manuals show and -h leaves out.', form: text, diff: 'prose' },
  heading: { means: 'The heading that it stands under in help.', form: text, diff: 'prose' },
  hidden: { means: 'Leaves it out of help, manuals and completion.', form: boolean, diff: switched('hidden') },
  deprecated: {
    means: 'true, or advice. Use still works, and warns.',
    form: either(boolean, text),
    diff: switched('deprecated'),
  },
} as const;

/** Its first name, unless that is the one that its key gives. */
export const writeName = ({ key, names: [name] }: Field | Subcommand): string | false | undefined =>
  name === kebabCase(key) ? undefined : (name ?? false);

/** Its other names. */
export const aliases = {
  means: 'More names.',
  form: texts,
  write: ({ names }: Field | Subcommand) => (names.length > 1 ? names.slice(1) : undefined),
};

/** Those of its other names that have options. */
export const markedAliases = {
  means: 'More names, each hidden, deprecated or negating. A deprecated one is hidden unless it says otherwise.',
  form: listOf(
    formOf(
      'an alias',
      {
        name: { means: 'The name.', form: text },
        hidden: helpKeys.hidden,
        deprecated: helpKeys.deprecated,
        negates: { means: 'It does what --no-NAME does.', form: boolean },
      },
      ['name'],
    ),
  ),
  write: (member: Field | Subcommand) =>
    !specialAliasesOf(member).length
      ? undefined
      : specialAliasesOf(member).map(({ name, hidden, deprecated, negates }) => ({
          name,
          hidden: hidden === !!deprecated ? undefined : hidden,
          deprecated,
          negates,
        })),
};

/** That nothing is required beside it. */
export const standalone = {
  means: 'When it is typed, nothing is required of the command that has it, nor of those above.',
  form: boolean,
  diff: switched('standalone', 'off'),
};
