import type { Level, Walk } from '../../engine/walk.js';
import { subjectWithSource } from './subject.js';

/** A sentence for each of a walk's notices. */
export function warningsOf(walk: Walk): string[] {
  return (walk.notices ?? []).map(({ depth, member }) => {
    const { deprecated } = member.options;
    const subject =
      member.kind === 'subcommand'
        ? `the command '${member.names[0]}'`
        : subjectWithSource(walk, walk.levels[depth] as Level, member);
    return `${subject} is deprecated${deprecated === true ? '' : `: ${deprecated}`}`;
  });
}
