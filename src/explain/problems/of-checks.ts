// What can be missing, and what does not go together.
import type { Level, Walk } from '../../engine/walk.js';
import { labelOf } from '../../table/spelling.js';
import type { Field } from '../../table/table.js';
import { choiceTexts } from '../../table/value-checks.js';
import { choicesPhrase, wordsOfRefusal } from '../../values/wording.js';
import { listSubcommands } from './command-advice.js';
import { ruleText } from './rule-text.js';
import { subjectOf } from './subject.js';
import type { Advice, Tellers } from './telling.js';

function adviseOnMissing(field: Field, walk: Walk, { scope, sources }: Level): Advice {
  if (labelOf(field, scope.syntax) === undefined) return {};
  const variable = scope.variables?.[field.slot];
  // The last source is that of a subcommand that was named.
  const below = !field.options.global && sources.at(-1) !== undefined && walk.level.scope.path[scope.path.length];
  const choices = choicesPhrase(choiceTexts(field));
  const place = below ? `put it before '${below}'` : choices && `give ${choices}`;
  return { tip: variable ? `${place || 'give it'}, or set the variable ${variable}` : place };
}

/** The tellers of what the checks find. */
export const ofChecks: Tellers<'missing-required' | 'missing-subcommand' | 'broken-rule' | 'refused-command'> = {
  'missing-required': ({ kind: code, field }, walk, level) => ({
    code,
    say: () => `missing ${subjectOf(field, level.scope)}`,
    advise: () => adviseOnMissing(field, walk, level),
  }),
  'missing-subcommand': ({ kind: code }, _, { scope }) => ({
    code,
    say: () => `missing a command${scope.path.length ? ` after '${scope.path.join(' ')}'` : ''}`,
    advise: () => ({ tip: listSubcommands(scope) }),
  }),
  'broken-rule': ({ kind: code, rule, table, offset }, walk, level) => ({
    code,
    say: () => ruleText({ walk, level, table, offset }, rule),
  }),
  'refused-command': ({ refusal }) => ({
    code: 'broken-rule',
    say: (_, scrub) => scrub(wordsOfRefusal(refusal).reason ?? '') || 'these options cannot be used together',
  }),
};
