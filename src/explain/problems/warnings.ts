import type { Notice } from '../../engine/finding.js';
import type { Level, Walk } from '../../engine/walk.js';
import { NEGATION } from '../../table/lookup.js';
import { isShort, mainName } from '../../table/names.js';
import { spell } from '../../table/spelling.js';
import { isSlip, tellSlip } from './slips.js';
import { subjectWithSource, typedName } from './subject.js';

const withAdvice = (subject: string, advice: boolean | string | undefined): string =>
  `${subject} is deprecated${typeof advice === 'string' ? `: ${advice}` : ''}`;

function warningOf(notice: Notice, walk: Walk): string {
  if (isSlip(notice)) return tellSlip(notice, walk).text;
  const level = walk.levels[notice.depth] as Level;
  const { member } = notice;
  const command = (name: string | undefined): string => `the command '${name}'`;
  if (notice.kind === 'deprecated') {
    const subject = member.kind === 'subcommand' ? command(member.names[0]) : subjectWithSource(walk, level, member);
    return withAdvice(subject, member.options.deprecated);
  }
  const { alias, option, isKey } = notice;
  const subject = option
    ? `'${typedName(option, level.scope)}'`
    : isKey
      ? `the config key '${alias.name}'`
      : command(alias.name);
  const main = mainName(member.names) as string;
  const name = option?.isNegated ? NEGATION + main : main;
  const heir = (option && spell(name, option.field, level.scope.syntax)) ?? name;
  // A short name has no negation to offer.
  const hasHeir = name === main || !isShort(main);
  return withAdvice(subject, alias.deprecated === true ? hasHeir && `use '${heir}'` : alias.deprecated);
}

/** A sentence for each of a walk's notices, once. */
export function warningsOf(walk: Walk): string[] {
  return [...new Set(walk.notices?.map((notice) => warningOf(notice, walk)))];
}
