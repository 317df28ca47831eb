// The messages for missing options and broken rules.
import type { CommandState, ParseState } from '../../engine/parse-state.js';
import { choiceTexts } from '../../table/constraints.js';
import type { Field } from '../../table/field.js';
import { fieldLabel } from '../../table/names/spelling.js';
import { isChoiceFlag } from '../../table/value-aliases.js';
import { describeInvalidValue, formatChoices } from '../../values/describe-invalid-value.js';
import { listSubcommands } from './command-advice.js';
import type { Advice, MessageFormatters } from './message.js';
import { ruleText } from './rule-text.js';
import { subjectOf } from './subject.js';

function adviseOnMissing(field: Field, state: ParseState, { scope, sources }: CommandState): Advice {
  if (fieldLabel(field, scope.syntax) === undefined) return {};
  const envName = scope.envNames?.[field.index];
  // An option that is not global must come before the subcommand's name.
  const below = !field.options.global && sources.at(-1) !== undefined && state.command.scope.path[scope.path.length];
  const choices = isChoiceFlag(field) ? '' : formatChoices(choiceTexts(field));
  const place = below ? `put it before '${below}'` : choices && `give ${choices}`;
  return { tip: envName ? `${place || 'give it'}, or set the variable ${envName}` : place };
}

/** The messages for what the checks find. */
export const checkMessages: MessageFormatters<
  'missing-required' | 'missing-subcommand' | 'broken-rule' | 'invalid-command'
> = {
  'missing-required': ({ kind: code, field }, state, command) => ({
    code,
    format: () => `missing ${subjectOf(field, command.scope)}`,
    suggest: () => adviseOnMissing(field, state, command),
  }),
  'missing-subcommand': ({ kind: code }, _, { scope }) => ({
    code,
    format: () => `missing a command${scope.path.length ? ` after '${scope.path.join(' ')}'` : ''}`,
    suggest: () => ({ tip: listSubcommands(scope) }),
  }),
  'broken-rule': ({ kind: code, rule, table, offset }, state, command) => ({
    code,
    format: () => ruleText({ state, command, table, offset }, rule),
  }),
  'invalid-command': ({ invalid }) => ({
    code: 'broken-rule',
    format: (_, scrub) => scrub(describeInvalidValue(invalid).reason ?? '') || 'these options cannot be used together',
  }),
};
